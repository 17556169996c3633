// Compares an answer with all that a question knows of its language.
#pragma once

#include "core/judge/compare/comparison.h"
#include "core/judge/question.h"

typedef struct {
    Difference words; // the first samples that the answer gets wrong
    uint32_t right;
    const Word *open; // the first on which it gives no verdict, or NULL; then not all are tried
} SampleCheck;

SampleCheck check_samples(Work *work, const Question *question, const Language *answer);

// Without a reference, agreement on the samples is SAME_BOUNDED with no `checked_up_to`.
Comparison compare_with_reference(Work *work, const Question *question, const Language *answer);
