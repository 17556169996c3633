// Finds the declarations that are not `key: names` on one line: `start p`, "q is accepting", and
// names below their key. A name must also stand elsewhere, which costs one pass over the text.
#include <string.h>

#include "core/notation/automaton/declarations.h"
#include "core/notation/automaton/header.h"
#include "core/notation/words.h"

// A move that reads no symbol of the alphabet, as a Turing machine's may, has over MAX_NAMES_BELOW
// fields.
enum { MAX_NAMES_BELOW = 4, MAX_NAMES_SOUGHT = 5, STEPS_PER_BYTE = 5, STEPS_PER_LINE = 200 };

// Whether a line other than its own holds the word, as it would the name of a state.
static bool stands_elsewhere(Work *work, const Slices *body, Slice word) {
    for (uint32_t i = 0; i < body->count; i++) {
        Slice rest = body->items[i];
        work_spend(work, (uint64_t)slice_size(rest) * STEPS_PER_BYTE);
        for (; rest.line != word.line && slice_size(rest) >= slice_size(word); rest.at++) {
            if (memcmp(slice_bytes(rest), slice_bytes(word), slice_size(word)) == 0) {
                return true;
            }
        }
    }
    return false;
}

// names = name (","? name)*
// Words that blanks alone part may be a row or a move, unless none of them can be a symbol.
static bool is_list_of_names(const Reader *reader, Slice text) {
    Slices words = split_outside_brackets(reader->work, text, " \t");
    bool joined = true;
    bool symbols = false;
    for (uint32_t i = 0; i < words.count; i++) {
        joined = joined && (slice_drop_suffix(&words.items[i], ",") || i + 1 == words.count);
        symbols = symbols || may_be_symbol(reader, words.items[i]);
    }
    return words.count > 0 && !slice_has_any(text, "|>") && !strstr(slice_bytes(text), "→") &&
           (joined || !symbols);
}

// bare = key ("is" | "are" | "-")? names
// Returns the key as written, which is empty if the line is no such declaration.
static Slice parse_bare_key(const Reader *reader, Slice text, Sign key, Slice *value) {
    Slice word = slice_take(&text, spelling_match(key, slice_bytes(text), slice_size(text)));
    // A spreadsheet puts a comma after the key, but a state that is called `start` may have a row.
    bool bare = slice_size(word) > 1 && (is_blank(slice_peek(text)) ||
                                         (key == SIGN_KEY_ACCEPT && slice_drop_prefix(&text, ",")));
    slice_skip_blanks(&text);
    if (!slice_drop_prefix(&text, "is ") && !slice_drop_prefix(&text, "are ")) {
        slice_drop_prefix(&text, "- ");
    }
    *value = slice_trim(text);
    word.end = bare && is_list_of_names(reader, *value) ? word.end : word.at;
    return word;
}

static Slice first_name(Slice names) {
    slice_drop_prefix(&names, "{");
    uint32_t size = (uint32_t)strcspn(slice_bytes(names), ",.;} \t");
    return slice_take(&names, size < slice_size(names) ? size : slice_size(names));
}

static void remove_line(Slices *body, uint32_t index) {
    body->count--;
    memmove(body->items + index, body->items + index + 1, (body->count - index) * sizeof(Slice));
}

// Whether each of the first few names stands in another line of the body.
static bool all_stand_elsewhere(Work *work, const Slices *body, Slice names) {
    Slices words = split_outside_brackets(work, names, " \t");
    bool found = true;
    for (uint32_t i = 0; i < words.count && i < MAX_NAMES_SOUGHT && found; i++) {
        found = slice_equals(words.items[i], "and") ||
                stands_elsewhere(work, body, first_name(words.items[i]));
    }
    return found;
}

// `start p q` may be the row of a state called `start`, if the line above is about as wide.
static bool may_be_row(Work *work, const Slices *body, uint32_t index, Slice value) {
    if (index == 0 || !slice_has_any(value, " \t") || slice_has(value, ',')) {
        return false;
    }
    Marks marks = {0};
    uint32_t above =
        split_outside_brackets(work, take_marks(body->items[index - 1], &marks), " \t").count;
    uint32_t width = split_outside_brackets(work, body->items[index], " \t").count;
    return width >= above && width <= above + 2;
}

