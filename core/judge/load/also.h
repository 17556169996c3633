// `also`: further model answers to a question.
#pragma once

#include "core/judge/load/loader.h"

// Adds them to `reference`, which is prepared, or NULL if it is faulty. The question's samples are
// loaded.
void load_also(Loader *loader, const Field *list, const Question *question, Language *reference);
