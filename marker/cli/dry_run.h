// `automark grade --dry-run`.
#pragma once

#include "marker/intake/students.h"
#include "marker/rubric/rubric.h"

// Prints where each student's answers were found, and what no question claimed.
void dry_run_print(Work *work, const Rubric *rubric, const Submissions *submissions);
