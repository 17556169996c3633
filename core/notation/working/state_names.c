// Splits a name into names of states by backtracking, over a hash table of their spellings. Names
// are short, and the depth and the number of meanings are limited.
#include "core/notation/working/state_names.h"

#include <string.h>

#include "core/notation/line.h"
#include "core/notation/spelling.h"

enum { MOST_MEANINGS = 16, MOST_MEMBERS = 500, STEPS_PER_LOOK_UP = 30 };

static const char *const SEPARATORS = " \t,;_-./|+&";

static const char *plain_name(Work *work, const char *bytes, size_t size, bool small) {
    work_spend(work, STEPS_PER_LOOK_UP + size);
    char *plain = NEW_ARRAY(work, char, size + 1);
    char *end = plain;
    for (size_t i = 0; i < size; i++) {
        if (!is_blank(bytes[i])) {
            *end++ = (char)(small ? lower_case(bytes[i]) : bytes[i]);
        }
    }
    return plain;
}

typedef enum { AS_WRITTEN, IN_SMALL_LETTERS, BY_NUMBER } Spelling;

static const char *spell(Work *work, const char *name, Spelling spelling) {
    const char *plain = plain_name(work, name, strlen(name), spelling == IN_SMALL_LETTERS);
    const char *number = plain;
    while (spelling == BY_NUMBER && is_letter(*number)) {
        number++;
    }
    return is_digit(*number) ? number : plain;
}

const StateNames *state_names_new(Work *work, const Nfa *nfa) {
    StateNames *names = NEW(work, StateNames);
    for (Spelling spelling = AS_WRITTEN; spelling <= BY_NUMBER; spelling++) {
        uint32_t closer = names->states.count; // these spellings are settled
        for (uint32_t state = 0; state < nfa->states.count; state++) {
            const char *text = spell(work, nfa->states.items[state].name, spelling);
            uint32_t id = intern_string(work, &names->spellings, text);
            if (id == names->states.count) {
                VEC_PUSH(work, names->states, state);
            } else if (id >= closer) {
                names->states.items[id] = NONE;
            }
            names->longest = strlen(text) > names->longest ? strlen(text) : names->longest;
        }
    }
    return names;
}

static bool is_dump_word(const char *word) {
    static const char *const words[] = {"dump",  "dead",  "trap", "sink", "error", "err",
                                        "empty", "qdead", "qd",   "⊥",    "-",     "_"};
    for (size_t i = 0; i < COUNT_OF(words); i++) {
        if (string_equal(word, words[i])) {
            return true;
        }
    }
    return *word && spelling_match(SIGN_EMPTY_SET, word, strlen(word)) == strlen(word);
}

uint32_t state_named(Work *work, const StateNames *names, const char *bytes, size_t size) {
    WorkMark mark = work_mark(work);
    const char *plain = plain_name(work, bytes, size, false);
    uint32_t id = interner_find(&names->spellings, plain, strlen(plain));
    if (id == NONE) {
        plain = plain_name(work, bytes, size, true);
        id = interner_find(&names->spellings, plain, strlen(plain));
    }
    uint32_t state = is_dump_word(plain) ? DUMP_STATE : NONE;
    work_release(work, mark);
    return id == NONE ? state : names->states.items[id];
}

// The text within one pair of brackets, or NULL.
static const char *within_brackets(Work *work, const char *text) {
    static const char *const brackets[][2] = {
        {"{", "}"}, {"\\{", "\\}"}, {"[", "]"},  {"(", ")"},
        {"<", ">"}, {"⟨", "⟩"},     {"q{", "}"}, {"q_{", "}"},
    };
    size_t size = strlen(text);
    for (size_t i = 0; i < COUNT_OF(brackets); i++) {
        size_t open = strlen(brackets[i][0]);
        size_t close = strlen(brackets[i][1]);
        if (size >= open + close && string_starts_with(text, brackets[i][0]) &&
            string_equal(text + size - close, brackets[i][1])) {
            return string_slice(work, text + open, size - open - close);
        }
    }
    return NULL;
}

typedef struct {
    Work *work;
    const StateNames *names;
    bool fused; // two names may stand side by side
    uint32_t members[MOST_MEMBERS];
    Meanings meanings;
} Splitter;

