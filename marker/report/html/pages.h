// The pages of the `html` report. Write errors are left in the stream.
#pragma once

#include <stdio.h>

#include "marker/report/marked.h"

// One student's feedback, for any thread with a Work of its own.
void student_page_print(Work *work, FILE *out, const Rubric *rubric, const MarkedStudent *student);

// index.html, the marker's page.
void index_page_print(Work *work, FILE *out, const MarkedClass *marked);