// Moves `start p` from the body to `values`, unless `start` may be a state.
static void take_bare_declaration(const Reader *reader, Slices *body, Sign key, Slices *values) {
    Work *work = reader->work;
    for (uint32_t i = 0; i < body->count && values->count == 0; i++) {
        Slice value;
        work_spend(work, STEPS_PER_LINE);
        Slice word = parse_bare_key(reader, body->items[i], key, &value);
        if (slice_size(word) == 0 || may_be_row(work, body, i, value) ||
            !all_stand_elsewhere(work, body, value)) {
            continue;
        }
        if (stands_elsewhere(work, body, word)) {
            return;
        }
        VEC_PUSH(work, *values, value);
        remove_line(body, i);
    }
}

// After `accept:` alone, a next line that can be neither a move nor a header holds the names.
static void take_value_below(const Reader *reader, Slices *body, Slices *values) {
    Slice *value = values->count ? &values->items[values->count - 1] : NULL;
    for (uint32_t i = 0; value && slice_size(*value) == 0 && i < body->count; i++) {
        Slice line = body->items[i];
        if (line.line != value->line + 1) {
            continue;
        }
        Slices words = split_outside_brackets(reader->work, line, ", \t");
        bool names = words.count <= MAX_NAMES_BELOW && !slice_has_any(line, ":=") &&
                     is_list_of_names(reader, line);
        for (uint32_t j = 0; j < words.count && names; j++) {
            names = !may_be_symbol(reader, words.items[j]) && slice_peek(words.items[j]) != '(';
        }
        if (names && all_stand_elsewhere(reader->work, body, line)) {
            *value = line;
            remove_line(body, i);
        }
    }
}

// Whether the sentence is about states of the machine, or about them all.
static bool is_about_states(const Reader *reader, const Slices *body, Slice names) {
    static const char *const all[] = {"all states", "both states", "every state", "each state",
                                      NULL};
    Slices words = split_outside_brackets(reader->work, names, " ");
    return slice_is_among(names, all) ||
           (words.count > 0 &&
            !slice_is_among(words.items[0],
                            (const char *const[]){"not", "no", "all", "every", "it", NULL}) &&
            stands_elsewhere(reader->work, body, first_name(words.items[0])));
}

static bool take_sentence(const Reader *reader, Declarations *found, Slice text) {
    Slice names;
    bool start = parse_sentence(reader, text, SIGN_KEY_START, &names);
    if (!(start || parse_sentence(reader, text, SIGN_KEY_ACCEPT, &names)) ||
        !is_about_states(reader, &found->body, names)) {
        return false;
    }
    Slices *values = start ? &found->start : &found->accept;
    VEC_PUSH(reader->work, *values, names);
    return true;
}

// sentences = sentence ("and" sentence)?
static bool take_both_sentences(const Reader *reader, Declarations *found, Slice line) {
    const char *joint = strstr(slice_bytes(line), " and ");
    if (joint && joint + strlen(" and ") < slice_bytes(line) + slice_size(line)) {
        Slice second = line;
        Slice first = slice_take(&second, (uint32_t)(joint - slice_bytes(line)));
        slice_drop_suffix(&first, ",");
        slice_drop_prefix(&second, " and ");
        Declarations trial = *found;
        if (take_sentence(reader, &trial, first) && take_sentence(reader, &trial, second)) {
            *found = trial;
            return true;
        }
    }
    return take_sentence(reader, found, line);
}

// Moves each sentence such as "q is accepting" from the body to the declarations.
static void take_sentences(const Reader *reader, Declarations *found) {
    Slices rest = {0};
    for (uint32_t i = 0; i < found->body.count; i++) {
        if (!take_both_sentences(reader, found, found->body.items[i])) {
            VEC_PUSH(reader->work, rest, found->body.items[i]);
        }
    }
    found->body = rest;
}

void take_worded_declarations(const Reader *reader, Declarations *found) {
    take_value_below(reader, &found->body, &found->start);
    take_value_below(reader, &found->body, &found->accept);
    take_sentences(reader, found);
    take_bare_declaration(reader, &found->body, SIGN_KEY_START, &found->start);
    take_bare_declaration(reader, &found->body, SIGN_KEY_ACCEPT, &found->accept);
}
