// The keys that may stand at the top of a rubric, as defaults, or in a question.
#pragma once

#include "core/judge/load/loader.h"

Strings setting_keys(Work *work);
Strings budget_keys(Work *work);
Strings plus_names(Work *work);
Strings accept_by_names(Work *work);
Strings dot_names(Work *work);
Strings scoring_names(Work *work);
Strings unproved_names(Work *work);

// Overwrites in `question` the settings that the mapping holds.
void load_settings(Loader *loader, const Field *mapping, Question *question);

// The question's alphabet, or NULL after an error. Settles `length`, which depends on it.
const Alphabet *settle_alphabet(Loader *loader, const Field *fields, Question *question);
