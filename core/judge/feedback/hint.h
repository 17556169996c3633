// Points at the place in a wrong answer where one edit would mend it, without giving the edit.
#pragma once

#include "core/judge/question.h"

// If the question has `hints` and the result has a wrong word, adds at most one message, and
// changes nothing else. It uses a share of the budget, so call it once the mark is settled.
void add_hint(Work *work, const Question *question, const Model *model, Result *result);
