// The queue of a breadth-first search that tries symbols in order, and so meets words in shortlex
// order. Each entry points to the one for its prefix, so a long word costs no more than a short
// one.
//
// To find the first k words that end in certain states, it is enough to enter each state k times:
// a word through a later arrival has k earlier words with the same ending.
#pragma once

#include "core/base/alphabet.h"

typedef struct {
    uint32_t state;
    uint32_t prefix; // an earlier entry, or NONE for the empty word
    Symbol symbol;
} TrailEntry;

typedef VEC(TrailEntry) Trail;

// Appends to `words` the word of the newest entry.
void trail_add_word(Work *work, const Trail *trail, Words *words);
