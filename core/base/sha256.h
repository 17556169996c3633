// SHA-256, as in FIPS 180-4. It is here, not from a library, because the core needs only libc.
#pragma once

#include "core/base/work.h"

enum { SHA256_BLOCK = 64, SHA256_DIGITS = 64 };

typedef struct {
    uint32_t state[8];
    uint64_t size; // bytes so far
    uint8_t block[SHA256_BLOCK];
} Sha256;

Sha256 sha256_new(void);
void sha256_add(Work *work, Sha256 *sha, const void *bytes, size_t size);
void sha256_add_number(Work *work, Sha256 *sha, uint64_t number); // as eight bytes, big-endian

// The digest in lower-case hex. Nothing may be added afterwards.
const char *sha256_finish(Work *work, Sha256 *sha);
