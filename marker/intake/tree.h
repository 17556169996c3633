// What was handed in, as a tree of names whose bytes are read only when they are wanted. All that
// comes after sees this tree and never the file system.
#pragma once

#include "marker/intake/file.h"

// For one student.
enum { MOST_ENTRIES = 10000, MOST_DEPTH = 32, MOST_ARCHIVES = 32 };

typedef struct Entry Entry;
typedef VEC(const Entry *) Entries;

// Returns NULL, or a reason as file_read does. Any thread may call it.
typedef const char *EntryReader(Work *work, const Entry *entry, size_t most, Bytes *bytes);

struct Entry {
    const char *name;     // fit to be shown, like `path`
    const char *path;     // from the top of the tree
    const char *obstacle; // why its content is out of reach: "it is not a plain file"; or NULL
    bool is_folder;
    bool is_lost;     // a damaged or encrypted file, which may hold any answer
    Entries children; // in order of name
    EntryReader *read;
    const void *origin; // where `read` finds the bytes
};

Document entry_document(Work *work, const Entry *file);

// For an entry whose origin is its Bytes, or NULL if they were too many to keep.
EntryReader read_kept;

// Empties a folder, so that none of it is trusted.
void entry_close(Entry *folder, const char *obstacle);

// The obstacles of a student who is past a limit.
const char *too_many_entries(Work *work);
const char *too_many_archives(Work *work);
const char *too_deep(Work *work);

// Whether a name is one that systems and editors leave about: `.git`, `q1.txt~`.
bool name_is_litter(const char *name);

// The functions below give the top entry an obstacle if `path` cannot be read. `own` has the paths
// of the marker's own files, such as the rubric, which are left out wherever they lie.

// A folder in which each folder is one student's.
const Entry *tree_of_class(Work *work, const char *path, const Strings *own);

// One student's folder, or a single file. The top entry is named after the folder itself.
const Entry *tree_of_student(Work *work, const char *path, const Strings *own);
