// The plain compression function, one block at a time. Linear time.
#include "core/base/sha256.h"

#include <string.h>

enum { ROUNDS = 64, STEPS_PER_BLOCK = 100 };

// The first 32 bits of the fractions of the cube roots of the first primes.
static const uint32_t ROUND_CONSTANTS[ROUNDS] = {
    0x428A2F98, 0x71374491, 0xB5C0FBCF, 0xE9B5DBA5, 0x3956C25B, 0x59F111F1, 0x923F82A4, 0xAB1C5ED5,
    0xD807AA98, 0x12835B01, 0x243185BE, 0x550C7DC3, 0x72BE5D74, 0x80DEB1FE, 0x9BDC06A7, 0xC19BF174,
    0xE49B69C1, 0xEFBE4786, 0x0FC19DC6, 0x240CA1CC, 0x2DE92C6F, 0x4A7484AA, 0x5CB0A9DC, 0x76F988DA,
    0x983E5152, 0xA831C66D, 0xB00327C8, 0xBF597FC7, 0xC6E00BF3, 0xD5A79147, 0x06CA6351, 0x14292967,
    0x27B70A85, 0x2E1B2138, 0x4D2C6DFC, 0x53380D13, 0x650A7354, 0x766A0ABB, 0x81C2C92E, 0x92722C85,
    0xA2BFE8A1, 0xA81A664B, 0xC24B8B70, 0xC76C51A3, 0xD192E819, 0xD6990624, 0xF40E3585, 0x106AA070,
    0x19A4C116, 0x1E376C08, 0x2748774C, 0x34B0BCB5, 0x391C0CB3, 0x4ED8AA4A, 0x5B9CCA4F, 0x682E6FF3,
    0x748F82EE, 0x78A5636F, 0x84C87814, 0x8CC70208, 0x90BEFFFA, 0xA4506CEB, 0xBEF9A3F7, 0xC67178F2,
};

Sha256 sha256_new(void) {
    // Likewise, of their square roots.
    return (Sha256){.state = {0x6A09E667, 0xBB67AE85, 0x3C6EF372, 0xA54FF53A, 0x510E527F,
                              0x9B05688C, 0x1F83D9AB, 0x5BE0CD19}};
}

static uint32_t rotate(uint32_t x, unsigned by) {
    return (x >> by) | (x << (32U - by));
}

static void expand(const uint8_t *block, uint32_t *schedule) {
    for (size_t i = 0; i < 16; i++) {
        const uint8_t *at = block + 4 * i;
        schedule[i] =
            (uint32_t)at[0] << 24U | (uint32_t)at[1] << 16U | (uint32_t)at[2] << 8U | at[3];
    }
    for (size_t i = 16; i < ROUNDS; i++) {
        uint32_t far = schedule[i - 15];
        uint32_t near = schedule[i - 2];
        schedule[i] = schedule[i - 16] + (rotate(far, 7) ^ rotate(far, 18) ^ (far >> 3U)) +
                      schedule[i - 7] + (rotate(near, 17) ^ rotate(near, 19) ^ (near >> 10U));
    }
}

static void compress(Sha256 *sha) {
    uint32_t schedule[ROUNDS];
    expand(sha->block, schedule);
    uint32_t v[8]; // the standard's a to h
    memcpy(v, sha->state, sizeof v);
    for (size_t i = 0; i < ROUNDS; i++) {
        uint32_t choice = (v[4] & v[5]) ^ (~v[4] & v[6]);
        uint32_t majority = (v[0] & v[1]) ^ (v[0] & v[2]) ^ (v[1] & v[2]);
        uint32_t first = v[7] + (rotate(v[4], 6) ^ rotate(v[4], 11) ^ rotate(v[4], 25)) + choice +
                         ROUND_CONSTANTS[i] + schedule[i];
        uint32_t second = (rotate(v[0], 2) ^ rotate(v[0], 13) ^ rotate(v[0], 22)) + majority;
        v[7] = v[6];
        v[6] = v[5];
        v[5] = v[4];
        v[4] = v[3] + first;
        v[3] = v[2];
        v[2] = v[1];
        v[1] = v[0];
        v[0] = first + second;
    }
    for (size_t i = 0; i < COUNT_OF(v); i++) {
        sha->state[i] += v[i];
    }
}

void sha256_add(Work *work, Sha256 *sha, const void *bytes, size_t size) {
    for (size_t i = 0; i < size; i++) {
        sha->block[sha->size++ % SHA256_BLOCK] = ((const uint8_t *)bytes)[i];
        if (sha->size % SHA256_BLOCK == 0) {
            work_spend(work, STEPS_PER_BLOCK);
            compress(sha);
        }
    }
}

void sha256_add_number(Work *work, Sha256 *sha, uint64_t number) {
    uint8_t bytes[8];
    for (size_t i = 0; i < sizeof bytes; i++) {
        bytes[i] = (uint8_t)(number >> (56 - 8 * i));
    }
    sha256_add(work, sha, bytes, sizeof bytes);
}

const char *sha256_finish(Work *work, Sha256 *sha) {
    uint64_t bits = sha->size * 8;
    sha256_add(work, sha, "\x80", 1);
    while (sha->size % SHA256_BLOCK != SHA256_BLOCK - sizeof bits) {
        sha256_add(work, sha, "", 1);
    }
    sha256_add_number(work, sha, bits);
    char *hex = NEW_ARRAY(work, char, SHA256_DIGITS + 1);
    for (size_t i = 0; i < SHA256_DIGITS; i++) {
        hex[i] = "0123456789abcdef"[(sha->state[i / 8] >> (28 - 4 * (i % 8))) & 15U];
    }
    return hex;
}
