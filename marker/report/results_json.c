// results.json, one answer a line, written a student at a time so that memory does not grow with
// the class. The shape is fixed, so it is written directly; jansson encodes the strings that need
// escapes, and fractions.
#include <jansson.h>
#include <stdlib.h>
#include <string.h>

#include "marker/report/formats.h"
#include "marker/report/terminal.h"

// Enough for any mark, and few enough that 0.1 is not written as 0.10000000000000001.
enum { MARK_DIGITS = 15 };

// Gathers small pieces, because a call of the stream for each takes much longer.
typedef struct {
    Work *work;
    FILE *out;
    size_t size;
    char pending[4096];
} Writer;

static void flush(Writer *writer) {
    (void)fwrite(writer->pending, 1, writer->size, writer->out);
    writer->size = 0;
}

static inline void put_bytes(Writer *writer, const char *bytes, size_t size) {
    if (size > sizeof writer->pending - writer->size) {
        flush(writer);
        (void)fwrite(bytes, 1, size, writer->out);
        return;
    }
    memcpy(writer->pending + writer->size, bytes, size);
    writer->size += size;
}

static inline void put(Writer *writer, const char *text) {
    put_bytes(writer, text, strlen(text));
}

static void put_digits(Writer *writer, uint64_t number) {
    if (number >= 10) {
        put_digits(writer, number / 10);
    }
    put_bytes(writer, &"0123456789"[number % 10], 1);
}

// Frees the value, which is NULL if memory ran out.
static void put_encoded(Writer *writer, json_t *value) {
    char *text = json_dumps(value, JSON_ENCODE_ANY | JSON_REAL_PRECISION(MARK_DIGITS));
    json_decref(value);
    if (!text) {
        work_stop(writer->work, LIMIT_MEMORY);
    }
    // GitHub Actions obeys `##[` anywhere in a log, so its bracket is written as an escape.
    const char *rest = text;
    for (const char *at = strstr(rest, "##["); at; at = strstr(rest, "##[")) {
        put_bytes(writer, rest, (size_t)(at - rest));
        put(writer, "##\\u005b");
        rest = at + strlen("##[");
    }
    put(writer, rest);
    free(text);
}

static bool is_plain(const char *string) {
    while (*string >= ' ' && *string <= '~' && *string != '"' && *string != '\\' &&
           *string != '#') {
        string++;
    }
    return *string == '\0';
}

// Each of these writes `before`, and then a value.

static void put_string(Writer *writer, const char *before, const char *string) {
    put(writer, before);
    if (!string) {
        put(writer, "null");
    } else if (is_plain(string)) {
        put(writer, "\"");
        put(writer, string);
        put(writer, "\"");
    } else {
        json_t *value = json_string(string);
        put_encoded(writer, value ? value : json_string(printable(writer->work, string)));
    }
}

static void put_boolean(Writer *writer, const char *before, bool value) {
    put(writer, before);
    put(writer, value ? "true" : "false");
}

static void put_number(Writer *writer, const char *before, uint32_t number, bool present) {
    put(writer, before);
    if (present) {
        put_digits(writer, number);
    } else {
        put(writer, "null");
    }
}

static void put_marks(Writer *writer, const char *before, Marks marks) {
    put(writer, before);
    if (marks >= 0 && marks % ONE_MARK == 0) {
        put_digits(writer, (uint64_t)(marks / ONE_MARK));
    } else {
        put_encoded(writer, json_real((double)marks / ONE_MARK));
    }
}

static void put_strings(Writer *writer, const char *before, const Strings *strings) {
    put(writer, before);
    put(writer, "[");
    for (uint32_t i = 0; i < strings->count; i++) {
        put_string(writer, i ? ", " : "", strings->items[i]);
    }
    put(writer, "]");
}

static void put_messages(Writer *writer, const char *before, const Messages *messages) {
    put(writer, before);
    put(writer, "[");
    for (uint32_t i = 0; i < messages->count; i++) {
        const Message *message = &messages->items[i];
        Span span = message->span;
        put(writer, i ? ", " : "");
        put_string(writer, "{\"level\": ", level_name(message->level));
        put_number(writer, ", \"line\": ", span.line, span.line > 0);
        put_number(writer, ", \"column\": ", span.column, span.line > 0 && span.column > 0);
        put_string(writer, ", \"text\": ", message->text);
        put_string(writer, ", \"mend\": ", message->mend);
        put(writer, "}");
    }
    put(writer, "]");
}

