// Compares two languages of which at least one is known only by a test. It never proves them equal.
#pragma once

#include "core/judge/compare/comparison.h"

// A word that either side leaves open is no difference, and no agreement: unless another word
// shows a difference, the outcome is NOT_DECIDED, and `why` names the first such word.
Comparison compare_by_tests(Work *work, const Language *answer, const Language *reference,
                            uint32_t length);

// Completes "…, because" for a word that the answer, or else the reference, leaves open.
const char *open_word_reason(Work *work, const Language *side, bool is_answer, Word word);
