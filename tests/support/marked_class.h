// A small marked class for the tests of reports.
#pragma once

#include "marker/report/marked.h"

// Questions q1 (4 marks) and q2 (2.5 marks), and a student with full marks for each id.
MarkedClass *marked_class_new(Work *work, const char *title, const char *const *ids,
                              uint32_t count);
