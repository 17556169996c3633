// results.json, one answer a line. jansson encodes each answer alone and the frame is written round
// them, so memory does not grow with the class.
#include <jansson.h>
#include <stdlib.h>
#include <string.h>

#include "marker/report/formats.h"
#include "marker/report/terminal.h"

// Enough for any mark, and few enough that 0.1 is not written as 0.10000000000000001.
enum { MARK_DIGITS = 15 };

// The encoders return NULL when memory runs out; jansson passes that up to print_value.
static json_t *encode_string(Work *work, const char *string) {
    if (!string) {
        return json_null();
    }
    json_t *value = json_string(string);
    return value ? value : json_string(printable(work, string));
}

static json_t *encode_marks(Marks marks) {
    if (marks % ONE_MARK == 0) {
        return json_integer(marks / ONE_MARK);
    }
    return json_real((double)marks / ONE_MARK);
}

static json_t *encode_number(uint32_t number, bool present) {
    return present ? json_integer(number) : json_null();
}

static json_t *append(json_t *array, json_t *item) {
    if (json_array_append_new(array, item) != 0) {
        json_decref(array);
        return NULL;
    }
    return array;
}

static json_t *encode_strings(Work *work, const Strings *strings) {
    json_t *array = json_array();
    for (uint32_t i = 0; i < strings->count; i++) {
        array = append(array, encode_string(work, strings->items[i]));
    }
    return array;
}

typedef struct {
    const char *key;
    json_t *value;
} Member;

static json_t *encode_object(const Member *members, size_t count) {
    json_t *object = json_object();
    for (size_t i = 0; i < count; i++) {
        if (json_object_set_new_nocheck(object, members[i].key, members[i].value) != 0) {
            json_decref(object);
            object = NULL;
        }
    }
    return object;
}

static json_t *encode_messages(Work *work, const Messages *messages) {
    json_t *array = json_array();
    for (uint32_t i = 0; i < messages->count; i++) {
        const Message *message = &messages->items[i];
        Span span = message->span;
        const Member members[] = {
            {"level", json_string(level_name(message->level))},
            {"line", encode_number(span.line, span.line > 0)},
            {"column", encode_number(span.column, span.line > 0 && span.column > 0)},
            {"text", encode_string(work, message->text)},
            {"mend", encode_string(work, message->mend)},
        };
        array = append(array, encode_object(members, COUNT_OF(members)));
    }
    return array;
}

static json_t *encode_override(Work *work, const MarkedAnswer *answer) {
    const MarkOverride *override = &answer->override;
    if (override->scope == OVERRIDE_NONE) {
        return json_null();
    }
    bool undecided = answer->result.verdict == VERDICT_UNDECIDED;
    const Member members[] = {
        {"by", json_string(override->scope == OVERRIDE_BY_GROUP ? "group" : "student")},
        {"automatic", undecided ? json_null() : encode_marks(override->automatic)},
        {"deduction", encode_marks(override->deduction)},
        {"feedback", encode_string(work, override->feedback)},
    };
    return encode_object(members, COUNT_OF(members));
}

static json_t *encode_answer(Work *work, const Question *question, const MarkedAnswer *answer) {
    const Result *result = &answer->result;
    const Member members[] = {
        {"id", encode_string(work, question->id)},
        {"verdict", json_string(verdict_name(result->verdict))},
        {"score", encode_marks(result->score)},
        {"max", encode_marks(question->marks)},
        {"file", encode_string(work, answer->file)},
        {"answer", encode_string(work, answer->fingerprint)},
        {"proved", json_boolean(result->proved)},
        {"checked_up_to", encode_number(result->checked_up_to, result->checked_up_to != NONE)},
        {"review", json_boolean(result->review)},
        {"override", encode_override(work, answer)},
        {"method", encode_string(work, result->method)},
        {"group", encode_string(work, result->group)},
        {"wrongly_accepted", encode_strings(work, &result->wrongly_accepted)},
        {"wrongly_rejected", encode_strings(work, &result->wrongly_rejected)},
        {"violations", encode_strings(work, &result->violations)},
        {"messages", encode_messages(work, &result->messages)},
    };
    return encode_object(members, COUNT_OF(members));
}

// Prints `before` and then the value, which it frees.
static void print_value(Work *work, FILE *out, const char *before, json_t *value) {
    char *text = json_dumps(value, JSON_ENCODE_ANY | JSON_REAL_PRECISION(MARK_DIGITS));
    json_decref(value);
    if (!text) {
        work_stop(work, LIMIT_MEMORY);
    }
    fputs(before, out);
    // GitHub Actions obeys `##[` anywhere in a log, so its bracket is written as an escape.
    const char *rest = text;
    for (const char *at = strstr(rest, "##["); at; at = strstr(rest, "##[")) {
        fprintf(out, "%.*s##\\u005b", (int)(at - rest), rest);
        rest = at + strlen("##[");
    }
    fputs(rest, out);
    free(text);
}

void json_string_print(Work *work, FILE *out, const char *before, const char *string) {
    print_value(work, out, before, encode_string(work, string));
}

static void print_student(Work *work, FILE *out, const Rubric *rubric,
                          const MarkedStudent *student) {
    print_value(work, out, "  {\"id\": ", encode_string(work, student->id));
    const Identity *identity = &student->identity;
    print_value(work, out,
                ", \"name\": ", encode_string(work, identity->name ? identity->name : student->id));
    print_value(work, out, ", \"system_id\": ", encode_string(work, identity->system_id));
    print_value(work, out, ", \"late\": ", json_boolean(identity->late));
    print_value(work, out, ", \"score\": ", encode_marks(student_score(rubric, student)));
    print_value(work, out, ", \"max\": ", encode_marks(rubric->total));
    fputs(", \"questions\": [", out);
    for (uint32_t q = 0; q < rubric->questions.count; q++) {
        print_value(work, out, q ? ",\n    " : "\n    ",
                    encode_answer(work, rubric->questions.items[q], &student->answers[q]));
    }
    fputs("\n  ]}", out);
}

static json_t *encode_attendance(Work *work, const Attendance *attendance) {
    if (!attendance) {
        return json_null();
    }
    json_t *absent = json_array();
    for (uint32_t i = 0; i < attendance->absent.count; i++) {
        const Enrolled *person = &attendance->absent.items[i];
        const Member members[] = {
            {"name", encode_string(work, person->name)},
            {"ids", encode_strings(work, &person->ids)},
        };
        absent = append(absent, encode_object(members, COUNT_OF(members)));
    }
    const Member members[] = {
        {"absent", absent},
        {"unlisted", encode_strings(work, &attendance->unlisted)},
        {"ambiguous", encode_strings(work, &attendance->ambiguous)},
    };
    return encode_object(members, COUNT_OF(members));
}

void results_json_print(Work *work, FILE *out, const MarkedClass *marked) {
    print_value(work, out,
                "{\"version\": 1, \"title\": ", encode_string(work, marked->rubric->title));
    print_value(work, out, ", \"layout\": ", json_string(layout_name(marked->layout)));
    print_value(work, out, ", \"unowned\": ", encode_strings(work, &marked->loose));
    print_value(work, out, ", \"roster\": ", encode_attendance(work, marked->attendance));
    fputs(", \"students\": [", out);
    for (uint32_t s = 0; s < marked->students.count; s++) {
        WorkMark mark = work_mark(work);
        fputs(s ? ",\n" : "\n", out);
        print_student(work, out, marked->rubric, &marked->students.items[s]);
        work_release(work, mark);
    }
    fputs("\n]}\n", out);
}
