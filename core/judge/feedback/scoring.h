// Marks for an answer whose language is wrong.
#pragma once

#include "core/judge/forms.h"

// Sets the score as the question's `scoring` says, less what the form costs, and gives the reason.
// If the budget runs out, the result is flagged for review.
void score_wrong_language(Work *work, const Question *question, const Language *answer,
                          const FormFindings *faults, Result *result);
