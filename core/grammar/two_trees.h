// Whether one word has two parse trees.
#pragma once

#include "core/grammar/grammar.h"

typedef struct {
    Word word;
    Ids derivations[2]; // leftmost, as indices of the grammar's rules
    uint32_t fork;      // the first step at which they differ
} TwoTrees;

// NULL if the word has one tree or none. A rule that is written twice is one rule.
const TwoTrees *grammar_two_trees(Work *work, const Grammar *grammar, Word word);
