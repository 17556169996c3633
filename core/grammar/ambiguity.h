// Whether some word has two parse trees. That is undecidable, so the answer may be a bound.
#pragma once

#include "core/grammar/two_trees.h"

typedef enum {
    AMBIGUITY_FOUND,
    AMBIGUITY_NONE,    // proved
    AMBIGUITY_BOUNDED, // none among the short words
    AMBIGUITY_UNSHOWN, // counting says that there is one, but the budget did not reach its trees
} AmbiguityOutcome;

typedef struct {
    AmbiguityOutcome outcome;
    const TwoTrees *trees;  // if found; of a shortest such word, if that is within `lengths_clear`
    uint32_t lengths_clear; // unless proved: no word shorter than this has two trees
} Ambiguity;

// Tries every word up to `length`, or further if that is cheap, on a share of the budget. Useless
// and repeated rules do not count.
Ambiguity grammar_ambiguity(Work *work, const Grammar *grammar, uint32_t length);
