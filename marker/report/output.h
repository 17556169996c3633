// An output folder whose reports change all together or not at all. A function that fails has
// printed why.
#pragma once

#include <stdio.h>

#include "marker/report/commit.h"

typedef struct Output Output;

// Makes and locks the folder, and finishes or clears away what a killed run left. NULL on failure.
Output *output_open(Work *work, const char *folder, bool with_feedback);

// A new report, by its name in the folder. Any thread may call these two. Once a file has failed,
// so do all later ones and the commit, in silence.
FILE *output_create(Work *work, Output *output, const char *name);
bool output_complete(Work *work, Output *output, const char *name, FILE *file);

// Where a new report lies until the commit.
const char *output_staged(Work *work, const Output *output, const char *name);

// Records that a report could not be written, for the cause in errno, and returns false.
bool output_fail(Work *work, Output *output, const char *name);

// Puts the named reports in place of the earlier ones.
bool output_commit(Work *work, Output *output, const Strings *names);

// Drops whatever was not committed and unlocks the folder. A second call does nothing.
void output_close(Output *output);
