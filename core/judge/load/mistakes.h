// `mistakes`: wrong languages that the marker expects, each with its feedback.
#pragma once

#include "core/judge/load/loader.h"

extern const char *const MISTAKE_KEYS[];

// Call it once the question has its marks, its reference and its samples.
void load_mistakes(Loader *loader, const Field *list, Question *question);