static void put_override(Writer *writer, const char *before, const MarkedAnswer *answer) {
    const MarkOverride *override = &answer->override;
    put(writer, before);
    if (override->scope == OVERRIDE_NONE) {
        put(writer, "null");
        return;
    }
    put_string(writer, "{\"by\": ", override->scope == OVERRIDE_BY_GROUP ? "group" : "student");
    if (answer->result.verdict == VERDICT_UNDECIDED) {
        put(writer, ", \"automatic\": null");
    } else {
        put_marks(writer, ", \"automatic\": ", override->automatic);
    }
    put_marks(writer, ", \"deduction\": ", override->deduction);
    put_string(writer, ", \"feedback\": ", override->feedback);
    put(writer, "}");
}

static void put_answer(Writer *writer, const char *before, const Question *question,
                       const MarkedAnswer *answer) {
    const Result *result = &answer->result;
    put(writer, before);
    put_string(writer, "{\"id\": ", question->id);
    put_string(writer, ", \"verdict\": ", verdict_name(result->verdict));
    put_marks(writer, ", \"score\": ", result->score);
    put_marks(writer, ", \"max\": ", question->marks);
    put_string(writer, ", \"file\": ", answer->file);
    put_string(writer, ", \"answer\": ", answer->fingerprint);
    put_boolean(writer, ", \"proved\": ", result->proved);
    put_number(writer, ", \"checked_up_to\": ", result->checked_up_to,
               result->checked_up_to != NONE);
    put_boolean(writer, ", \"review\": ", result->review);
    put_override(writer, ", \"override\": ", answer);
    put_string(writer, ", \"method\": ", result->method);
    put_string(writer, ", \"group\": ", result->group);
    put_strings(writer, ", \"wrongly_accepted\": ", &result->wrongly_accepted);
    put_strings(writer, ", \"wrongly_rejected\": ", &result->wrongly_rejected);
    put_strings(writer, ", \"violations\": ", &result->violations);
    put_messages(writer, ", \"messages\": ", &result->messages);
    put(writer, "}");
}

static void put_student(Writer *writer, const char *before, const Rubric *rubric,
                        const MarkedStudent *student) {
    const Identity *identity = &student->identity;
    put(writer, before);
    put_string(writer, "{\"id\": ", student->id);
    put_string(writer, ", \"name\": ", identity->name ? identity->name : student->id);
    put_string(writer, ", \"system_id\": ", identity->system_id);
    put_boolean(writer, ", \"late\": ", identity->late);
    put_marks(writer, ", \"score\": ", student_score(rubric, student));
    put_marks(writer, ", \"max\": ", rubric->total);
    put(writer, ", \"questions\": [");
    for (uint32_t q = 0; q < rubric->questions.count; q++) {
        put_answer(writer, q ? ",\n    " : "\n    ", rubric->questions.items[q],
                   &student->answers[q]);
    }
    put(writer, "\n  ]}");
}

static void put_attendance(Writer *writer, const char *before, const Attendance *attendance) {
    put(writer, before);
    if (!attendance) {
        put(writer, "null");
        return;
    }
    put(writer, "{\"absent\": [");
    for (uint32_t i = 0; i < attendance->absent.count; i++) {
        const Enrolled *person = &attendance->absent.items[i];
        put(writer, i ? ", " : "");
        put_string(writer, "{\"name\": ", person->name);
        put_strings(writer, ", \"ids\": ", &person->ids);
        put(writer, "}");
    }
    put_strings(writer, "], \"unlisted\": ", &attendance->unlisted);
    put_strings(writer, ", \"ambiguous\": ", &attendance->ambiguous);
    put(writer, "}");
}

void json_string_print(Work *work, FILE *out, const char *before, const char *string) {
    Writer writer = {work, out};
    put_string(&writer, before, string);
    flush(&writer);
}

void results_json_print(Work *work, FILE *out, const MarkedClass *marked) {
    Writer *writer = &(Writer){work, out};
    put_string(writer, "{\"version\": 1, \"title\": ", marked->rubric->title);
    put_string(writer, ", \"layout\": ", layout_name(marked->layout));
    put_strings(writer, ", \"unowned\": ", &marked->loose);
    put_attendance(writer, ", \"roster\": ", marked->attendance);
    put(writer, ", \"students\": [");
    for (uint32_t s = 0; s < marked->students.count; s++) {
        WorkMark mark = work_mark(work);
        put_student(writer, s ? ",\n  " : "\n  ", marked->rubric, &marked->students.items[s]);
        work_release(work, mark);
    }
    put(writer, "\n]}\n");
    flush(writer);
}
