// FIRST and FOLLOW sets of a context-free grammar, for any length of lookahead.
#pragma once

#include "core/grammar/grammar.h"
#include "core/grammar/lookahead.h"

// Both arrays are indexed by symbol, terminals included.
typedef struct {
    Lookaheads *sets;
    // The words that the symbol derives, cut to k terminals.
    const LookaheadSet *first;
    // The same of all that follows the symbol in a sentential form. The end of the input comes
    // after a word shorter than k, so ε stands for `$`.
    const LookaheadSet *follow;
} FirstFollow;

FirstFollow grammar_first_follow(Work *work, const Grammar *grammar, uint32_t k);

// FIRST of the sentential form, followed by the words of `after`.
LookaheadSet first_of_form(Work *work, const FirstFollow *tables, Word form, LookaheadSet after);
