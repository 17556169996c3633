// Compares all words, one length after another.
#pragma once

#include "core/judge/compare/comparison.h"

// Agreement counts only if it reaches `length`. A budget that ends sooner gives NOT_DECIDED.
Comparison compare_bounded(Work *work, const Language *answer, const Language *reference,
                           uint32_t length);
