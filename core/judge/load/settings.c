// One row of SETTINGS, and one function, for each setting.
#include "core/judge/load/settings.h"

#include <string.h>

#include "core/base/interner.h"

enum { MOST_SYMBOLS = 1024, MOST_LENGTH = 1000 };
#define MOST_BUDGET UINT64_C(1000000000000)

static bool check_symbol(Loader *loader, const Field *item, Interner *seen) {
    if (!get_kind(loader, item, FIELD_SCALAR)) {
        return false;
    }
    const char *name = item->text;
    uint32_t known = seen->keys.count;
    if (!*name || string_equal(name, "ε")) {
        loader_error(loader, item->span, "Remove it: answers may use `ε` all the same.",
                     "The empty word is not a symbol.");
    } else if (strpbrk(name, " \t\n")) {
        loader_error(loader, item->span, "Put commas between the symbols, as in `[a, b]`.",
                     "The symbol `%s` has a space in it.", name);
    } else if (intern_string(loader->work, seen, name) != known) {
        loader_error(loader, item->span, "Remove one.", "`%s` is in the alphabet twice.", name);
    }
    return seen->keys.count > known;
}

static void load_alphabet(Loader *loader, const Field *field, Question *question) {
    question->notation.alphabet = NULL;
    if (field->kind == FIELD_MAPPING) {
        loader_error(loader, field->span, "Use square brackets, as in `[a, b]`.",
                     "The alphabet must be a list.");
        return;
    }
    if (!get_list(loader, field)) {
        return;
    }
    if (field->items.count == 0 || field->items.count > MOST_SYMBOLS) {
        loader_error(loader, field->span, "List the symbols that words are made of: `[a, b]`.",
                     "An alphabet has from 1 to %d symbols.", MOST_SYMBOLS);
        return;
    }
    Interner seen = {0};
    Strings names = {0};
    for (uint32_t i = 0; i < field->items.count; i++) {
        if (check_symbol(loader, field->items.items[i], &seen)) {
            VEC_PUSH(loader->work, names, field->items.items[i]->text);
        }
    }
    if (names.count == field->items.count) {
        question->notation.alphabet = alphabet_new(loader->work, names.items, names.count);
    }
}

const char *const BUDGET_KEYS[] = {"steps", "bytes", "length", NULL};

static void load_budget(Loader *loader, const Field *field, Question *question) {
    Strings keys = names_of(loader->work, BUDGET_KEYS);
    if (!get_mapping(loader, field, &keys)) {
        return;
    }
    get_number(loader, field_get(field, "steps"), 1, MOST_BUDGET, &question->budget.steps);
    get_number(loader, field_get(field, "bytes"), 1, MOST_BUDGET, &question->budget.bytes);
    uint64_t length = 0;
    if (get_number(loader, field_get(field, "length"), 1, MOST_LENGTH, &length)) {
        question->length = (uint32_t)length;
    }
}

const char *const SCORING_NAMES[] = {"exact", "partial", "samples", NULL};

static void load_scoring(Loader *loader, const Field *field, Question *question) {
    Strings names = names_of(loader->work, SCORING_NAMES);
    uint32_t choice = get_choice(loader, field, &names, "way of scoring");
    if (choice != NONE) {
        question->scoring = (Scoring)choice;
    }
}

static void load_step(Loader *loader, const Field *field, Question *question) {
    Marks step = question->step;
    if (get_marks(loader, field, &step) && step == 0) {
        loader_error(loader, field->span, "Write `step: 0.5` for half marks, or `step: 1`.",
                     "Marks cannot be rounded to steps of 0.");
    } else {
        question->step = step;
    }
}

const char *const PLUS_NAMES[] = {"union", "repeat", NULL};

static void load_plus(Loader *loader, const Field *field, Question *question) {
    Strings names = names_of(loader->work, PLUS_NAMES);
    uint32_t choice = get_choice(loader, field, &names, "meaning of `+`");
    if (choice != NONE) {
        question->notation.plus = choice == 0 ? PLUS_UNION : PLUS_REPEAT;
    }
}

const char *const DOT_NAMES[] = {"concat", "any", NULL};

static void load_dot(Loader *loader, const Field *field, Question *question) {
    Strings names = names_of(loader->work, DOT_NAMES);
    uint32_t choice = get_choice(loader, field, &names, "meaning of `.`");
    if (choice != NONE) {
        question->notation.dot = choice == 0 ? DOT_CONCAT : DOT_ANY;
    }
}

const char *const UNPROVED_NAMES[] = {"pass", "review", NULL};

static void load_unproved(Loader *loader, const Field *field, Question *question) {
    Strings names = names_of(loader->work, UNPROVED_NAMES);
    uint32_t choice = get_choice(loader, field, &names, "way to treat a pass without a proof");
    if (choice != NONE) {
        question->unproved = choice == 0 ? UNPROVED_PASS : UNPROVED_REVIEW;
    }
}

static void load_accept_by(Loader *loader, const Field *field, Question *question) {
    Strings names = names_of(loader->work, ACCEPTANCE_NAMES);
    uint32_t choice = get_choice(loader, field, &names, "way of accepting");
    if (choice != NONE) {
        question->notation.acceptance = acceptance_named(names.items[choice]);
    }
}

static void load_tape(Loader *loader, const Field *field, Question *question) {
    Strings names = names_of(loader->work, TAPE_NAMES);
    uint32_t choice = get_choice(loader, field, &names, "kind of tape");
    if (choice != NONE) {
        question->notation.tape = tape_named(names.items[choice]);
    }
}

static void load_hints(Loader *loader, const Field *field, Question *question) {
    get_flag(loader, field, &question->hints);
}

static const struct {
    const char *key;
    void (*load)(Loader *loader, const Field *field, Question *question);
} SETTINGS[] = {
    {"accept_by", load_accept_by}, {"alphabet", load_alphabet},
    {"budget", load_budget},       {"dot", load_dot},
    {"hints", load_hints},         {"plus", load_plus},
    {"scoring", load_scoring},     {"step", load_step},
    {"tape", load_tape},           {"unproved", load_unproved},
};

Strings setting_keys(Work *work) {
    Strings keys = {0};
    for (size_t i = 0; i < COUNT_OF(SETTINGS); i++) {
        names_add(work, &keys, SETTINGS[i].key);
    }
    return keys;
}

void load_settings(Loader *loader, const Field *mapping, Question *question) {
    for (size_t i = 0; i < COUNT_OF(SETTINGS); i++) {
        const Field *field = field_get(mapping, SETTINGS[i].key);
        if (field) {
            SETTINGS[i].load(loader, field, question);
        }
    }
}

static void settle_length(Loader *loader, const Field *fields, Question *question) {
    uint32_t symbols = question->notation.alphabet->count;
    uint32_t most = word_set_max_length(symbols);
    if (question->length != NONE && question->length > most) {
        const Field *own = field_get(field_get(fields, "budget"), "length");
        loader_error(
            loader, own ? own->span : fields->span,
            string_format(loader->work, "Give this question `budget: {length: %u}` or less.", most),
            "Words over %u symbols cannot be checked up to length %u.", symbols, question->length);
        question->length = NONE;
    }
    if (question->length == NONE) {
        question->length = language_default_length(symbols);
    }
}

const Alphabet *settle_alphabet(Loader *loader, const Field *fields, Question *question) {
    if (question->notation.alphabet) {
        settle_length(loader, fields, question);
    } else if (!key_attempted(loader, loader->root, "alphabet")) {
        get_required(loader, fields, "alphabet", "[a, b]");
    }
    return question->notation.alphabet;
}
