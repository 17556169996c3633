// Recognises a wrong answer by its language: as one of the rubric's `mistakes`, or as the
// complement or the reversal of the reference.
#pragma once

#include "core/judge/compare/comparison.h"
#include "core/judge/question.h"

// Says what it finds, and sets `result->mistake` for one of the rubric's. The comparison's
// outcome is DIFFERENT. It spends only a share of the budget.
void recognise_answer(Work *work, const Question *question, const Language *answer,
                      const Comparison *comparison, Result *result);
