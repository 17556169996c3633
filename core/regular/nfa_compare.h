// The exact comparison of two NFAs, even where their subset constructions explode.
#pragma once

#include "core/regular/compare.h"

// As regular_compare. `right_dfa` is a DFA for `right`, or NULL if none is at hand.
RegularComparison nfa_compare(Work *work, const Nfa *left, const Nfa *right, const Dfa *right_dfa,
                              uint32_t most);

// By antichains alone, on shares of the budget. With no word and not exhaustive, nothing is known.
RegularComparison nfa_compare_by_antichains(Work *work, const Nfa *left, const Nfa *right,
                                            uint32_t most);

// Up to `most` of the first words that it accepts (or, if not `inside`, rejects). Fewer means that
// there are no more.
Words nfa_first_words(Work *work, const Nfa *nfa, bool inside, uint32_t most);
