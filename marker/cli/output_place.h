// The output folder is left out of the submissions, which must not cost a student their work.
#pragma once

#include "core/base/text.h"

// Whether `output` lies inside `submissions` and holds files, but no reports of an earlier run.
bool output_hides_work(Work *work, const char *output, const char *submissions);

// Whether the file is in the output folder under a name that a report could have.
bool output_may_replace(Work *work, const char *output, const char *path);
