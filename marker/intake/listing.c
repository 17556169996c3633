// System calls take much of the time that marking a class does, so a name gets one of its own only
// where the folder does not say what it is, or where it may be one of the marker's files.
#include "marker/intake/listing.h"

#include <errno.h>
#include <fcntl.h>
#include <limits.h>
#include <stdlib.h>
#include <string.h>

#include "marker/intake/tree.h"

const char *real_path(Work *work, const char *path) {
    char real[PATH_MAX];
    return realpath(path, real) ? string_copy(work, real) : NULL;
}

const char *last_part(const char *path) {
    const char *slash = strrchr(path, '/');
    return slash && slash[1] ? slash + 1 : path;
}

OwnFiles own_files(Work *work, const Strings *paths) {
    OwnFiles own = {0};
    for (uint32_t i = 0; i < paths->count; i++) {
        const char *real = real_path(work, paths->items[i]);
        struct stat status;
        if (real && stat(real, &status) == 0) {
            VEC_PUSH(work, own.files, status);
            VEC_PUSH(work, own.names, last_part(real));
        }
    }
    return own;
}

bool is_own(const OwnFiles *own, const struct stat *status) {
    for (uint32_t i = 0; i < own->files.count; i++) {
        const struct stat *file = &own->files.items[i];
        if (file->st_dev == status->st_dev && file->st_ino == status->st_ino) {
            return true;
        }
    }
    return false;
}

// The name counts too, because at a mount point and in an overlay the two numbers may differ.
static bool may_be_own(const OwnFiles *own, const struct dirent *item) {
    for (uint32_t i = 0; i < own->files.count; i++) {
        if (own->files.items[i].st_ino == item->d_ino ||
            string_equal(own->names.items[i], item->d_name)) {
            return true;
        }
    }
    return false;
}

static Listed identify(Work *work, DIR *folder, const OwnFiles *own, const struct dirent *item) {
    Listed listed = {string_copy(work, item->d_name), LISTED_OTHER};
    struct stat status;
    if ((item->d_type == DT_REG || item->d_type == DT_DIR) && !may_be_own(own, item)) {
        listed.kind = item->d_type == DT_REG ? LISTED_FILE : LISTED_FOLDER;
    } else if (fstatat(dirfd(folder), listed.name, &status, AT_SYMLINK_NOFOLLOW) != 0) {
        listed.error = errno;
    } else if (is_own(own, &status)) {
        listed.kind = LISTED_OWN;
    } else if (S_ISREG(status.st_mode) || S_ISDIR(status.st_mode)) {
        listed.kind = S_ISREG(status.st_mode) ? LISTED_FILE : LISTED_FOLDER;
    } else if (S_ISLNK(status.st_mode)) {
        listed.kind = LISTED_LINK;
    }
    return listed;
}

static int by_name(const void *a, const void *b) {
    return strcmp(((const Listed *)a)->name, ((const Listed *)b)->name);
}

const char *list_folder(Work *work, DIR *folder, const OwnFiles *own, uint32_t most,
                        FolderListing *listing) {
    int error = 0;
    while (listing->count <= most) {
        errno = 0;
        const struct dirent *item = readdir(folder);
        if (!item) {
            error = errno;
            break;
        }
        if (!string_equal(item->d_name, ".") && !string_equal(item->d_name, "..") &&
            !name_is_litter(item->d_name)) {
            Listed listed = identify(work, folder, own, item);
            VEC_PUSH(work, *listing, listed);
        }
    }
    if (listing->count > 1) {
        qsort(listing->items, listing->count, sizeof(Listed), by_name);
    }
    return error ? file_error(work, error) : NULL;
}

uint32_t folders_in(const FolderListing *listing) {
    uint32_t count = 0;
    for (uint32_t i = 0; i < listing->count; i++) {
        count += listing->items[i].kind == LISTED_FOLDER;
    }
    return count;
}
