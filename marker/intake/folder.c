// A folder on disk as a tree of entries: a depth-first walk, limited in depth and in entries, that
// keeps only archives and small files. The walk never passes through a link, so it cannot loop or
// leave the folder.
#include <errno.h>
#include <fcntl.h>
#include <string.h>
#include <unistd.h>

#include "marker/intake/listing.h"
#include "marker/intake/packed.h"

enum { SMALL_FILE_BYTES = 1024, MOST_SMALL_BYTES = 64 * MEBIBYTE };

typedef struct {
    Work *work;
    size_t *small_bytes; // kept so far, of the whole tree
    OwnFiles own;
    const char *home; // the real path of the student's folder; NULL above the students' folders
    uint32_t entries_left;
    uint32_t archives;
    bool overflowed;
} Walk;

static const char *read_from_disk(Work *work, const Entry *entry, size_t most, Bytes *bytes) {
    return file_read(work, entry->origin, most, bytes);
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
    } else if (is_own(&walk->own, &status)) {
        entry->obstacle = "it is a link to one of the marker's files";
    } else {
        entry->origin = target;
    }
}

static bool fill_folder(Walk *walk, Entry *folder, uint32_t depth);

// Each student has limits of their own, and past them nothing of the folder is trusted.
static bool fill_home(const Walk *outer, Entry *folder) {
    Walk walk = {outer->work, outer->small_bytes, outer->own, .home = folder->origin,
                 .entries_left = MOST_ENTRIES};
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

// Each file has to be opened to see whether it is an archive, so a small one is kept there and
// then. One read is enough: from a plain file, fewer bytes than were asked for are all of them.
static bool keep_if_small(Walk *walk, Entry *entry, DIR *folder, const char *name) {
    int flags = O_RDONLY | O_NONBLOCK | O_NOCTTY | O_CLOEXEC | O_NOFOLLOW;
    int file = *walk->small_bytes > MOST_SMALL_BYTES ? -1 : openat(dirfd(folder), name, flags);
    if (file < 0) {
        return false;
    }
    char head[SMALL_FILE_BYTES + 1];
    ssize_t size = read(file, head, sizeof head);
    (void)close(file);
    if (size < 0 || size > SMALL_FILE_BYTES) {
        return false;
    }
    Bytes bytes = {string_slice(walk->work, head, (size_t)size), (size_t)size};
    *walk->small_bytes += bytes.size;
    if (looks_packed(bytes)) {
        return false;
    }
    entry->origin = COPY_ARRAY(walk->work, Bytes, &bytes, 1);
    entry->read = read_kept;
    return true;
}

// A lone folder of folders, or of many files, may hold the whole class, so limits and links are
// judged below it.
static bool may_hold_class(Walk *walk, const char *path) {
    DIR *folder = opendir(path);
    if (!folder) {
        return false;
    }
    FolderListing listing = {0};
    bool listed = !list_folder(walk->work, folder, &walk->own, MOST_ARCHIVES, &listing);
    (void)closedir(folder);
    return listed && (listing.count > MOST_ARCHIVES || folders_in(&listing) > 0);
}

// False if the entry is to be left out. `alone` says that no other folder stands beside it.
static bool fill_entry(Walk *walk, Entry *entry, DIR *folder, Listed listed, bool alone,
                       uint32_t depth) {
    if (listed.error) {
        entry->obstacle = file_error(walk->work, listed.error);
        entry->is_folder = true; // it may be one, and so may hide an answer
    } else if (listed.kind == LISTED_FOLDER) {
        entry->is_folder = true;
        bool is_home = !walk->home && !(alone && may_hold_class(walk, entry->origin));
        return is_home ? fill_home(walk, entry) : fill_folder(walk, entry, depth);
    } else if (listed.kind == LISTED_LINK) {
        resolve_link(walk, entry);
    } else if (listed.kind == LISTED_FILE && !keep_if_small(walk, entry, folder, listed.name)) {
        open_if_archive(walk, entry);
    }
    return listed.kind != LISTED_OWN;
}

// False if all that the folder holds is left out, as when it only leads to the reports.
static bool fill_folder(Walk *walk, Entry *folder, uint32_t depth) {
    Work *work = walk->work;
    DIR *stream = depth > MOST_DEPTH ? NULL : opendir(folder->origin);
    if (!stream) {
        folder->obstacle = depth > MOST_DEPTH ? too_deep(work) : file_error(work, errno);
        return true;
    }
    FolderListing listing = {0};
    uint32_t most = walk->home ? walk->entries_left : NONE;
    folder->obstacle = list_folder(work, stream, &walk->own, most, &listing);
    walk->overflowed = listing.count > most;
    walk->entries_left -= smaller(listing.count, walk->entries_left);
    bool alone = folders_in(&listing) == 1;
    for (uint32_t i = 0; i < listing.count && !walk->overflowed; i++) {
        Listed listed = listing.items[i];
        Entry *child = NEW(work, Entry);
        child->name = name_decode(work, listed.name);
        child->path = path_in(work, folder->path, child->name);
        child->origin = path_in(work, folder->origin, listed.name);
        child->read = read_from_disk;
        if (fill_entry(walk, child, stream, listed, alone, depth + 1)) {
            VEC_PUSH(work, folder->children, child);
        }
    }
    (void)closedir(stream);
    return listing.count == 0 || folder->children.count > 0 || walk->overflowed;
}

static Walk walk_new(Work *work, const Strings *own) {
    return (Walk){work, NEW(work, size_t), own_files(work, own)};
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
    if (top->is_folder && stat(path, &status) == 0 && is_own(&walk.own, &status)) {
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
