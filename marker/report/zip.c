// A zip through libarchive. Files are streamed, so memory does not grow with them.
#include "marker/report/zip.h"

#include <archive.h>
#include <archive_entry.h>
#include <errno.h>
#include <locale.h>
#include <string.h>
#include <sys/stat.h>

#include "marker/report/files.h"

enum { CHUNK_BYTES = 16384, FILE_MODE = 0644, PROGRAM_MODE = 0755 };

// An entry is given no time, which a zip shows as its earliest, so every run writes the same bytes.
static bool add_header(struct archive *zip, const ZipMember *member, la_int64_t size) {
    struct archive_entry *entry = archive_entry_new();
    if (!entry) {
        return false;
    }
    archive_entry_set_pathname(entry, member->name);
    archive_entry_set_filetype(entry, AE_IFREG);
    archive_entry_set_perm(entry, member->executable ? PROGRAM_MODE : FILE_MODE);
    archive_entry_set_size(entry, size);
    bool written = archive_write_header(zip, entry) >= ARCHIVE_WARN;
    archive_entry_free(entry);
    return written;
}

static bool add_bytes(struct archive *zip, const char *bytes, size_t size) {
    return size == 0 || archive_write_data(zip, bytes, size) == (la_ssize_t)size;
}

static bool add_member(struct archive *zip, const ZipMember *member) {
    if (!member->path) {
        size_t size = strlen(member->text);
        return add_header(zip, member, (la_int64_t)size) && add_bytes(zip, member->text, size);
    }
    FILE *in = fopen(member->path, "r");
    if (!in) {
        return false;
    }
    struct stat status;
    bool written = fstat(fileno(in), &status) == 0 && add_header(zip, member, status.st_size);
    char chunk[CHUNK_BYTES];
    while (written && !feof(in) && !ferror(in)) {
        written = add_bytes(zip, chunk, fread(chunk, 1, sizeof chunk, in));
    }
    return stream_close(in) && written;
}

// libarchive flags names as UTF-8 only in such a locale.
bool zip_write(FILE *out, const ZipMembers *members) {
    locale_t utf8 = newlocale(LC_CTYPE_MASK, "C.UTF-8", (locale_t)0);
    locale_t before = uselocale(utf8);
    struct archive *zip = archive_write_new();
    bool written = zip && archive_write_set_format_zip(zip) == ARCHIVE_OK &&
                   archive_write_set_bytes_in_last_block(zip, 1) == ARCHIVE_OK &&
                   archive_write_open_FILE(zip, out) == ARCHIVE_OK;
    for (uint32_t i = 0; written && i < members->count; i++) {
        written = add_member(zip, &members->items[i]);
    }
    written = written && archive_write_close(zip) == ARCHIVE_OK;
    int cause = errno;
    archive_write_free(zip);
    uselocale(before);
    if (utf8) {
        freelocale(utf8);
    }
    errno = cause;
    return written;
}
