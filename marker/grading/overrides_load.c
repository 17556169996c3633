// Reads an overrides file and holds it against the rubric and the class, collecting every fault.
// Linear, but for the search for a near name after an unknown student.
#include <string.h>

#include "core/judge/load/loader.h"
#include "marker/grading/overrides.h"
#include "marker/report/diagnostic.h"
#include "marker/rubric/straighten.h"
#include "marker/rubric/tree.h"
#include "marker/rubric/yaml_file.h"

enum { KEY_DIGITS = 16, MOST_SUGGESTIONS = 100 };

typedef struct {
    Loader loader;
    const Rubric *rubric;
    Strings questions;
    Strings students;
    Interner student_index;
    uint32_t unknown_students;
    Overrides *overrides;
} Loading;

static const char *get_student(Loading *loading, const Field *field) {
    Loader *loader = &loading->loader;
    const char *id = get_text(loader, field);
    if (!id || interner_find(&loading->student_index, id, strlen(id)) != NONE) {
        return id;
    }
    const char *near = ++loading->unknown_students <= MOST_SUGGESTIONS
                           ? names_nearest(loader->work, &loading->students, id)
                           : NULL;
    loader_error(loader, field->span,
                 near ? string_format(loader->work, "Did you mean `%s`?", near)
                      : "Use an id from the gradebook's first column; `--dry-run` lists them too.",
                 "There is no student `%s` among the submissions.", id);
    return NULL;
}

// A fingerprint or a group's key, in lower case.
static const char *get_key(Loader *loader, const Field *field) {
    const char *text = get_text(loader, field);
    if (!text) {
        return NULL;
    }
    if (strspn(text, "0123456789abcdefABCDEF") != KEY_DIGITS || text[KEY_DIGITS]) {
        const char *name = field->key->text;
        loader_error(loader, field->span,
                     string_format(loader->work, "Copy the `%s` from `results.json`.", name),
                     "`%s` must be %d hexadecimal digits, not `%s`.", name, KEY_DIGITS, text);
        return NULL;
    }
    return string_lowered(loader->work, text);
}

static void load_target(Loading *loading, const Field *fields, Override *entry) {
    Loader *loader = &loading->loader;
    const Field *student = field_get(fields, "student");
    const Field *group = field_get(fields, "group");
    if (student && group) {
        loader_error(loader, field_head(group), "Remove one of the two.",
                     "An override is for a `student` or for a `group`, not both.");
    } else if (student) {
        entry->scope = OVERRIDE_BY_STUDENT;
        entry->target = get_student(loading, student);
        entry->target_span = student->span;
    } else if (group) {
        entry->scope = OVERRIDE_BY_GROUP;
        entry->target = get_key(loader, group);
        entry->target_span = group->span;
    } else if (!key_attempted(loader, fields, "student") &&
               !key_attempted(loader, fields, "group")) {
        loader_error(loader, field_head(fields), "Add `student:` or `group:`.",
                     "This override does not say whose mark it sets.");
    }
}

static void load_answer(Loader *loader, const Field *field, Override *entry) {
    if (!field) {
        return;
    }
    entry->answer_span = field->span;
    if (entry->scope == OVERRIDE_BY_GROUP) {
        loader_error(loader, field_head(field), "Remove it, or name a `student` instead.",
                     "A group has many answers, so `answer` cannot go with `group`.");
    } else if (field->kind == FIELD_SCALAR && string_equal(field->text, NO_ANSWER)) {
        entry->answer = NO_ANSWER;
    } else {
        entry->answer = get_key(loader, field);
    }
}

static void load_marks(Loading *loading, const Field *field, Override *entry) {
    Loader *loader = &loading->loader;
    if (!get_marks(loader, field, &entry->marks) || entry->question == NONE) {
        return;
    }
    const Question *question = loading->rubric->questions.items[entry->question];
    if (entry->marks > question->marks) {
        const char *most = marks_text(loader->work, question->marks);
        loader_error(loader, field->span, string_format(loader->work, "Give from 0 to %s.", most),
                     "`%s` is more than `%s` is worth.", field->text, question->id);
    }
}

