// The names in a folder on disk, and what each of them is.
#pragma once

#include <dirent.h>
#include <sys/stat.h>

#include "core/base/text.h"

// The marker's own files, such as the rubric, which are left out wherever they lie.
typedef struct {
    VEC(struct stat) files;
    Strings names; // the last part of each one's real path
} OwnFiles;

OwnFiles own_files(Work *work, const Strings *paths);
bool is_own(const OwnFiles *own, const struct stat *status);

typedef enum { LISTED_FILE, LISTED_FOLDER, LISTED_LINK, LISTED_OTHER, LISTED_OWN } ListedKind;

typedef struct {
    const char *name;
    ListedKind kind; // a link is not followed
    int error;       // an errno value if the kind could not be told; else 0
} Listed;

typedef VEC(Listed) FolderListing;

// Lists all but litter, in order of name, and stops once there are more than `most`. Returns NULL,
// or why the folder cannot be listed.
const char *list_folder(Work *work, DIR *folder, const OwnFiles *own, uint32_t most,
                        FolderListing *listing);

uint32_t folders_in(const FolderListing *listing);

// NULL, with errno set, if the path leads nowhere.
const char *real_path(Work *work, const char *path);
const char *last_part(const char *path);
