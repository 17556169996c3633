// Finds the values of a set's variables that give a word of one length.
#pragma once

#include "core/base/word_set.h"
#include "core/judge/described/range.h"

typedef struct SetSearch SetSearch;

// Gets each way to lay the pattern out, in `search->layout`. True ends the search.
typedef bool LayoutVisitor(SetSearch *search, const Values *values);

struct SetSearch {
    Work *work;
    const SetExpression *set;
    uint32_t length;
    const Symbol *word; // the one word that is wanted, or NULL
    LayoutVisitor *visit;
    void *context;
    Layout layout;
    uint32_t guesses;     // values tried for variables that nothing bounds
    VariableMask unknown; // not 0 if words may have been missed; then, the variables at fault
};

// True if the visitor ended it.
bool set_search(SetSearch *search, Values values);

// Whether the variables that are still open can be chosen so that the condition holds.
bool set_satisfied(SetSearch *search, const Values *values);

Membership set_has(Work *work, const SetExpression *set, Word word);

// set_words.c

// NULL if it cannot be sure of having them all; `unknown` then has the variables at fault.
const WordSet *set_words_of_length(Work *work, const SetExpression *set, uint32_t length,
                                   VariableMask *unknown);

// set_samples.c

void set_long_words(Work *work, const SetExpression *set, uint32_t length, uint32_t most,
                    Words *words);
