// A rubric file, loaded and checked.
#pragma once

#include "core/judge/load/questions.h"

// NULL if it cannot be used. Every error and warning has then been printed on standard error.
const Rubric *rubric_load(Work *work, const char *path);

// The same from the file's text, printing nothing: the messages are left in `loader`, in order.
const Rubric *rubric_read(Work *work, const char *path, const char *text, Loader *loader);

// A rubric with what it was made from.
typedef struct {
    const char *path;
    const char *text;
    Loader loader; // has the files that it names
    const Rubric *rubric;
} RubricFile;

// As rubric_load.
const RubricFile *rubric_file_load(Work *work, const char *path);

// Whether writing at `path` would destroy the rubric, or a file that it names.
bool rubric_file_uses(const RubricFile *file, const char *path);
