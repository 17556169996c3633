// `self_check`: what a published question has in place of its secrets.
#pragma once

#include "core/judge/load/loader.h"

extern const char *const SELF_CHECK_KEYS[];
Strings self_check_levels(Work *work); // in the order of Reveal

// Sets `question->self_check` if the question, whose settings are loaded, has the key.
void load_self_check(Loader *loader, const Field *fields, Question *question);
