// A quick hash and a seeded generator, both the same on every machine.
#pragma once

#include <stddef.h>
#include <stdint.h>

// For tables and seeds; not for anything that must resist forgery.
uint64_t hash_bytes(uint64_t seed, const void *bytes, size_t size);

// The finaliser of SplitMix64.
static inline uint64_t hash_mix(uint64_t x) {
    x = (x ^ (x >> 30U)) * 0xBF58476D1CE4E5B9U;
    x = (x ^ (x >> 27U)) * 0x94D049BB133111EBU;
    return x ^ (x >> 31U);
}

typedef struct {
    uint64_t state; // any seed
} Random;

static inline uint64_t random_next(Random *random) {
    random->state += 0x9E3779B97F4A7C15U;
    return hash_mix(random->state);
}

static inline uint32_t random_below(Random *random, uint32_t bound) {
    return (uint32_t)(((random_next(random) >> 32U) * bound) >> 32U);
}
