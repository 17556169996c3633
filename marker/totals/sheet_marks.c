// Reads results.json with jansson, and trusts none of its shape. Linear.
#include "marker/totals/sheet_marks.h"

#include <jansson.h>

#include "marker/intake/file.h"
#include "marker/intake/students.h"
#include "marker/report/diagnostic.h"

enum { MOST_RESULTS_BYTES = 256 * MEBIBYTE };

typedef struct {
    const json_t *root;
    SheetMarks *sheet;
    const char *fault; // or NULL
} Decoding;

// NULL unless the member is a string with something in it.
static const char *get_string(Work *work, const json_t *object, const char *key) {
    const char *value = json_string_value(json_object_get(object, key));
    return value && *value ? name_decode(work, value) : NULL;
}

static bool get_thousandths(const json_t *object, const char *key, Marks *marks) {
    const json_t *value = json_object_get(object, key);
    double thousandths = json_number_value(value) * ONE_MARK;
    if (!json_is_number(value) || thousandths < 0 || thousandths > (double)MOST_TOTAL) {
        return false;
    }
    *marks = ((Marks)(thousandths * 2) + 1) / 2;
    return true;
}

// Moodle numbers its participants afresh for each assignment, so only their names last. Canvas's
// numbers are its own, and may equal somebody else's student number.
static void identify(Work *work, const json_t *object, const char *layout, StudentMarks *student) {
    const char *system_id = get_string(work, object, "system_id");
    const char *name = get_string(work, object, "name");
    bool moodle = layout && string_equal(layout, layout_name(LAYOUT_MOODLE));
    bool canvas = layout && string_equal(layout, layout_name(LAYOUT_CANVAS));
    student->name = name && !string_equal(name, student->id) ? name : NULL;
    student->stable_id = name ? name : student->id;
    if (system_id && !moodle) {
        student->stable_id = system_id;
    }
    student->key =
        string_format(work, "%s\t%s", canvas && system_id ? layout : "", student->stable_id);
}

static bool decode_answers(const json_t *answers, StudentMarks *student) {
    for (size_t q = 0; q < json_array_size(answers); q++) {
        const json_t *answer = json_array_get(answers, q);
        const char *verdict = json_string_value(json_object_get(answer, "verdict"));
        if (!verdict) {
            return false;
        }
        student->open |= string_equal(verdict, verdict_name(VERDICT_UNDECIDED)) &&
                         !json_is_object(json_object_get(answer, "override"));
        student->review |= json_is_true(json_object_get(answer, "review"));
    }
    return json_is_array(answers);
}

// Returns NULL, or what is wrong with the student.
static const char *decode_student(Work *work, const json_t *object, const char *layout,
                                  SheetMarks *sheet) {
    StudentMarks student = {.id = get_string(work, object, "id")};
    Marks most = 0;
    if (!student.id) {
        return "has no `id`";
    }
    if (!get_thousandths(object, "score", &student.score) ||
        !get_thousandths(object, "max", &most) || student.score > most) {
        return "needs a `score` from 0 to their `max`";
    }
    if (sheet->students.count > 0 && most != sheet->most) {
        return "has another `max` than the first";
    }
    if (!decode_answers(json_object_get(object, "questions"), &student)) {
        return "needs `questions`, each with a `verdict`";
    }
    identify(work, object, layout, &student);
    sheet->most = most;
    VEC_PUSH(work, sheet->students, student);
    return NULL;
}

static void decode_sheet(Work *work, void *context) {
    Decoding *decoding = context;
    const json_t *root = decoding->root;
    const json_t *students = json_object_get(root, "students");
    json_int_t version = json_integer_value(json_object_get(root, "version"));
    if (version > 1) {
        decoding->fault = string_format(
            work, "it has version %lld, and this automark reads version 1. Use a newer automark",
            (long long)version);
    } else if (version != 1 || json_array_size(students) == 0) {
        decoding->fault = "it lacks the `version` or the `students` that `automark grade` writes";
    }
    decoding->sheet->title = get_string(work, root, "title");
    const char *layout = get_string(work, root, "layout");
    for (size_t s = 0; !decoding->fault && s < json_array_size(students); s++) {
        const char *why =
            decode_student(work, json_array_get(students, s), layout, decoding->sheet);
        decoding->fault = why ? string_format(work, "student number %zu %s", s + 1, why) : NULL;
    }
}

static const char *parse_sheet(Work *work, Bytes bytes, SheetMarks *sheet) {
    Bytes text = encoding_to_utf8(work, encoding_detect(work, bytes), bytes);
    json_error_t error;
    json_t *root = json_loadb(text.bytes, text.size, JSON_REJECT_DUPLICATES, &error);
    if (!root) {
        return string_format(work, "it is not JSON at line %d, column %d: %s", error.line,
                             error.column, name_decode(work, error.text));
    }
    // Caught only so that jansson's own memory is freed.
    Decoding decoding = {root, sheet, NULL};
    Limit limit = work_try(work, BUDGET_UNLIMITED, decode_sheet, &decoding);
    json_decref(root);
    if (limit != LIMIT_NONE) {
        work_stop(work, limit);
    }
    return decoding.fault;
}

bool sheet_marks_load(Work *work, const char *path, SheetMarks *sheet) {
    *sheet = (SheetMarks){.path = name_decode(work, path)};
    Bytes bytes = {0};
    const char *why = file_read(work, path, MOST_RESULTS_BYTES, &bytes);
    why = why ? why : parse_sheet(work, bytes, sheet);
    if (why) {
        error_print(work, "Cannot read the results in `%s`: %s.", sheet->path, why);
    }
    sheet->title = sheet->title ? sheet->title : sheet->path;
    return !why;
}
