// The exact comparison of two regular languages.
#pragma once

#include "core/regular/dfa.h"

typedef struct {
    Difference words; // no word on either side means that the languages are equal
    // The lists are the true first words, so a list shorter than `most` is that whole side. It is
    // false when a difference was found but the budget ended the search for more.
    bool exhaustive;
} RegularComparison;

// Explores `left` lazily in product with `right`, for up to `most` words on each side.
RegularComparison regular_compare(Work *work, const Nfa *left, const Dfa *right, uint32_t most);

// The same, with both sides explored lazily.
RegularComparison regular_compare_lazily(Work *work, const Nfa *left, const Nfa *right,
                                         uint32_t most);
