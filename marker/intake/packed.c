// Reads an archive with libarchive in time linear in its unpacked size. Only what could be an
// answer is kept: nothing of a large file, and just the start of a PDF, a picture or a document.
// A download's names are surveyed first, to learn which folders are students' and limit each alone.
#include "marker/intake/packed.h"

#include <archive.h>
#include <archive_entry.h>
#include <fcntl.h>
#include <locale.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#include "marker/intake/members.h"

enum {
    TAR_BLOCK = 512,
    TAR_MAGIC_AT = 257,
    HEAD_BYTES = 4096,
    MOST_INNER_MIB = 64,
    MOST_SHARE_MIB = 64
};

typedef struct {
    uint32_t headers; // with those of litter and of closed folders
    uint32_t entries;
    uint32_t unpacked_mib;
    uint32_t kept_mib;
} Allowance;

static const Allowance allowances[] = {
    [PACKED_CLASS] = {5000000, 500000, 16384, 1024},
    [PACKED_STUDENT] = {MOST_ENTRIES, MOST_ENTRIES, 128, 16},
};

// What one student's folder has taken of a download.
typedef struct {
    Entry *folder;
    uint32_t entries;
    uint32_t archives;
    uint64_t bytes;
} Share;

typedef struct {
    Work *work;
    PackedKind kind;
    struct archive *archive;
    Members members;
    Work scratch; // holds the member being read
    uint64_t unpacked;
    uint64_t kept;
    uint64_t inner_bytes; // of memory, taken by students' archives
    bool is_office;
    bool surveying;
    Wrappers wrappers;
    Interner owners;   // the names of the students' folders
    VEC(Share) shares; // for each owner
    const char *loss;  // why the last lost member was lost
    bool any_read;
} Unpacking;

bool looks_packed(Bytes head) {
    return bytes_have_at(head, 0, "PK\3\4") || bytes_have_at(head, 0, "PK\5\6") ||
           bytes_have_at(head, 0, "\x1f\x8b") || bytes_have_at(head, 0, "\3757zXZ") ||
           (bytes_have_at(head, 0, "BZh") && bytes_have_at(head, 4, "1AY&SY")) ||
           (head.size >= TAR_BLOCK && bytes_have_at(head, TAR_MAGIC_AT, "ustar") &&
            memchr(head.bytes, 0, TAR_BLOCK));
}

static bool is_never_text(Bytes head) {
    return looks_packed(head) || bytes_have_at(head, 0, "%PDF-") ||
           bytes_have_at(head, 0, "\x89PNG") || bytes_have_at(head, 0, "\xff\xd8\xff");
}

static const char *damage(const Unpacking *unpacking) {
    const char *cause = archive_error_string(unpacking->archive);
    return string_format(unpacking->work, "the archive is damaged or cut short (%s)",
                         name_decode(unpacking->work, cause ? cause : "its end is missing"));
}

static const char *past_limit(const Unpacking *unpacking, uint32_t limit, const char *unit) {
    return string_format(unpacking->work, "the archive holds more than the limit of %u %s", limit,
                         unit);
}

// Reads on in the member until `content` has `size` bytes or the member ends.
static bool read_until(Unpacking *unpacking, Text *content, size_t size) {
    la_ssize_t got = 1;
    while (got > 0 && content->count < size) {
        char block[4 * HEAD_BYTES];
        got = archive_read_data(unpacking->archive, block, sizeof block);
        if (got > 0) {
            text_add_bytes(&unpacking->scratch, content, block, (size_t)got);
        }
    }
    return got >= 0;
}

static void unpack(Work *work, Entry *entry, PackedKind kind, int file, Bytes bytes);

static void unpack_inner(Unpacking *unpacking, Entry *entry, Bytes bytes) {
    Work *work = unpacking->work;
    uint32_t most = allowances[PACKED_CLASS].kept_mib;
    if (unpacking->inner_bytes > (uint64_t)most * MEBIBYTE) {
        entry->is_folder = true;
        entry->obstacle = string_format(
            work, "the archives in the download hold more than the limit of %u MiB of text", most);
        return;
    }
    uint64_t before = work->left.bytes;
    unpack(work, entry, PACKED_STUDENT, -1, bytes);
    unpacking->inner_bytes += before - work->left.bytes;
}

