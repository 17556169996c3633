// Languages made from others. The result is an automaton if every part is one, a grammar where
// context-free languages are closed under the operation, and otherwise a procedure.
#pragma once

#include "core/judge/language.h"

typedef enum {
    COMBINE_UNION,
    COMBINE_INTERSECTION,
    COMBINE_DIFFERENCE,
    COMBINE_CONCAT,
    COMBINE_COMPLEMENT, // these take one language, and `right` is NULL
    COMBINE_STAR,
    COMBINE_REVERSE,
} Combinator;

Language *language_combine(Work *work, Combinator how, const Language *left, const Language *right);

Language *language_of_dfa(Work *work, const Alphabet *alphabet, const Dfa *dfa);

// An automaton if the grammar is plainly regular.
Language *language_of_grammar(Work *work, const Alphabet *alphabet, const Grammar *grammar);

// combine_procedure.c
Language *language_combine_by_testing(Work *work, Combinator how, const Language *left,
                                      const Language *right);
