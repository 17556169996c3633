#include "core/base/hash.h"

// Assembled by hand so that byte order does not matter; compilers turn it into one load.
static uint64_t load_word(const unsigned char *b) {
    return (uint64_t)b[0] | (uint64_t)b[1] << 8U | (uint64_t)b[2] << 16U | (uint64_t)b[3] << 24U |
           (uint64_t)b[4] << 32U | (uint64_t)b[5] << 40U | (uint64_t)b[6] << 48U |
           (uint64_t)b[7] << 56U;
}

uint64_t hash_bytes(uint64_t seed, const void *bytes, size_t size) {
    const unsigned char *next = bytes;
    uint64_t hash = seed ^ (0x9E3779B97F4A7C15U * ((uint64_t)size + 1));
    for (; size >= 8; size -= 8, next += 8) {
        hash = hash_mix(hash ^ load_word(next));
    }
    uint64_t tail = 0;
    for (size_t i = 0; i < size; i++) {
        tail = tail << 8U | next[i];
    }
    return hash_mix(hash ^ tail);
}