static void keep(Unpacking *unpacking, Entry *entry, Bytes bytes) {
    if (bytes.size > HEAD_BYTES && is_never_text(bytes)) {
        bytes.size = HEAD_BYTES;
    }
    char *copy = NEW_ARRAY(unpacking->work, char, bytes.size + 1);
    memcpy(copy, bytes.bytes, bytes.size);
    Bytes kept = {copy, bytes.size};
    entry->origin = COPY_ARRAY(unpacking->work, Bytes, &kept, 1);
    unpacking->kept += bytes.size;
}

// False if the archive is damaged. `size` is what the header claims, which may be false.
static bool read_content(Unpacking *unpacking, Entry *entry, uint64_t size) {
    Text content = {0};
    if (!read_until(unpacking, &content, HEAD_BYTES)) {
        return false;
    }
    bool inner = unpacking->kind == PACKED_CLASS &&
                 looks_packed((Bytes){text_string(&content), content.count});
    size_t most = inner ? (size_t)MOST_INNER_MIB * MEBIBYTE : MOST_ANSWER_BYTES;
    if (size <= most && !read_until(unpacking, &content, most + 1)) {
        return false;
    }
    Bytes bytes = {text_string(&content), content.count};
    unpacking->unpacked += bytes.size > size ? bytes.size - size : 0;
    if (inner && (size > most || bytes.size > most)) {
        entry->is_folder = true;
        entry->obstacle = file_too_large(unpacking->work, most);
    } else if (inner) {
        unpack_inner(unpacking, entry, bytes);
    }
    if (!entry->is_folder && size <= MOST_ANSWER_BYTES && bytes.size <= MOST_ANSWER_BYTES) {
        keep(unpacking, entry, bytes);
    }
    return true;
}

static bool is_zip(struct archive *archive) {
    return (archive_format(archive) & ARCHIVE_FORMAT_BASE_MASK) == ARCHIVE_FORMAT_ZIP;
}

// The members of a zip stand alone, so in a download a bad one costs only its owner.
static const char *lose(Unpacking *unpacking, Entry *entry, const char *reason) {
    if (unpacking->kind != PACKED_CLASS || !is_zip(unpacking->archive)) {
        return reason;
    }
    entry->obstacle = reason;
    entry->is_lost = true;
    unpacking->loss = reason;
    return NULL;
}

// This, add_member and read_member return NULL, or why the whole archive is refused.
static const char *fill_member(Unpacking *unpacking, Entry *entry, struct archive_entry *header) {
    mode_t type = archive_entry_filetype(header);
    entry->read = read_kept;
    if (type == AE_IFLNK || archive_entry_hardlink(header)) {
        entry->obstacle = "it is a link in an archive";
    } else if (type != AE_IFREG) {
        entry->obstacle = "it is not a plain file";
    } else if (archive_entry_is_encrypted(header)) {
        return lose(unpacking, entry, "the archive is encrypted with a password");
    } else if (!read_content(unpacking, entry, (uint64_t)archive_entry_size(header))) {
        return lose(unpacking, entry, damage(unpacking));
    } else {
        unpacking->any_read = true;
    }
    return NULL;
}

// NULL unless the path leads into a student's folder in a download.
static Share *share_of(Unpacking *unpacking, MemberPath path) {
    Work *work = unpacking->work;
    uint32_t depth = unpacking->wrappers.parts.count + 1;
    if (unpacking->kind != PACKED_CLASS || path.parts.count <= depth) {
        return NULL;
    }
    path = (MemberPath){path.parts, .is_folder = true};
    path.parts.count = depth;
    uint32_t number = intern_string(work, &unpacking->owners, path.parts.items[depth - 1]);
    if (number == unpacking->shares.count) {
        Share share = {members_add(work, &unpacking->members, &path)};
        VEC_PUSH(work, unpacking->shares, share);
    }
    return &unpacking->shares.items[number];
}

