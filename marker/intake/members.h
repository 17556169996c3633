// The names in an archive, gathered into a tree of entries.
#pragma once

#include "core/base/interner.h"
#include "marker/intake/tree.h"

typedef struct {
    Entry *top;
    Interner paths;
    VEC(Entry *) entries; // by the number of the path
} Members;

// The entry for a name as the archive spells it, or NULL for litter. An unsafe or repeated name
// gives an entry with an obstacle.
Entry *members_add(Work *work, Members *members, const char *name, bool is_folder);

// Puts each folder in order of name.
void members_sort(const Members *members);
