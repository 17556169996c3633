// Looks for the first word, in shortlex order, that has two parse trees.
#pragma once

#include "core/grammar/grammar.h"

typedef struct {
    uint32_t lengths_clear; // no word shorter than this has two trees
    bool suspect;           // some word of that length has two, found or not
    bool found;
    Word word;
} AmbiguousWord;

// Tries every length up to `length` on the `within` budget, and longer ones on `beyond`. Keeps no
// memory but the word.
AmbiguousWord grammar_ambiguous_word(Work *work, const Grammar *grammar, uint32_t length,
                                     Budget within, Budget beyond);
