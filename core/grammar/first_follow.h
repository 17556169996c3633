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

// The same equations with some sets held at given values. The arrays are indexed by symbol, with
// NONE for a set that is to be found; NULL holds none.
FirstFollow first_follow_holding(Work *work, const Grammar *grammar, Lookaheads *sets,
                                 const LookaheadSet *held_first, const LookaheadSet *held_follow);

// FIRST of the sentential form, followed by the words of `after`.
LookaheadSet first_of_form(Work *work, const FirstFollow *tables, Word form, LookaheadSet after);
