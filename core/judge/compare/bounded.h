// Compares all words, one length after another.
#pragma once

#include "core/judge/compare/comparison.h"

// A spent budget shortens the bound. Below half of `length`, agreement says too little to be a
// pass, and the outcome is NOT_DECIDED.
Comparison compare_bounded(Work *work, const Language *answer, const Language *reference,
                           uint32_t length);