static void add_meaning(Splitter *splitter, uint32_t count) {
    work_spend(splitter->work, (uint64_t)count * count);
    Ids set = {0};
    VEC_RESERVE(splitter->work, set, count + 1);
    for (; set.count < count; set.count++) {
        uint32_t at = set.count;
        for (; at > 0 && set.items[at - 1] > splitter->members[set.count]; at--) {
            set.items[at] = set.items[at - 1];
        }
        set.items[at] = splitter->members[set.count];
    }
    VEC_PUSH(splitter->work, splitter->meanings, set);
}

static bool is_member(const Splitter *splitter, uint32_t count, uint32_t state) {
    work_spend(splitter->work, count);
    while (count > 0 && splitter->members[count - 1] != state) {
        count--;
    }
    return count > 0;
}

// members = (separator* name)* separator*
// NOLINTNEXTLINE(misc-no-recursion): at most MOST_MEMBERS deep
static void split_members(Splitter *splitter, const char *text, uint32_t count) {
    size_t skipped = strspn(text, count > 0 ? SEPARATORS : " \t");
    text += skipped;
    size_t size = strlen(text);
    work_spend(splitter->work, skipped + size);
    if (size == 0) {
        add_meaning(splitter, count);
    }
    size = size < splitter->names->longest ? size : splitter->names->longest;
    for (; size > 0 && count < MOST_MEMBERS && splitter->meanings.count < MOST_MEANINGS; size--) {
        if ((!splitter->fused && !strchr(SEPARATORS, text[size])) || memchr(text, ' ', size)) {
            continue;
        }
        uint32_t state = state_named(splitter->work, splitter->names, text, size);
        if (state < DUMP_STATE && !is_member(splitter, count, state)) {
            splitter->members[count] = state;
            split_members(splitter, text + size, count + 1);
        }
    }
}

// subset = bracket members bracket | letter? members | dump
Meanings subsets_named(Work *work, const StateNames *names, const char *text) {
    Splitter splitter = {.work = work, .names = names};
    const char *inside = within_brackets(work, text);
    const char *members = inside ? inside : text;
    uint32_t whole = state_named(work, names, text, strlen(text));
    if (whole < DUMP_STATE) {
        splitter.members[0] = whole;
        add_meaning(&splitter, 1);
    }
    splitter.fused = !inside && !strchr(text, ',');
    split_members(&splitter, members, 0);
    splitter.fused = true;
    if (splitter.meanings.count == 0) {
        split_members(&splitter, members, 0);
    }
    if (splitter.meanings.count == 0 &&
        state_named(work, names, members, strlen(members)) == DUMP_STATE) {
        add_meaning(&splitter, 0);
    }
    if (splitter.meanings.count == 0 && is_letter(text[0]) && is_digit(text[1])) {
        split_members(&splitter, text + 1, 0);
    }
    return splitter.meanings;
}

// halves = name separator? name
static void split_halves(Work *work, const StateNames *left, const StateNames *right,
                         const char *text, Meanings *meanings) {
    size_t size = strlen(text);
    for (size_t at = 1; at < size && meanings->count < MOST_MEANINGS; at++) {
        uint32_t first = state_named(work, left, text, at);
        if (first == NONE) {
            continue;
        }
        const char *rest = text + at;
        uint32_t second = state_named(work, right, rest, strlen(rest));
        if (second == NONE && (strchr(SEPARATORS, *rest) || *rest == 'x')) {
            second = state_named(work, right, rest + 1, strlen(rest + 1));
        }
        if (second != NONE) {
            Ids pair = {0};
            VEC_PUSH(work, pair, first);
            VEC_PUSH(work, pair, second);
            VEC_PUSH(work, *meanings, pair);
        }
    }
}

// pair = bracket halves bracket | letter? halves
Meanings pairs_named(Work *work, const StateNames *left, const StateNames *right,
                     const char *text) {
    Meanings meanings = {0};
    const char *inside = within_brackets(work, text);
    if (inside) {
        split_halves(work, left, right, inside, &meanings);
    }
    if (meanings.count == 0) {
        split_halves(work, left, right, text, &meanings);
    }
    if (meanings.count == 0 && is_letter(text[0]) && is_digit(text[1])) {
        split_halves(work, left, right, text + 1, &meanings);
    }
    return meanings;
}
