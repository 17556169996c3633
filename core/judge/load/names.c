// Keys and choices: checking a name against those allowed, and suggesting the nearest one by
// Damerau-Levenshtein distance (optimal string alignment).
#include <string.h>

#include "core/judge/load/loader.h"

enum { LONGEST_NAME = 32 };

uint32_t names_find(const Strings *names, const char *name) {
    for (uint32_t i = 0; i < names->count; i++) {
        if (string_equal(names->items[i], name)) {
            return i;
        }
    }
    return NONE;
}

void names_add(Work *work, Strings *names, const char *name) {
    if (names_find(names, name) == NONE) {
        VEC_PUSH(work, *names, name);
    }
}

void names_add_all(Work *work, Strings *names, const char *const *more) {
    for (; more && *more; more++) {
        names_add(work, names, *more);
    }
}

Strings names_of(Work *work, const char *const *array) {
    Strings names = {0};
    names_add_all(work, &names, array);
    return names;
}

static bool same_letter(char typed, char name) {
    return typed == name || lower_case(typed) == name;
}

static uint32_t distance(const char *typed, const char *name) {
    uint32_t rows = (uint32_t)strlen(typed);
    uint32_t columns = (uint32_t)strlen(name);
    if (rows > LONGEST_NAME || columns > LONGEST_NAME) {
        return NONE;
    }
    uint32_t cost[LONGEST_NAME + 1][LONGEST_NAME + 1] = {{0}};
    for (uint32_t i = 0; i <= rows; i++) {
        for (uint32_t j = 0; j <= columns; j++) {
            if (i == 0 || j == 0) {
                cost[i][j] = i + j;
                continue;
            }
            uint32_t best = smaller(cost[i - 1][j], cost[i][j - 1]) + 1;
            best = smaller(best, cost[i - 1][j - 1] + !same_letter(typed[i - 1], name[j - 1]));
            if (i > 1 && j > 1 && same_letter(typed[i - 1], name[j - 2]) &&
                same_letter(typed[i - 2], name[j - 1])) {
                best = smaller(best, cost[i - 2][j - 2] + 1);
            }
            cost[i][j] = best;
        }
    }
    return cost[rows][columns];
}

const char *names_nearest(Work *work, const Strings *names, const char *typed) {
    const char *best = NULL;
    uint32_t least = NONE;
    for (uint32_t i = 0; i < names->count; i++) {
        work_spend(work, (uint64_t)LONGEST_NAME * LONGEST_NAME);
        const char *name = names->items[i];
        uint32_t apart = distance(typed, name);
        bool shares_start = strlen(typed) >= 3 && strlen(name) >= 3 &&
                            (string_starts_with(name, typed) || string_starts_with(typed, name));
        if (apart < least && (shares_start || apart <= (strlen(name) + 1) / 3)) {
            best = name;
            least = apart;
        }
    }
    return best;
}

const char *names_text(Work *work, const Strings *names) {
    const char **quoted = NEW_ARRAY(work, const char *, names->count);
    for (uint32_t i = 0; i < names->count; i++) {
        quoted[i] = string_format(work, "`%s`", names->items[i]);
    }
    return string_list(work, quoted, names->count, " or ");
}

static const char *suggest(Work *work, const Strings *names, const char *near) {
    if (near) {
        return string_format(work, "Did you mean `%s`?", near);
    }
    return string_format(work, "Use %s.", names_text(work, names));
}

static void report_key(Loader *loader, const Field *mapping, const Field *value,
                       const Strings *keys) {
    const Field *key = value->key;
    const char *near = names_nearest(loader->work, keys, key->text);
    const char *mend = suggest(loader->work, keys, near);
    if (string_equal(key->text, "<<")) {
        mend = "Mappings are not merged. Write the keys out, or put shared settings at the top.";
    } else if (strchr(key->text, ':')) {
        mend = "Put a space after the colon.";
    } else if (!near && value->kind == FIELD_BLANK) {
        mend = string_format(
            loader->work, "%s Or, if a comma has split one text, put that in single quotes.", mend);
    }
    loader_error(loader, key->span, mend, "There is no key `%s` here.", key->text);
    if (near) {
        VEC_PUSH(loader->work, loader->misspelt, (MisspeltKey){mapping, near});
    }
}

bool get_mapping(Loader *loader, const Field *field, const Strings *keys) {
    if (field && (field->kind == FIELD_SCALAR || field->kind == FIELD_LIST)) {
        const char *mend = string_format(loader->work, "Write `key: value`, with the key %s.",
                                         names_text(loader->work, keys));
        loader_error(loader, field->span, mend, "Keys with values are needed here, not %s.",
                     field->kind == FIELD_LIST ? "a list" : "plain text");
        return false;
    }
    if (!field || !get_kind(loader, field, FIELD_MAPPING)) {
        return false;
    }
    for (uint32_t i = 0; i < field->items.count; i++) {
        work_spend(loader->work, keys->count);
        const Field *value = field->items.items[i];
        if (names_find(keys, value->key->text) == NONE) {
            report_key(loader, field, value, keys);
        }
    }
    return true;
}

bool key_attempted(Loader *loader, const Field *mapping, const char *key) {
    work_spend(loader->work, (uint64_t)mapping->items.count + loader->misspelt.count);
    for (uint32_t i = 0; i < loader->misspelt.count; i++) {
        MisspeltKey slip = loader->misspelt.items[i];
        if (slip.mapping == mapping && string_equal(slip.key, key)) {
            return true;
        }
    }
    return field_get(mapping, key) != NULL;
}

const Field *get_required(Loader *loader, const Field *mapping, const char *key,
                          const char *example) {
    if (!key_attempted(loader, mapping, key)) {
        loader_error(loader, field_head(mapping),
                     string_format(loader->work, "Add it, as in `%s: %s`.", key, example),
                     "The key `%s` is missing here.", key);
    }
    return field_get(mapping, key);
}

uint32_t get_choice(Loader *loader, const Field *field, const Strings *names, const char *what) {
    if (!get_kind(loader, field, FIELD_SCALAR)) {
        return NONE;
    }
    uint32_t index = names_find(names, field->text);
    if (index == NONE) {
        const char *near = names_nearest(loader->work, names, field->text);
        loader_error(loader, field->span, suggest(loader->work, names, near),
                     "There is no %s `%s`.", what, field->text);
    }
    return index;
}
