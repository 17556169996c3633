// The little of a student's text that is kept until the whole class is marked.
#pragma once

#include "marker/report/marked.h"

// Sets `excerpt` in each answer that has a text and is not correct, or is to be reviewed.
void excerpts_take(Work *work, const Rubric *rubric, MarkedStudent *student);
