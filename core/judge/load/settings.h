// The keys that may stand at the top of a rubric, as defaults, or in a question.
#pragma once

#include "core/judge/load/loader.h"

Strings setting_keys(Work *work);

// Each ends in NULL.
extern const char *const BUDGET_KEYS[];
extern const char *const PLUS_NAMES[];
extern const char *const DOT_NAMES[];
extern const char *const SCORING_NAMES[];
extern const char *const UNPROVED_NAMES[];

// Overwrites in `question` the settings that the mapping holds.
void load_settings(Loader *loader, const Field *mapping, Question *question);

// The question's alphabet, or NULL after an error. Settles `length`, which depends on it.
const Alphabet *settle_alphabet(Loader *loader, const Field *fields, Question *question);
