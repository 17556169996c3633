#include "core/judge/load/require.h"

enum { MOST_NUMBER = 1000000 };

Strings form_names(Work *work, unsigned kinds, bool numbered_only) {
    Strings names = {0};
    for (uint32_t i = 0; form_at(i); i++) {
        const Form *form = form_at(i);
        if ((form->kinds & kinds) && (form->numbered || !numbered_only)) {
            names_add(work, &names, form->name);
        }
    }
    return names;
}

typedef struct {
    Loader *loader;
    const Field *fields;
    Question *question;
    Strings every;
    Strings fitting;  // those that apply to the question's type
    Strings numbered; // whatever they apply to
    Strings listed;   // under `require`, so far
} Forms;

// Finds the requirement, or adds it at the cost of all the marks.
static Requirement *requirement_named(Forms *forms, const char *name) {
    Question *question = forms->question;
    for (uint32_t i = 0; i < question->requirements.count; i++) {
        if (string_equal(question->requirements.items[i].name, name)) {
            return &question->requirements.items[i];
        }
    }
    VEC_PUSH(forms->loader->work, question->requirements, (Requirement){name, 0, ALL_MARKS});
    return &question->requirements.items[question->requirements.count - 1];
}

// Reports a name that is a form, but not of this question's type.
static bool is_misplaced(Forms *forms, const Field *name) {
    Work *work = forms->loader->work;
    if (names_find(&forms->every, name->text) == NONE ||
        names_find(&forms->fitting, name->text) != NONE) {
        return false;
    }
    loader_error(forms->loader, name->span,
                 string_format(work, "Remove it. This type can require %s.",
                               names_text(work, &forms->fitting)),
                 "`%s` does not apply to a question of type `%s`.", name->text,
                 forms->question->type->name);
    return true;
}

static void load_numbers(Forms *forms) {
    for (uint32_t i = 0; i < forms->numbered.count; i++) {
        const char *name = forms->numbered.items[i];
        const Field *field = field_get(forms->fields, name);
        uint64_t number = 0;
        if (field && !is_misplaced(forms, field->key) &&
            get_number(forms->loader, field, 1, MOST_NUMBER, &number)) {
            requirement_named(forms, name)->number = (uint32_t)number;
        }
    }
}

static Marks load_deduction(Forms *forms, const Field *field) {
    Loader *loader = forms->loader;
    Marks marks = ALL_MARKS;
    if (!field || (field->kind == FIELD_SCALAR && string_equal(field->text, "all")) ||
        !get_marks(loader, field, &marks)) {
        return ALL_MARKS;
    }
    if (marks == 0) {
        loader_error(loader, field->span, "Deduct more, or remove the requirement.",
                     "A deduction of 0 would give full marks to an incorrect answer.");
    } else if (forms->question->marks != ALL_MARKS && marks > forms->question->marks) {
        loader_error(loader, field->span, "Deduct less, or write `all`.",
                     "This deducts %s from a question that is worth %s.",
                     marks_text(loader->work, marks),
                     marks_text(loader->work, forms->question->marks));
    }
    return marks;
}

// `deduction` is NULL for a name alone.
static void load_one(Forms *forms, const Field *name, const Field *deduction) {
    Loader *loader = forms->loader;
    if (!get_kind(loader, name, FIELD_SCALAR) || is_misplaced(forms, name) ||
        get_choice(loader, name, &forms->fitting, "requirement") == NONE) {
        return;
    }
    if (names_find(&forms->listed, name->text) != NONE) {
        loader_error(loader, name->span, "Remove one.", "`%s` is required twice.", name->text);
    } else if (names_find(&forms->numbered, name->text) != NONE &&
               !key_attempted(loader, forms->fields, name->text)) {
        const char *mend = string_format(
            loader->work,
            "Write `%s: N` beside `require`. A number under `require` is a deduction.", name->text);
        loader_error(loader, name->span, mend, "`%s` needs its limit, as a key of the question.",
                     name->text);
    } else {
        Marks marks = load_deduction(forms, deduction);
        requirement_named(forms, name->text)->deduction = marks;
        names_add(loader->work, &forms->listed, name->text);
    }
}

static void load_deductions(Forms *forms, const Field *mapping) {
    for (uint32_t i = 0; i < mapping->items.count; i++) {
        load_one(forms, mapping->items.items[i]->key, mapping->items.items[i]);
    }
}

// require = name | deductions | [ (name | deductions)... ]
static void load_require(Forms *forms, const Field *field) {
    if (field && field->kind == FIELD_MAPPING) {
        load_deductions(forms, field);
    } else if (field && field->kind == FIELD_SCALAR) {
        load_one(forms, field, NULL);
    } else if (field && get_list(forms->loader, field)) {
        for (uint32_t i = 0; i < field->items.count; i++) {
            const Field *item = field->items.items[i];
            if (item->kind == FIELD_MAPPING) {
                load_deductions(forms, item);
            } else {
                load_one(forms, item, NULL);
            }
        }
    }
}

void load_requirements(Loader *loader, const Field *fields, Question *question) {
    Forms forms = {.loader = loader, .fields = fields, .question = question};
    forms.every = form_names(loader->work, ~0U, false);
    forms.fitting = form_names(loader->work, question->type->kinds, false);
    forms.numbered = form_names(loader->work, ~0U, true);
    requirement_named(&forms, "type");
    if (question->type->implies) {
        requirement_named(&forms, question->type->implies);
    }
    load_require(&forms, field_get(fields, "require"));
    load_numbers(&forms);
}
