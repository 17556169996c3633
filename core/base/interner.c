#include "core/base/interner.h"

#include <string.h>

#include "core/base/hash.h"
#include "core/base/text.h"

// The slot that holds the key, or the free one where it belongs.
static uint32_t *probe(const Interner *interner, const void *key, size_t size, uint32_t hash) {
    uint32_t mask = interner->slot_count - 1;
    for (uint32_t at = hash & mask;; at = (at + 1) & mask) {
        uint32_t *slot = &interner->slots[at];
        if (*slot == 0) {
            return slot;
        }
        const InternedKey *held = &interner->keys.items[*slot - 1];
        if (held->hash == hash && held->size == size &&
            (size == 0 || memcmp(held->bytes, key, size) == 0)) {
            return slot;
        }
    }
}

static void grow(Work *work, Interner *interner) {
    uint32_t slot_count = interner->slot_count ? 2 * interner->slot_count : 32;
    interner->slots = NEW_ARRAY(work, uint32_t, slot_count);
    interner->slot_count = slot_count;
    for (uint32_t id = 0; id < interner->keys.count; id++) {
        const InternedKey *key = &interner->keys.items[id];
        *probe(interner, key->bytes, key->size, key->hash) = id + 1;
    }
}

uint32_t intern(Work *work, Interner *interner, const void *key, size_t size) {
    work_spend(work, 4 + size / 8);
    if (interner->keys.count >= interner->slot_count / 2) {
        grow(work, interner);
    }
    uint32_t hash = (uint32_t)hash_bytes(0, key, size);
    uint32_t *slot = probe(interner, key, size, hash);
    if (*slot == 0) {
        InternedKey copy = {string_slice(work, key, size), (uint32_t)size, hash};
        VEC_PUSH(work, interner->keys, copy);
        *slot = interner->keys.count;
    }
    return *slot - 1;
}

uint32_t intern_string(Work *work, Interner *interner, const char *string) {
    return intern(work, interner, string, strlen(string));
}

uint32_t interner_find(const Interner *interner, const void *key, size_t size) {
    if (interner->keys.count == 0) {
        return NONE;
    }
    uint32_t slot = *probe(interner, key, size, (uint32_t)hash_bytes(0, key, size));
    return slot ? slot - 1 : NONE;
}
