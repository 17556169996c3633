// A set of words of one length. A word is held as its rank, the number that it spells in base
// `symbol_count`, so the order of ranks is the alphabet's order.
#pragma once

#include "core/base/alphabet.h"

typedef struct {
    uint32_t symbol_count;
    uint32_t length;
    uint64_t count;
    const uint64_t *bits;  // dense: one bit for each rank; or NULL, and then
    const uint64_t *ranks; // sparse: `count` ranks, ascending
} WordSet;

// The greatest length at which ranks still fit in 64 bits.
uint32_t word_set_max_length(uint32_t symbol_count);

bool word_set_has(const WordSet *set, Word word);

// Appends the first words that are in one set only, until each list holds `most`.
void word_set_difference(Work *work, const WordSet *left, const WordSet *right, uint32_t most,
                         Difference *difference);

// Appends the first words that are in the set (or, if not `inside`, out of it), until `words`
// holds `most`.
void word_set_first(Work *work, const WordSet *set, bool inside, uint32_t most, Words *words);