static void close_if_past_limit(Work *work, const Share *share) {
    if (share->entries > MOST_ENTRIES) {
        entry_close(share->folder, too_many_entries(work));
    } else if (share->archives > MOST_ARCHIVES) {
        entry_close(share->folder, too_many_archives(work));
    } else if (share->bytes > (uint64_t)MOST_SHARE_MIB * MEBIBYTE) {
        entry_close(
            share->folder,
            string_format(work, "it holds more than the limit of %d MiB of text", MOST_SHARE_MIB));
    }
}

static const char *add_member(Unpacking *unpacking, const MemberPath *path,
                              struct archive_entry *header) {
    Share *share = share_of(unpacking, *path);
    if (share && share->folder->obstacle) {
        return NULL;
    }
    uint32_t entries = unpacking->members.entries.count;
    uint64_t bytes = unpacking->kept + unpacking->inner_bytes;
    Entry *entry = members_add(unpacking->work, &unpacking->members, path);
    bool is_file = entry && !entry->is_folder && !entry->obstacle;
    const char *reason = is_file ? fill_member(unpacking, entry, header) : NULL;
    if (share) {
        share->entries += unpacking->members.entries.count - entries;
        share->archives += is_file && entry->is_folder;
        share->bytes += unpacking->kept + unpacking->inner_bytes - bytes;
        close_if_past_limit(unpacking->work, share);
    }
    return reason;
}

static const char *read_member(Unpacking *unpacking, struct archive_entry *header) {
    const Allowance *most = &allowances[unpacking->kind];
    const char *name = archive_entry_pathname(header);
    if (!name) {
        return "a name in the archive cannot be decoded, as happens where no UTF-8 locale is "
               "installed";
    }
    if (string_equal(name, "[Content_Types].xml") || string_equal(name, "mimetype") ||
        string_equal(name, "Index/Document.iwa")) {
        unpacking->is_office = true;
    }
    // A zip passes over a large file for nothing, so that need not count against the class.
    if (unpacking->kind != PACKED_CLASS || !is_zip(unpacking->archive)) {
        uint64_t size = (uint64_t)archive_entry_size(header);
        uint64_t room = (uint64_t)most->unpacked_mib * MEBIBYTE;
        if (size > room || unpacking->unpacked + size > room) {
            return past_limit(unpacking, most->unpacked_mib, "MiB when unpacked");
        }
        unpacking->unpacked += size;
    }
    MemberPath path =
        member_path(&unpacking->scratch, name, archive_entry_filetype(header) == AE_IFDIR);
    if (unpacking->surveying) {
        wrappers_add(unpacking->work, &unpacking->wrappers, &path);
        return NULL;
    }
    const char *reason = add_member(unpacking, &path, header);
    bool too_much = unpacking->kept > (uint64_t)most->kept_mib * MEBIBYTE;
    return too_much ? past_limit(unpacking, most->kept_mib, "MiB of text") : reason;
}

// libarchive takes a tar that stops between two members for a whole one.
static bool lacks_end(struct archive *archive) {
    return (archive_format(archive) & ARCHIVE_FORMAT_BASE_MASK) == ARCHIVE_FORMAT_TAR &&
           archive_filter_bytes(archive, 0) - archive_read_header_position(archive) < TAR_BLOCK;
}

static const char *read_members(Unpacking *unpacking) {
    const Allowance *most = &allowances[unpacking->kind];
    for (uint32_t count = 0;
         count <= most->headers && unpacking->members.entries.count <= most->entries; count++) {
        struct archive_entry *header = NULL;
        int status = archive_read_next_header(unpacking->archive, &header);
        if (status == ARCHIVE_EOF && unpacking->loss && !unpacking->any_read) {
            return unpacking->loss;
        }
        if (status == ARCHIVE_EOF) {
            return lacks_end(unpacking->archive) ? damage(unpacking) : NULL;
        }
        if (status != ARCHIVE_OK && status != ARCHIVE_WARN) {
            return damage(unpacking);
        }
        WorkMark mark = work_mark(&unpacking->scratch);
        const char *reason = read_member(unpacking, header);
        work_release(&unpacking->scratch, mark);
        if (reason) {
            return reason;
        }
    }
    return past_limit(unpacking, most->entries, "files");
}