static void add_entry(Loading *loading, const Override *entry) {
    Work *work = loading->loader.work;
    Overrides *overrides = loading->overrides;
    uint32_t index = intern_string(
        work, &overrides->keys, override_key(work, entry->scope, entry->question, entry->target));
    if (index == overrides->entries.count) {
        VEC_PUSH(work, overrides->entries, *entry);
        return;
    }
    loader_error(&loading->loader, entry->target_span, "Keep one of the two.",
                 "`%s` already has an override for `%s`, on line %u.", entry->target,
                 loading->questions.items[entry->question],
                 overrides->entries.items[index].target_span.line);
}

// override = (student [answer] | group) question marks [feedback]
static void load_entry(Loading *loading, const Field *fields) {
    Loader *loader = &loading->loader;
    const char *keys[] = {"student", "group", "question", "answer", "marks", "feedback"};
    if (!get_mapping(loader, fields, &(Strings){keys, COUNT_OF(keys), COUNT_OF(keys)})) {
        return;
    }
    Override entry = {0};
    const Field *question = get_required(loader, fields, "question", loading->questions.items[0]);
    entry.question = get_choice(loader, question, &loading->questions, "question");
    load_target(loading, fields, &entry);
    load_answer(loader, field_get(fields, "answer"), &entry);
    load_marks(loading, get_required(loader, fields, "marks", "1"), &entry);
    const Field *feedback = field_get(fields, "feedback");
    if (feedback && feedback->kind != FIELD_BLANK) {
        const char *text = get_text(loader, feedback);
        entry.feedback = text && *text ? text : NULL;
    }
    if (entry.target && entry.question != NONE) {
        add_entry(loading, &entry);
    }
}

// file = [version] overrides
static void load_file(Loading *loading) {
    Loader *loader = &loading->loader;
    const char *keys[] = {"version", "overrides"};
    if (!get_mapping(loader, loader->root, &(Strings){keys, COUNT_OF(keys), COUNT_OF(keys)})) {
        return;
    }
    const Field *version = field_get(loader->root, "version");
    if (get_kind(loader, version, FIELD_SCALAR) && !string_equal(version->text, "1")) {
        loader_error(loader, version->span, "Write `version: 1`, or use a newer automark.",
                     "This automark reads overrides of version 1, not `%s`.", version->text);
    }
    const Field *list =
        get_required(loader, loader->root, "overrides", "[{student: ada, question: q1, marks: 1}]");
    if (list && list->kind != FIELD_BLANK && get_list(loader, list)) {
        for (uint32_t i = 0; i < list->items.count; i++) {
            load_entry(loading, list->items.items[i]);
        }
    }
}

const Overrides *overrides_load(Work *work, const char *path, const Rubric *rubric,
                                const Submissions *submissions) {
    Overrides *overrides = NEW(work, Overrides);
    overrides->path = name_decode(work, path);
    Loading loading = {.loader = {.work = work}, .rubric = rubric, .overrides = overrides};
    Messages *messages = &loading.loader.messages;
    if (!yaml_file_read(work, "overrides file", path, &overrides->source, messages)) {
        return NULL;
    }
    for (uint32_t q = 0; q < rubric->questions.count; q++) {
        VEC_PUSH(work, loading.questions, rubric->questions.items[q]->id);
    }
    for (uint32_t s = 0; s < submissions->students.count; s++) {
        VEC_PUSH(work, loading.students, submissions->students.items[s].id);
        intern_string(work, &loading.student_index, submissions->students.items[s].id);
    }
    const char *text = straighten_yaml(work, overrides->source.text);
    loading.loader.root = tree_from_yaml(work, text, messages);
    load_file(&loading);
    sort_messages(messages);
    diagnostics_print(work, overrides->path, &overrides->source, messages);
    return messages_error_count(messages) ? NULL : overrides;
}
