// Salted hashes that stand for a language in a published rubric. The bytes that are hashed are a
// stored format, set out in docs/self-check.md: they must never change.
#pragma once

#include "core/judge/compare/comparison.h"
#include "core/judge/question.h"

// The canonical minimal DFA; NULL if the language is not regular by construction, or if that takes
// more than a share of the budget.
const Dfa *canonical_dfa(Work *work, const Language *language);

const char *hash_of_dfa(Work *work, const char *salt, const Dfa *canonical);
const char *hash_of_words(Work *work, const char *salt, const WordSet *set);

// A difference comes without words. If it lies at a known length, that is `lengths_swept` - 1.
Comparison compare_with_hashes(Work *work, const SelfCheck *hashes, const Language *answer);
