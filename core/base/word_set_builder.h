// Makes sets of words as unions of concatenations.
#pragma once

#include "core/base/word_set.h"

typedef struct {
    const WordSet *left;
    const WordSet *right;
} WordSetProduct;

typedef VEC(uint64_t) Blocks;

// The terms of the next set, and scratch space that serves every set. A zeroed one is empty.
typedef struct {
    VEC(WordSetProduct) products;
    Blocks scratch;
    Blocks merged;
} WordSetBuilder;

// The set of one word, of length 0 (rank 0) or 1 (its symbol).
const WordSet *word_set_single(Work *work, uint32_t symbol_count, uint32_t length, uint64_t rank);

// Adds every word of `left` followed by every word of `right`. NULL stands for an empty set.
static inline void word_set_builder_add(Work *work, WordSetBuilder *builder, const WordSet *left,
                                        const WordSet *right) {
    if (left && right && left->count && right->count) {
        VEC_PUSH(work, builder->products, (WordSetProduct){left, right});
    }
}

// The union of the products added since the last call, which all have one length; NULL if empty.
const WordSet *word_set_builder_finish(Work *work, WordSetBuilder *builder);
