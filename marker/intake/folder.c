// A folder on disk as a tree of entries: a depth-first walk, limited in depth and in entries, that
// keeps only archives and small files. The walk never passes through a link, so it cannot loop or
// leave the folder.
#include <dirent.h>
#include <errno.h>
#include <fcntl.h>
#include <limits.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>

#include "core/base/text.h"
#include "marker/intake/packed.h"

enum { SMALL_FILE_BYTES = 1024, MOST_SMALL_BYTES = 64 * MEBIBYTE };

typedef struct {
    Work *work;
    size_t *small_bytes; // kept so far, of the whole tree
    VEC(struct stat) own;
    const char *home; // the real path of the student's folder; NULL above the students' folders
    uint32_t entries_left;
    uint32_t archives;
    bool overflowed;
} Walk;

// A name in an open folder, which the system finds faster than a whole path.
typedef struct {
    int folder;
    const char *name;
    bool alone; // no other folder stands beside it
} Listed;

static const char *read_from_disk(Work *work, const Entry *entry, size_t most, Bytes *bytes) {
    return file_read(work, entry->origin, most, bytes);
}

static const char *last_part(const char *path) {
    const char *slash = strrchr(path, '/');
    return slash && slash[1] ? slash + 1 : path;
}

// NULL, with errno set, if the path leads nowhere.
static const char *real_path(Work *work, const char *path) {
    char real[PATH_MAX];
    return realpath(path, real) ? string_copy(work, real) : NULL;
}

// Returns NULL, or why the folder cannot be listed.
static const char *list_names(Walk *walk, DIR *folder, Strings *names) {
    int error = 0;
    while (!walk->overflowed) {
        errno = 0;
        const struct dirent *item = readdir(folder);
        if (!item) {
            error = errno;
            break;
        }
        if (string_equal(item->d_name, ".") || string_equal(item->d_name, "..") ||
            name_is_litter(item->d_name)) {
            continue;
        }
        const char *name = string_copy(walk->work, item->d_name);
        VEC_PUSH(walk->work, *names, name);
        walk->overflowed = walk->home && walk->entries_left-- == 0;
    }
    if (names->count > 1) {
        qsort(names->items, names->count, sizeof *names->items, compare_strings);
    }
    return error ? file_error(walk->work, error) : NULL;
}

static bool is_own(const Walk *walk, const struct stat *status) {
    for (uint32_t i = 0; i < walk->own.count; i++) {
        const struct stat *own = &walk->own.items[i];
        if (own->st_dev == status->st_dev && own->st_ino == status->st_ino) {
            return true;
        }
    }
    return false;
}

static bool lies_within(const char *path, const char *folder) {
    size_t size = strlen(folder);
    return string_starts_with(path, folder) && (path[size] == '/' || path[size] == '\0');
}

// A link to another of the student's folders stays empty: the walk reaches that by its own name.
static void resolve_link(Walk *walk, Entry *entry) {
    const char *target = real_path(walk->work, entry->origin);
    struct stat status;
    bool found = target && stat(target, &status) == 0;
    entry->is_folder = found && S_ISDIR(status.st_mode);
    if (!walk->home) {
        entry->obstacle = "it is a link, not a folder of its own";
    } else if (!found || !lies_within(target, walk->home)) {
        // One reason for both, which does not tell a student what exists on the marker's machine.
        entry->obstacle = "it is a link that leads to nothing in the student's folder";
        entry->is_folder = false;
    } else if (is_own(walk, &status)) {
        entry->obstacle = "it is a link to one of the marker's files";
    } else {
        entry->origin = target;
    }
}

static bool fill_folder(Walk *walk, Entry *folder, uint32_t depth);

// Each student has limits of their own, and past them nothing of the folder is trusted.
static bool fill_home(const Walk *outer, Entry *folder) {
    Walk walk = {outer->work, outer->small_bytes, .home = folder->origin,
                 .entries_left = MOST_ENTRIES};
    walk.own = outer->own;
    bool wanted = fill_folder(&walk, folder, 0);
    if (walk.overflowed) {
        entry_close(folder, too_many_entries(walk.work));
    }
    return wanted;
}

static void open_if_archive(Walk *walk, Entry *entry) {
    WorkMark mark = work_mark(walk->work);
    packed_open(walk->work, entry, entry->origin, PACKED_STUDENT);
    if (walk->home && entry->is_folder && ++walk->archives > MOST_ARCHIVES) {
        work_release(walk->work, mark);
        entry_close(entry, too_many_archives(walk->work));
    }
}

// Each file has to be opened to see whether it is an archive, so a small one is read there and
// then.
static bool keep_if_small(Walk *walk, Entry *entry, Listed listed, const struct stat *status) {
    if (!S_ISREG(status->st_mode) || status->st_size > SMALL_FILE_BYTES ||
        *walk->small_bytes > MOST_SMALL_BYTES) {
        return false;
    }
    *walk->small_bytes += (size_t)status->st_size;
    Bytes *bytes = NEW(walk->work, Bytes);
    if (file_read_sized(walk->work, listed.folder, listed.name, (size_t)status->st_size, bytes) ||
        looks_packed(*bytes)) {
        return false;
    }
    entry->origin = bytes;
    entry->read = read_kept;
    return true;
}

