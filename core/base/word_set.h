// A set of words of one length. A word is held as its rank, the number that it spells in base
// `symbol_count`, so the order of ranks is the alphabet's order.
#pragma once

#include "core/base/alphabet.h"
#include "core/base/bits.h"

typedef struct {
    uint32_t symbol_count;
    uint32_t length;
    uint64_t count;
    const uint64_t *bits;  // dense: one bit for each rank; or NULL, and then
    const uint64_t *ranks; // sparse: `count` ranks, ascending
} WordSet;

// The greatest length at which ranks still fit in 64 bits; 255 for fewer than two symbols.
uint32_t word_set_max_length(uint32_t symbol_count);

// How many words of the set's length there are, in it or not.
uint64_t word_set_universe(const WordSet *set);

// No word has this rank.
#define NO_RANK UINT64_MAX

// Walks through a set's ranks in ascending order. It starts as `{set}`.
typedef struct {
    const WordSet *set;
    uint64_t taken;
    uint64_t next_block;
    uint64_t block; // the bits of the last 64 read that have not been taken
} RankCursor;

// The next rank, or NO_RANK.
static inline uint64_t rank_cursor_next(RankCursor *cursor) {
    const WordSet *set = cursor->set;
    if (cursor->taken == set->count) {
        return NO_RANK;
    }
    cursor->taken++;
    if (!set->bits) {
        return set->ranks[cursor->taken - 1];
    }
    while (!cursor->block) {
        cursor->block = set->bits[cursor->next_block++];
    }
    uint64_t rank = (cursor->next_block - 1) * 64 + bits_lowest(cursor->block);
    cursor->block &= cursor->block - 1;
    return rank;
}

bool word_set_has(const WordSet *set, Word word);

// The word at place `index` modulo `count`, of a set that is not empty.
Word word_set_member(Work *work, const WordSet *set, uint64_t index);

// Turns a word into the next of its length. False if it was the last, and is now the first.
static inline bool word_advance(Symbol *symbols, uint32_t length, uint32_t symbol_count) {
    for (uint32_t i = length; i-- > 0; symbols[i] = 0) {
        if (++symbols[i] < symbol_count) {
            return true;
        }
    }
    return false;
}

// Appends the first words that are in one set only, until each list holds `most`.
void word_set_difference(Work *work, const WordSet *left, const WordSet *right, uint32_t most,
                         Difference *difference);

// Appends the first words that are in the set (or, if not `inside`, out of it), until `words`
// holds `most`.
void word_set_first(Work *work, const WordSet *set, bool inside, uint32_t most, Words *words);

// How many words are in just one of two sets of the same length.
uint64_t word_set_distance(Work *work, const WordSet *left, const WordSet *right);
