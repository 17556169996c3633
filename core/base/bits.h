// Bit sets as plain arrays of 64-bit words.
#pragma once

#include "core/base/work.h"

static inline uint64_t bits_words(uint64_t bit_count) {
    return (bit_count + 63) / 64;
}

static inline uint64_t *bits_new(Work *work, uint64_t bit_count) {
    return NEW_ARRAY(work, uint64_t, bits_words(bit_count));
}

static inline bool bits_has(const uint64_t *bits, uint64_t index) {
    return (bits[index / 64] >> (index % 64)) & 1U;
}

static inline void bits_add(uint64_t *bits, uint64_t index) {
    bits[index / 64] |= (uint64_t)1 << (index % 64);
}

// The index of the lowest bit of a word that is not zero.
static inline uint32_t bits_lowest(uint64_t word) {
    return (uint32_t)__builtin_ctzll(word);
}

static inline uint32_t bits_count(uint64_t word) {
    return (uint32_t)__builtin_popcountll(word);
}
