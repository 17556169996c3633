// `mistakes`: wrong languages that the marker expects, each with its feedback.
#pragma once

#include "core/judge/load/loader.h"

Strings mistake_keys(Work *work);

// Call it once the question has its marks, its reference and its samples.
void load_mistakes(Loader *loader, const Field *list, Question *question);