// A zip is read by the directory at its end, so one that is cut short does not open.
static const char *read_archive(Unpacking *unpacking, int file, Bytes bytes) {
    struct archive *archive = unpacking->archive;
    // Anything but ARCHIVE_OK means that libarchive would start an outside program.
    if (archive_read_support_filter_gzip(archive) != ARCHIVE_OK ||
        archive_read_support_filter_bzip2(archive) != ARCHIVE_OK ||
        archive_read_support_filter_xz(archive) != ARCHIVE_OK) {
        return "libarchive was built without gzip, bzip2 or xz";
    }
    (void)archive_read_support_format_zip_seekable(archive);
    (void)archive_read_support_format_tar(archive);
    int status = file >= 0 ? archive_read_open_fd(archive, file, HEAD_BYTES)
                           : archive_read_open_memory(archive, bytes.bytes, bytes.size);
    return status == ARCHIVE_OK ? read_members(unpacking) : damage(unpacking);
}

static const char *read_pass(Unpacking *unpacking, int file, Bytes bytes) {
    unpacking->archive = archive_read_new();
    if (!unpacking->archive) {
        work_stop(unpacking->work, LIMIT_MEMORY);
    }
    if (file >= 0) {
        (void)lseek(file, 0, SEEK_SET);
    }
    unpacking->unpacked = 0;
    const char *reason = read_archive(unpacking, file, bytes);
    (void)archive_read_free(unpacking->archive);
    return reason;
}

// Reads from `file`, or from `bytes` if that is negative.
static void unpack(Work *work, Entry *entry, PackedKind kind, int file, Bytes bytes) {
    WorkMark mark = work_mark(work);
    Entry folder = {.name = entry->name, .path = entry->path, .is_folder = true};
    Unpacking unpacking = {work, kind, .members.top = &folder,
                           .scratch = work_new(BUDGET_UNLIMITED)};
    unpacking.surveying = kind == PACKED_CLASS;
    const char *reason = read_pass(&unpacking, file, bytes);
    if (!reason && unpacking.surveying) {
        unpacking.surveying = false;
        reason = read_pass(&unpacking, file, bytes);
    }
    if (unpacking.is_office) {
        work_release(work, mark);
    } else if (reason) {
        reason = string_copy(&unpacking.scratch, reason);
        work_release(work, mark);
        entry->is_folder = true;
        entry->obstacle = string_copy(work, reason);
    } else {
        members_sort(&unpacking.members);
        *entry = folder;
    }
    work_free(&unpacking.scratch);
}

// libarchive gives names in the thread's locale, and drops those that it cannot spell there.
static locale_t utf8_locale(void) {
    static const char *const names[] = {"C.UTF-8", "en_US.UTF-8", "UTF-8"};
    locale_t locale = (locale_t)0;
    for (size_t i = 0; i < COUNT_OF(names) && !locale; i++) {
        locale = newlocale(LC_CTYPE_MASK, names[i], (locale_t)0);
    }
    return locale;
}

void packed_open(Work *work, Entry *entry, const char *path, PackedKind kind) {
    struct stat status;
    if (stat(path, &status) != 0 || !S_ISREG(status.st_mode)) {
        return;
    }
    int file = open(path, O_RDONLY | O_NONBLOCK | O_NOCTTY | O_CLOEXEC);
    if (file < 0) {
        return; // reading it as a file gives the cause
    }
    char head[TAR_BLOCK + 1] = "";
    ssize_t size = pread(file, head, TAR_BLOCK, 0);
    if (size > 0 && looks_packed((Bytes){head, (size_t)size})) {
        locale_t locale = utf8_locale();
        locale_t before = uselocale(locale);
        unpack(work, entry, kind, file, (Bytes){"", 0});
        (void)uselocale(before);
        if (locale) {
            freelocale(locale);
        }
    }
    (void)close(file);
}
