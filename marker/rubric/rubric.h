// A rubric file, loaded and checked.
#pragma once

#include "core/judge/question.h"

typedef struct {
    const char *title;
    VEC(const Question *) questions;
    Marks total;
} Rubric;

// NULL if it cannot be used. Every error and warning has then been printed on standard error.
const Rubric *rubric_load(Work *work, const char *path);
