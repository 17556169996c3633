// Gives each distinct key (a name, a set of states, a tuple) a dense id, in order of arrival.
// Open addressing; expected constant time. A zeroed Interner is empty.
#pragma once

#include "core/base/vec.h"

typedef struct {
    const void *bytes; // a copy that never moves, aligned for any integer and followed by a NUL
    uint32_t size;
    uint32_t hash;
} InternedKey;

typedef struct {
    VEC(InternedKey) keys; // by id
    uint32_t *slots;       // id + 1, or 0 for free
    uint32_t slot_count;
} Interner;

// The key's id. The key was new if that equals keys.count as it was before the call.
uint32_t intern(Work *work, Interner *interner, const void *key, size_t size);
uint32_t intern_string(Work *work, Interner *interner, const char *string);

// The key's id, or NONE.
uint32_t interner_find(const Interner *interner, const void *key, size_t size);
