// Lists of ids under dense keys, in two flat arrays. Read as edges, they are a directed graph.
#pragma once

#include "core/base/vec.h"

typedef struct {
    uint32_t key;
    uint32_t value;
} GroupEntry;

typedef VEC(GroupEntry) GroupEntries;

// Key k has values[first[k]] up to values[first[k + 1]], in the order of the entries.
typedef struct {
    uint32_t key_count;
    const uint32_t *first;
    const uint32_t *values;
} Groups;

Groups groups_new(Work *work, uint32_t key_count, const GroupEntries *entries);

// Each key's strongly connected component. An edge never leads to a higher number.
const uint32_t *groups_components(Work *work, Groups graph);

// The ids below `count`, each under keys[id], which is also below `count`.
Groups groups_by_key(Work *work, const uint32_t *keys, uint32_t count);

static inline uint32_t groups_size(Groups groups, uint32_t key) {
    return groups.first[key + 1] - groups.first[key];
}
