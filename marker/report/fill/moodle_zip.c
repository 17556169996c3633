// The zip for Moodle's "Upload multiple feedback files": a folder for each participant. The files
// are streamed from the staged reports, so memory does not grow with them.
#include <archive.h>
#include <archive_entry.h>
#include <errno.h>
#include <locale.h>
#include <string.h>
#include <sys/stat.h>

#include "marker/report/files.h"
#include "marker/report/fill/fill.h"

enum { CHUNK_BYTES = 16384, FILE_MODE = 0644 };

typedef struct {
    const char *name; // in the zip
    const char *path;
} Member;

typedef VEC(Member) Members;

// Moodle splits the folder's name at underscores, and ignores the person's name before the first.
static const char *member_name(Work *work, const BookRow *row, const char *extension) {
    const char *name = row->person.name ? row->person.name : "";
    name += strspn(name, ".~ ");
    Text text = {0};
    for (const char *at = *name ? name : "Participant"; *at; at++) {
        text_add_bytes(work, &text, strchr("_/\\:*?\"<>|", *at) ? "-" : at, 1);
    }
    text_addf(work, &text, "_%s_assignsubmission_file_/feedback.%s", row->system_id, extension);
    return text_string(&text);
}

// An entry is given no time, which a zip shows as its earliest, so every run writes the same bytes.
static bool add_member(struct archive *zip, const Member *member) {
    FILE *in = fopen(member->path, "r");
    if (!in) {
        return false;
    }
    struct stat status;
    struct archive_entry *entry = archive_entry_new();
    bool written = entry && fstat(fileno(in), &status) == 0;
    if (written) {
        archive_entry_set_pathname(entry, member->name);
        archive_entry_set_filetype(entry, AE_IFREG);
        archive_entry_set_perm(entry, FILE_MODE);
        archive_entry_set_size(entry, status.st_size);
        written = archive_write_header(zip, entry) >= ARCHIVE_WARN;
    }
    archive_entry_free(entry);
    char chunk[CHUNK_BYTES];
    while (written && !feof(in) && !ferror(in)) {
        size_t size = fread(chunk, 1, sizeof chunk, in);
        written = size == 0 || archive_write_data(zip, chunk, size) == (la_ssize_t)size;
    }
    return stream_close(in) && written;
}

// libarchive flags names as UTF-8 only in such a locale.
static bool write_zip(FILE *out, const Members *members) {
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

bool fill_zip_feedback(Work *work, Output *output, const Fill *fill, const MarkedClass *marked,
                       const char *extension) {
    Members members = {0};
    for (uint32_t r = 0; r < fill->book.rows.count; r++) {
        uint32_t student = fill->pairing.student_of[r];
        if (student != NONE) {
            const char *file =
                string_format(work, FEEDBACK_FOLDER "/%s.%s",
                              marked->students.items[student].report_name, extension);
            Member member = {member_name(work, &fill->book.rows.items[r], extension),
                             output_staged(work, output, file)};
            VEC_PUSH(work, members, member);
        }
    }
    FILE *out = output_create(work, output, FEEDBACK_ZIP);
    if (!out) {
        return false;
    }
    bool written = write_zip(out, &members) || output_fail(work, output, FEEDBACK_ZIP);
    return output_complete(work, output, FEEDBACK_ZIP, out) && written;
}
