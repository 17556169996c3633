// A key that the answers to one question share when they have the same language, as far as that
// can be told: see docs/feedback.md.
#pragma once

#include "core/judge/compare/comparison.h"
#include "core/judge/question.h"

// The key of the right answers, as 16 hex digits. The question's reference is prepared.
const char *reference_group(Work *work, const Question *question);

// NULL if the comparison decided nothing. It spends only a share of the budget.
const char *answer_group(Work *work, const Question *question, const Language *answer,
                         const Comparison *comparison);
