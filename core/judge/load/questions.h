// The top of a rubric, and what every question has.
#pragma once

#include "core/judge/load/loader.h"

typedef struct {
    const char *title;
    VEC(const Question *) questions;
    Marks total;
    const Field *root; // what it was loaded from
    bool published;    // it is for self-checking
} Rubric;

// Loads `loader->root`. The result is fit to use only if the loader then holds no error. The title
// is NULL if there is none.
Rubric *load_questions(Loader *loader);

// What the loader takes, for messages and for holding the JSON Schema to it.
Strings top_keys(Work *work);
Strings type_names(Work *work);
Strings question_keys(Work *work, const QuestionType *type); // NULL for those of any type
extern const char *const SAMPLE_KEYS[];
