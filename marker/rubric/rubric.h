// A rubric file, loaded and checked.
#pragma once

#include "core/judge/load/questions.h"

// NULL if it cannot be used. Every error and warning has then been printed on standard error.
const Rubric *rubric_load(Work *work, const char *path);

// The same from the file's text, printing nothing: the messages are left in `loader`, in order.
const Rubric *rubric_read(Work *work, const char *path, const char *text, Loader *loader);
