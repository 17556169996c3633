// What comes from students and course systems. The first byte picks a file (in any encoding, and
// perhaps HTML, JFLAP or an answer sheet), a table, or a download.
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "marker/report/fill/fill.h"
#include "tests/fuzz/marking.h"
#include "tests/support/marked_class.h"

enum { AS_FILE, AS_TABLE, AS_DOWNLOAD, READER_COUNT };

static Entry *child_named(Work *work, Entry *folder, const char *name) {
    Entries *children = &folder->children;
    uint32_t at = 0;
    while (at < children->count && strcmp(children->items[at]->name, name) < 0) {
        at++;
    }
    if (at < children->count && string_equal(children->items[at]->name, name)) {
        return (Entry *)children->items[at];
    }
    Entry *child = NEW(work, Entry);
    child->name = name;
    child->path = *folder->path ? string_format(work, "%s/%s", folder->path, name) : name;
    VEC_PUSH(work, *children, child);
    for (uint32_t i = children->count - 1; i > at; i--) {
        children->items[i] = children->items[i - 1];
    }
    children->items[at] = child;
    return child;
}

static void add_file(Work *work, Entry *top, const char *path, const Bytes *content) {
    Entry *entry = top;
    for (uint32_t depth = 0; depth < MOST_DEPTH && *path && *path != '/'; depth++) {
        size_t size = strcspn(path, "/");
        entry->is_folder = true;
        entry = child_named(work, entry, name_decode(work, string_slice(work, path, size)));
        path += size + (path[size] == '/');
    }
    entry->read = read_kept;
    entry->origin = content;
}

static void read_file(Work *work, Bytes bytes) {
    Document document = document_from_bytes(work, bytes);
    require_text(document.refusal ? document.refusal : document.source.text);
    Entry top = {.name = "ada", .path = "", .is_folder = true};
    add_file(work, &top, "answers.txt", &bytes);
    fuzz_mark_student(work, &top);
}

// A roster and a gradebook are both read as CSV.
static void read_table(Work *work, Bytes bytes) {
    static const char *const ids[] = {"4711", "ada", "ben@example.org"};
    const MarkedClass *marked = marked_class_new(work, "Sheet 1", ids, COUNT_OF(ids));
    Submissions submissions = {0};
    for (size_t s = 0; s < COUNT_OF(ids); s++) {
        VEC_PUSH(work, submissions.students, (Submission){.id = ids[s], .report_name = ids[s]});
    }
    Roster roster = {0};
    const char *fault = roster_load(work, fuzz_file(bytes), &roster);
    require_text(fault);
    if (!fault) {
        Attendance attendance = attendance_take(work, &roster, &submissions);
        require_texts(&attendance.ambiguous);
    }
    const Fill *fill = fill_load(work, fuzz_file(bytes), NULL, marked->rubric, &submissions);
    if (fill) {
        char *written = NULL;
        size_t size = 0;
        FILE *out = open_memstream(&written, &size);
        REQUIRE(out);
        fill_print(work, out, fill, marked);
        fill_summary_print(work, out, fill, marked);
        fclose(out);
        free(written);
    }
}

static void read_download(Work *work, Bytes bytes) {
    Listing listing = listing_read(work, bytes);
    Entry top = {.name = "class", .path = "", .is_folder = true};
    for (uint32_t i = 0; i < listing.paths.count; i++) {
        add_file(work, &top, listing.paths.items[i], &listing.content);
    }
    fuzz_mark_class(work, &top);
}

void fuzz_one(Work *work, uint8_t choice, Bytes rest) {
    static void (*const readers[READER_COUNT])(Work *, Bytes) = {
        [AS_FILE] = read_file, [AS_TABLE] = read_table, [AS_DOWNLOAD] = read_download};
    readers[choice % READER_COUNT](work, rest);
}
