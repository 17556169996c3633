#include "core/judge/load/questions.h"

#include <string.h>

#include "core/base/interner.h"
#include "core/judge/load/reference.h"
#include "core/judge/load/require.h"
#include "core/judge/load/self_check.h"
#include "core/judge/load/settings.h"
#include "core/judge/self_check/self_check.h"

enum { MOST_QUESTIONS = 1000, LONGEST_ID = 64 };

static void add_names(Work *work, Strings *names, Strings more) {
    for (uint32_t i = 0; i < more.count; i++) {
        names_add(work, names, more.items[i]);
    }
}

Strings top_keys(Work *work) {
    Strings keys = names_of(work, (const char *const[]){"version", "title", "questions", NULL});
    add_names(work, &keys, setting_keys(work));
    return keys;
}

Strings type_names(Work *work) {
    Strings names = {0};
    for (uint32_t i = 0; question_type_at(i); i++) {
        VEC_PUSH(work, names, question_type_at(i)->name);
    }
    return names;
}

Strings question_keys(Work *work, const QuestionType *type) {
    Strings keys = names_of(
        work, (const char *const[]){"id", "prompt", "file", "type", "marks", "self_check", NULL});
    for (uint32_t i = 0; question_type_at(i); i++) {
        if (!type || type == question_type_at(i)) {
            names_add_all(work, &keys, question_type_at(i)->keys);
        }
    }
    // Even those of other types, of which load_requirements has more to say than "no such key".
    if (names_find(&keys, "require") != NONE) {
        add_names(work, &keys, form_names(work, ~0U, true));
    }
    add_names(work, &keys, setting_keys(work));
    return keys;
}

// What a file's name can tell of an id: letters in lower case, and numbers without leading zeros.
// Each number ends in a dot, which keeps `q1.1` apart from `q11`.
static const char *id_essence(Work *work, const char *id) {
    Text essence = {0};
    for (const char *at = id; *at; at++) {
        if (is_digit(*at)) {
            at += strspn(at, "0");
            size_t digits = strspn(at, "0123456789");
            text_addf(work, &essence, "0%.*s.", (int)digits, at);
            at = at + digits - 1;
        } else if (*at >= 'A' && *at <= 'Z') {
            text_addf(work, &essence, "%c", *at - 'A' + 'a');
        } else if ((*at >= 'a' && *at <= 'z') || (unsigned char)*at >= 0x80) {
            text_add_bytes(work, &essence, at, 1);
        }
    }
    return text_string(&essence);
}

typedef struct {
    Interner essences;
    VEC(const Field *) fields; // by the id of the essence
} SeenIds;

static const char *load_id(Loader *loader, const Field *field, SeenIds *seen) {
    const char *id = get_text(loader, field);
    if (!id) {
        return NULL;
    }
    const char *essence = id_essence(loader->work, id);
    if (!*essence || strpbrk(id, "\n\t") || utf8_length(id, strlen(id)) > LONGEST_ID) {
        loader_error(loader, field->span, "Use what students will name their files, such as `q1`.",
                     "An id is one line of up to %d characters, with a letter or a digit.",
                     LONGEST_ID);
        return NULL;
    }
    uint32_t index = intern_string(loader->work, &seen->essences, essence);
    if (index == seen->fields.count) {
        VEC_PUSH(loader->work, seen->fields, field);
        return id;
    }
    const Field *first = seen->fields.items[index];
    loader_error(loader, field->span,
                 "Rename one. Case, punctuation and leading zeros do not tell ids apart.",
                 "The id `%s` is already taken by `%s` on line %u.", id, first->text,
                 first->span.line);
    return NULL;
}

// At the top of a rubric, these settings are meant for its other questions.
static void drop_language_settings(Loader *loader, const Field *fields, Question *question) {
    const Field *scoring = field_get(fields, "scoring");
    const Field *hints = field_get(fields, "hints");
    if (question->scoring == SCORING_SAMPLES) {
        question->scoring = SCORING_EXACT;
        if (scoring) {
            loader_error(loader, scoring->span, "Write `exact` or `partial`.",
                         "A `%s` question has no samples to score by.", question->type->name);
        }
    }
    if (hints && question->hints) {
        loader_error(loader, field_head(hints), "Remove it: the feedback names the first fault.",
                     "A `%s` question has no hints.", question->type->name);
    }
    question->hints = false;
}

