// Archives, as a student's or as a class's. Checksums would turn nearly every mutant of a real
// archive away, so most inputs are listings, which are packed first. There a path that ends in `/`
// is a folder, `@` starts a link, and `!` starts an archive of the paths that follow.
#include <archive.h>
#include <archive_entry.h>
#include <string.h>

#include "marker/intake/packed.h"
#include "tests/fuzz/marking.h"

typedef enum { AS_IT_STANDS, AS_TAR, AS_ZIP, PACKING_COUNT } Packing;

enum { MOST_NESTING = 2, MOST_PATHS = 40 };

typedef struct {
    Work *work;
    Text bytes;
} Sink;

static la_ssize_t add_bytes(struct archive *archive, void *context, const void *bytes,
                            size_t size) {
    (void)archive;
    Sink *sink = context;
    text_add_bytes(sink->work, &sink->bytes, bytes, size);
    return (la_ssize_t)size;
}

// libarchive refuses some paths, and then the member is left out.
static void add_member(struct archive *archive, const char *path, Bytes content) {
    struct archive_entry *header = archive_entry_new();
    bool is_folder = path[strlen(path) - 1] == '/';
    archive_entry_copy_pathname(header, path + (path[1] && is_one_of(*path, "@!")));
    archive_entry_set_filetype(header, is_folder ? AE_IFDIR : *path == '@' ? AE_IFLNK : AE_IFREG);
    archive_entry_copy_symlink(header, *path == '@' && !is_folder ? "q1.txt" : NULL);
    archive_entry_set_size(header, (la_int64_t)content.size);
    if (archive_write_header(archive, header) >= ARCHIVE_WARN) {
        (void)archive_write_data(archive, content.bytes, content.size);
    }
    archive_entry_free(header);
}

static Bytes pack(Work *work, const Listing *listing, Packing packing, uint32_t first,
                  uint32_t depth) {
    Sink sink = {work};
    struct archive *archive = archive_write_new();
    REQUIRE(archive_write_set_format_by_name(archive, packing == AS_ZIP ? "zip" : "gnutar") == 0);
    REQUIRE(packing != AS_ZIP || archive_write_zip_set_compression_store(archive) == 0);
    REQUIRE(archive_write_set_bytes_per_block(archive, 0) == 0);
    REQUIRE(archive_write_open(archive, &sink, NULL, add_bytes, NULL) == 0);
    bool nested = depth == MOST_NESTING;
    for (uint32_t i = first; i < listing->paths.count && i < MOST_PATHS; i++) {
        const char *path = listing->paths.items[i];
        bool nests = *path == '!' && !nested;
        nested = nested || nests;
        add_member(archive, path,
                   nests ? pack(work, listing, packing, i + 1, depth + 1) : listing->content);
    }
    (void)archive_write_free(archive);
    return (Bytes){text_string(&sink.bytes), sink.bytes.count};
}

// Names are in order and fit to be shown, and none leads out of its folder.
static void require_tidy(const Entry *folder) {
    require_text(folder->obstacle);
    for (uint32_t i = 0; i < folder->children.count; i++) {
        const Entry *entry = folder->children.items[i];
        require_text(entry->path);
        REQUIRE(*entry->name && !strchr(entry->name, '/') && !string_equal(entry->name, ".."));
        REQUIRE(i == 0 || strcmp(folder->children.items[i - 1]->name, entry->name) <= 0);
        REQUIRE(entry->is_folder || entry->obstacle || entry->read);
        require_tidy(entry);
    }
}

void fuzz_one(Work *work, uint8_t choice, Bytes rest) {
    PackedKind kind = choice % 2 ? PACKED_STUDENT : PACKED_CLASS;
    Packing packing = (Packing)(choice / 2 % PACKING_COUNT);
    Listing listing = listing_read(work, rest);
    Bytes bytes = packing == AS_IT_STANDS ? rest : pack(work, &listing, packing, 0, 0);
    Entry top = {.name = "work.zip", .path = ""};
    packed_open(work, &top, fuzz_file(bytes), kind);
    require_tidy(&top);
    if (top.is_folder && kind == PACKED_STUDENT) {
        fuzz_mark_student(work, &top);
    } else if (top.is_folder && !top.obstacle) {
        fuzz_mark_class(work, &top);
    }
}
