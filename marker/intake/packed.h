// Zip and tar archives as folders of entries, read in memory.
#pragma once

#include "marker/intake/tree.h"

typedef enum {
    PACKED_CLASS,   // a download, which may hold students' archives
    PACKED_STUDENT, // archives within it stay files
} PackedKind;

// Whether a file that starts with these bytes may be an archive.
bool looks_packed(Bytes head);

// If the file at `path` is an archive, `entry` becomes a folder: with all of its content, or with
// none and an obstacle. Any other file, an office document included, is left as it is.
void packed_open(Work *work, Entry *entry, const char *path, PackedKind kind);