static void load_by_type(Loader *loader, const Field *fields, Question *question) {
    const QuestionType *type = question->type;
    question->notation.expected = type->kinds;
    if (!type->kinds || type->publicity.open) {
        drop_language_settings(loader, fields, question);
    }
    load_self_check(loader, fields, question);
    if (question->self_check && !type->publicity.by_language && !type->publicity.open &&
        !question_is_syntax_only(question)) {
        loader_error(loader, field_head(field_get(fields, "self_check")), "Write `level: syntax`.",
                     "Only the syntax of a `%s` question can be self-checked.", type->name);
    } else if (!question_is_syntax_only(question)) {
        type->load(loader, fields, question);
        return;
    }
    if (type->kinds) {
        settle_alphabet(loader, fields, question);
    }
    if (type->publicity.load) {
        type->publicity.load(loader, fields, question);
    }
}

static const Question *load_question(Loader *loader, const Field *fields, const Question *defaults,
                                     SeenIds *seen) {
    Work *work = loader->work;
    Question *question = COPY_ARRAY(work, Question, defaults, 1);
    Strings types = type_names(work);
    uint32_t row = get_choice(loader, field_get(fields, "type"), &types, "question type");
    question->type = row == NONE ? NULL : question_type_at(row);
    Strings keys = question_keys(work, question->type);
    if (!get_mapping(loader, fields, &keys)) {
        return question;
    }
    get_required(loader, fields, "type", "dfa");
    question->id = load_id(loader, get_required(loader, fields, "id", "q1"), seen);
    question->prompt = get_text(loader, field_get(fields, "prompt"));
    question->file = get_text(loader, field_get(fields, "file"));
    const Field *marks = field_get(fields, "marks");
    if (key_attempted(loader, fields, "marks") && !get_marks(loader, marks, &question->marks)) {
        question->marks = ALL_MARKS; // unknown, so that no deduction is held against it
    }
    load_settings(loader, fields, question);
    if (question->type) {
        load_by_type(loader, fields, question);
    } else if (field_get(fields, "reference")) {
        // Its faults do not depend on the type, so they need not wait for the next run.
        settle_alphabet(loader, fields, question);
        get_reference(loader, field_get(fields, "reference"), question);
    }
    return question;
}

static void check_version(Loader *loader, const Field *field) {
    if (get_kind(loader, field, FIELD_SCALAR) && !string_equal(field->text, "1")) {
        loader_error(loader, field->span, "Write `version: 1`, or use a newer automark.",
                     "This automark reads rubrics of version 1, not `%s`.", field->text);
    }
}

Rubric *load_questions(Loader *loader) {
    const Field *root = loader->root;
    Rubric *rubric = NEW(loader->work, Rubric);
    rubric->root = root;
    Strings keys = top_keys(loader->work);
    if (!get_mapping(loader, root, &keys)) {
        return rubric;
    }
    check_version(loader, field_get(root, "version"));
    rubric->title = get_text(loader, field_get(root, "title"));
    Question defaults = {
        .marks = ONE_MARK, .step = ONE_MARK / 2, .budget = DEFAULT_BUDGET, .length = NONE};
    load_settings(loader, root, &defaults);

    const Field *list = get_required(loader, root, "questions", "[{id: q1, type: dfa, ...}]");
    if (!get_list(loader, list)) {
        return rubric;
    }
    if (list->items.count == 0 || list->items.count > MOST_QUESTIONS) {
        loader_error(loader, field_head(list), "List the questions of one sheet.",
                     "A rubric has from 1 to %d questions.", MOST_QUESTIONS);
        return rubric;
    }
    SeenIds seen = {0};
    for (uint32_t i = 0; i < list->items.count; i++) {
        const Question *question = load_question(loader, list->items.items[i], &defaults, &seen);
        VEC_PUSH(loader->work, rubric->questions, question);
        rubric->total += question->marks;
        rubric->published = rubric->published || question->self_check;
    }
    return rubric;
}
