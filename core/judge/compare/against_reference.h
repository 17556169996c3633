// Compares an answer with all that a question knows of its language.
#pragma once

#include "core/judge/compare/comparison.h"
#include "core/judge/question.h"

// Without a reference, agreement on the samples is SAME_BOUNDED with no `checked_up_to`.
Comparison compare_with_reference(Work *work, const Question *question, const Language *answer);
