// The forms that an answer must have: `require`, and the keys with a number.
#pragma once

#include "core/judge/load/loader.h"

// The names of the forms that apply to any of these KIND_BITs, or of the numbered ones among them.
Strings form_names(Work *work, unsigned kinds, bool numbered_only);

void load_requirements(Loader *loader, const Field *fields, Question *question);
