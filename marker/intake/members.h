// The names in an archive, gathered into a tree of entries.
#pragma once

#include "core/base/interner.h"
#include "marker/intake/tree.h"

typedef struct {
    Entry *top;
    Interner paths;
    VEC(Entry *) entries; // by the number of the path
} Members;

typedef struct {
    Strings parts; // none for litter
    bool is_folder;
    bool leaves; // it is absolute or has `..`
    bool too_deep;
} MemberPath;

// `name` is as the archive spells it.
MemberPath member_path(Work *work, const char *name, bool is_folder);

// The entry for a path, or NULL for litter. An unsafe or repeated path gives an entry with an
// obstacle.
Entry *members_add(Work *work, Members *members, const MemberPath *path);

// The lone folders, one within another, round all the other folders of an archive.
typedef struct {
    Strings parts;
    bool forked; // the last of them is known to hold two folders
} Wrappers;

void wrappers_add(Work *work, Wrappers *wrappers, const MemberPath *path);

// Puts each folder in order of name.
void members_sort(const Members *members);
