// Marks for an answer whose language is wrong.
#pragma once

#include "core/judge/forms.h"

// Gives the marks of the result's mistake, or else those of the question's `scoring`, less what the
// form costs, and says why. Marks that cannot be worked out leave the result flagged for review.
void score_wrong_language(Work *work, const Question *question, const Language *answer,
                          const FormFindings *faults, Result *result);
