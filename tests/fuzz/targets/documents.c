// What comes from students and course systems. The first byte picks a file (in any encoding, and
// perhaps HTML, JFLAP or an answer sheet), a table, or a download.
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "marker/grading/student.h"
#include "marker/report/fill/fill.h"
#include "tests/fuzz/fuzz.h"
#include "tests/support/marked_class.h"

enum { AS_FILE, AS_TABLE, AS_DOWNLOAD, READER_COUNT };

static const char *read_entry(Work *work, const Entry *entry, size_t most, Bytes *bytes) {
    *bytes = *(const Bytes *)entry->origin;
    return bytes->size > most ? file_too_large(work, most) : NULL;
}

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
    entry->read = read_entry;
    entry->origin = content;
}

static const Rubric *small_rubric(Work *work) {
    static const char *const ids[] = {"q1", "q2", "q3b"};
    Rubric *rubric = NEW(work, Rubric);
    for (size_t q = 0; q < COUNT_OF(ids); q++) {
        Question *question = COPY_ARRAY(work, Question, prepared_question((uint8_t)q), 1);
        question->id = ids[q];
        question->budget = FUZZ_BUDGET;
        VEC_PUSH(work, rubric->questions, question);
    }
    return rubric;
}

static void mark(Work *work, const Rubric *rubric, const Submission *submission) {
    require_text(submission->id);
    require_text(submission->identity.name);
    require_text(submission->identity.email);
    REQUIRE(!strchr(submission->report_name, '/') && submission->report_name[0] != '.');
    Matching matching = match_files(work, rubric, submission->files);
    Work scratch = work_new(BUDGET_UNLIMITED);
    MarkedStudent student = mark_student(work, &scratch, NULL, rubric, submission, &matching);
    work_free(&scratch);
    for (uint32_t q = 0; q < rubric->questions.count; q++) {
        require_sound(rubric->questions.items[q], &student.answers[q].result);
        require_text(student.answers[q].source.text);
    }
}

static void read_file(Work *work, Bytes bytes) {
    Document document = document_from_bytes(work, bytes);
    require_text(document.refusal ? document.refusal : document.source.text);
    Entry top = {.name = "ada", .path = "", .is_folder = true};
    add_file(work, &top, "answers.txt", &bytes);
    Submission submission = submission_of_one(work, &top);
    mark(work, small_rubric(work), &submission);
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

// One path a line. After a blank line comes what each of the files holds.
static void read_download(Work *work, Bytes bytes) {
    const char *blank = strstr(bytes.bytes, "\n\n");
    size_t start = blank ? (size_t)(blank - bytes.bytes) + 2 : bytes.size;
    Bytes content = {bytes.bytes + start, bytes.size - start};
    Entry top = {.name = "class", .path = "", .is_folder = true};
    for (const char *line = bytes.bytes; *line && *line != '\n';) {
        size_t size = strcspn(line, "\n");
        add_file(work, &top, string_slice(work, line, size), &content);
        line += size + (line[size] == '\n');
    }
    const Rubric *rubric = small_rubric(work);
    Submissions submissions = submissions_of_tree(work, rubric, &top);
    require_texts(&submissions.loose);
    for (uint32_t s = 0; s < submissions.students.count; s++) {
        mark(work, rubric, &submissions.students.items[s]);
    }
}

void fuzz_one(Work *work, uint8_t choice, Bytes rest) {
    static void (*const readers[READER_COUNT])(Work *, Bytes) = {
        [AS_FILE] = read_file, [AS_TABLE] = read_table, [AS_DOWNLOAD] = read_download};
    readers[choice % READER_COUNT](work, rest);
}
