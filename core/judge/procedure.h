// A language that is known only by a way to test its words: a Turing machine, a grammar with any
// left sides, a set of words with conditions on their counts.
#pragma once

#include "core/base/word_set.h"

// Each function gets the Language's `self`, and only reads it.
typedef struct {
    // MEMBER_UNKNOWN if its own bound for one word is reached. Gives back its scratch memory.
    Membership (*has)(Work *work, const void *self, Word word);
    // All its words of one length, where that is quicker than trying each; or NULL. It returns NULL
    // for a length that it cannot give exactly.
    const WordSet *(*words_of_length)(Work *work, const void *self, uint32_t length);
    // Adds up to `most` varied words of the language longer than `length`; or NULL.
    void (*long_words)(Work *work, const void *self, uint32_t length, uint32_t most, Words *words);
} Procedure;
