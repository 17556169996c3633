// Tries one typed word on a language, within a budget of its own.
#pragma once

#include "core/judge/language.h"

typedef struct {
    Membership membership; // MEMBER_UNKNOWN past the budget
    const char *trace;     // why, in sentences; or NULL
} Trial;

Trial trial_of_word(Work *work, const Language *language, const char *text, bool traced);

// "accept", "reject" or "undecided"
const char *membership_name(Membership membership);

// "the limit on steps"
const char *limit_text(Limit limit);
