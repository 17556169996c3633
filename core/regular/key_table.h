// Gives each distinct 64-bit key a dense id, in order of arrival: an Interner for the inner loops,
// where a key is a pair of states or a small set. Open addressing. A zeroed table is empty.
#pragma once

#include "core/base/hash.h"
#include "core/base/vec.h"

typedef struct {
    VEC(uint64_t) keys; // by id
    uint32_t *slots;    // id + 1, or 0 for free
    uint32_t slot_count;
} KeyTable;

// Past this size a look-up misses the cache, so it is charged more steps.
enum { KEY_TABLE_CACHED_SLOTS = 1U << 16U };

void key_table_grow(Work *work, KeyTable *table);

// The slot that holds the key, or the free one where it belongs.
static inline uint32_t *key_table_slot(Work *work, const KeyTable *table, uint64_t key) {
    uint32_t mask = table->slot_count - 1;
    uint32_t at = (uint32_t)hash_mix(key) & mask;
    work_spend(work, table->slot_count > KEY_TABLE_CACHED_SLOTS ? 24 : 4);
    while (table->slots[at] != 0 && table->keys.items[table->slots[at] - 1] != key) {
        work_spend(work, 2);
        at = (at + 1) & mask;
    }
    return &table->slots[at];
}

// The key's id. The key was new if that equals keys.count as it was before the call.
static inline uint32_t key_table_id(Work *work, KeyTable *table, uint64_t key) {
    if (table->keys.count == table->slot_count / 2) {
        key_table_grow(work, table);
    }
    uint32_t *slot = key_table_slot(work, table, key);
    if (*slot == 0) {
        table->keys.items[table->keys.count++] = key;
        *slot = table->keys.count;
    }
    return *slot - 1;
}

static inline uint64_t pair_key(uint32_t left, uint32_t right) {
    return (uint64_t)left << 32U | right;
}

static inline uint32_t pair_left(uint64_t key) {
    return (uint32_t)(key >> 32U);
}

static inline uint32_t pair_right(uint64_t key) {
    return (uint32_t)key;
}
