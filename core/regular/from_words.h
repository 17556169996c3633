// Recognises a small DFA from a language's short words.
#pragma once

#include "core/regular/dfa.h"

// `by_length` holds the words of each length from 0 to `length`. Returns a minimal DFA of at most
// `most_states` states with exactly those words up to that length, or NULL. It finds any DFA whose
// states are reached by words shorter than `length / 2` and told apart by words no longer than it.
const Dfa *dfa_from_words(Work *work, const WordSet *const *by_length, uint32_t length,
                          uint32_t most_states);