// Counts no further than two.
static uint32_t count_folders(const Walk *walk, DIR *folder, const Strings *names) {
    uint32_t count = 0;
    for (uint32_t i = 0; i < names->count && count < 2; i++) {
        struct stat status;
        count += fstatat(dirfd(folder), names->items[i], &status, AT_SYMLINK_NOFOLLOW) == 0 &&
                 S_ISDIR(status.st_mode) && !is_own(walk, &status);
    }
    return count;
}

// A lone folder of folders, or of many files, may hold the whole class, so limits and links are
// judged below it.
static bool may_hold_class(Walk *walk, const char *path) {
    DIR *folder = opendir(path);
    if (!folder) {
        return false;
    }
    Strings names = {0};
    bool may = !list_names(walk, folder, &names) &&
               (names.count > MOST_ARCHIVES || count_folders(walk, folder, &names) > 0);
    (void)closedir(folder);
    return may;
}

// False if the entry is to be left out.
static bool fill_entry(Walk *walk, Entry *entry, Listed listed, uint32_t depth) {
    struct stat status;
    if (fstatat(listed.folder, listed.name, &status, AT_SYMLINK_NOFOLLOW) != 0) {
        entry->obstacle = file_error(walk->work, errno);
        entry->is_folder = true; // it may be one, and so may hide an answer
        return true;
    }
    if (is_own(walk, &status)) {
        return false;
    }
    if (S_ISLNK(status.st_mode)) {
        resolve_link(walk, entry);
        return true;
    }
    entry->is_folder = S_ISDIR(status.st_mode);
    if (!entry->is_folder) {
        if (!keep_if_small(walk, entry, listed, &status)) {
            open_if_archive(walk, entry);
        }
        return true;
    }
    bool is_home = !walk->home && !(listed.alone && may_hold_class(walk, entry->origin));
    return is_home ? fill_home(walk, entry) : fill_folder(walk, entry, depth);
}

// False if all that the folder holds is left out, as when it only leads to the reports.
static bool fill_folder(Walk *walk, Entry *folder, uint32_t depth) {
    Work *work = walk->work;
    DIR *stream = depth > MOST_DEPTH ? NULL : opendir(folder->origin);
    if (!stream) {
        folder->obstacle = depth > MOST_DEPTH ? too_deep(work) : file_error(work, errno);
        return true;
    }
    Strings names = {0};
    folder->obstacle = list_names(walk, stream, &names);
    bool alone = !walk->home && count_folders(walk, stream, &names) == 1;
    for (uint32_t i = 0; i < names.count && !walk->overflowed; i++) {
        Entry *child = NEW(work, Entry);
        child->name = name_decode(work, names.items[i]);
        child->path = path_in(work, folder->path, child->name);
        child->origin = path_in(work, folder->origin, names.items[i]);
        child->read = read_from_disk;
        if (fill_entry(walk, child, (Listed){dirfd(stream), names.items[i], alone}, depth + 1)) {
            VEC_PUSH(work, folder->children, child);
        }
    }
    (void)closedir(stream);
    return names.count == 0 || folder->children.count > 0 || walk->overflowed;
}

static Walk walk_new(Work *work, const Strings *own) {
    Walk walk = {work, NEW(work, size_t)};
    for (uint32_t i = 0; i < own->count; i++) {
        struct stat status;
        if (stat(own->items[i], &status) == 0) {
            VEC_PUSH(work, walk.own, status);
        }
    }
    return walk;
}

// The path that the user gave is trusted, so it may be a link.
static Entry *top_entry(Work *work, const char *path) {
    Entry *top = NEW(work, Entry);
    *top = (Entry){.name = "", .path = "", .read = read_from_disk};
    const char *real = real_path(work, path);
    struct stat status;
    if (!real || stat(real, &status) != 0) {
        top->obstacle = file_error(work, errno);
        return top;
    }
    top->origin = real;
    top->is_folder = S_ISDIR(status.st_mode);
    top->name = name_decode(work, last_part(top->is_folder ? real : path));
    return top;
}

const Entry *tree_of_class(Work *work, const char *path, const Strings *own) {
    Entry *top = top_entry(work, path);
    Walk walk = walk_new(work, own);
    struct stat status;
    if (top->is_folder && stat(path, &status) == 0 && is_own(&walk, &status)) {
        top->obstacle = "the reports would go there too, and be taken for students' work";
    } else if (top->is_folder) {
        (void)fill_folder(&walk, top, 0);
    } else if (!top->obstacle) {
        packed_open(work, top, top->origin, PACKED_CLASS);
        top->obstacle = top->is_folder ? top->obstacle : "it is not a folder, a zip or a tar";
    }
    return top;
}

const Entry *tree_of_student(Work *work, const char *path, const Strings *own) {
    Entry *top = top_entry(work, path);
    // Paths are shown as the user would type them, but reports hold no absolute path.
    if (path[0] == '/') {
        top->path = top->name;
    } else if (!string_equal(path, ".")) {
        top->path = name_decode(work, string_starts_with(path, "./") ? path + 2 : path);
    }
    if (top->is_folder) {
        Walk walk = walk_new(work, own);
        (void)fill_home(&walk, top);
    } else if (!top->obstacle) {
        packed_open(work, top, top->origin, PACKED_STUDENT);
    }
    return top;
}
