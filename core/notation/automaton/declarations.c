// Sorts a machine's lines into declarations and the rest, in one linear pass.
#include "core/notation/automaton/declarations.h"

#include <string.h>

#include "core/notation/automaton/cells.h"
#include "core/notation/automaton/header.h"
#include "core/notation/scan.h"
#include "core/notation/words.h"

enum { QUADRUPLE = 4, QUINTUPLE = 5, STEPS_PER_LINE = 200 };

static bool take_key(Slice text, Sign key, Slice *value) {
    if (!scan_sign(&text, key)) {
        return false;
    }
    slice_drop_prefix(&text, "(s)");
    slice_drop_prefix(&text, "**");
    if (!slice_drop_prefix(&text, ":") && !slice_drop_prefix(&text, "=")) {
        return false;
    }
    if (!slice_drop_prefix(&text, "**") && slice_peek(text) == '=') {
        text.at++;
    }
    *value = slice_trim(text);
    return slice_peek(text) != ':' && slice_peek(text) != '>';
}

// declaration = key (":" | "=") value
Sign declaration_key(Slice text, Slice *value) {
    text = cell_plain(text);
    if (!slice_drop_prefix(&text, "- ")) {
        slice_drop_prefix(&text, "• ");
    }
    slice_drop_prefix(&text, "**");
    for (unsigned key = SIGN_KEY_START; key <= SIGN_KEY_TRANSITIONS; key++) {
        if (take_key(text, (Sign)key, value)) {
            return (Sign)key;
        }
    }
    // `q0: a -> q1` is a move, so the letters of a tuple need `=`.
    bool equation = memchr(slice_bytes(text), ':', slice_size(text)) == NULL;
    return equation && take_key(text, SIGN_TUPLE_START, value) ? SIGN_KEY_START : SIGN_UNKNOWN;
}

// tuple = (name "=")? "(" states "," alphabet "," moves "," start "," accept ")"
//       | (name "=")? "(" states "," start "," accept "," moves ")"
// Adds the start and accept parts to `parts`.
static bool parse_tuple(Work *work, Slice text, Slices *parts) {
    text = cell_plain(text);
    slice_drop_suffix(&text, "where");
    slice_drop_suffix(&text, ",");
    slice_drop_suffix(&text, ".");
    text.at += (uint32_t)strcspn(slice_bytes(text), "(<");
    if (text.at + 2 > text.end || !strchr(")>", text.line->text[text.end - 1])) {
        return false;
    }
    Slices all = split_outside_brackets(work, (Slice){text.line, text.at + 1, text.end - 1}, ",");
    bool five = all.count == QUINTUPLE && slice_is(all.items[2], SIGN_DELTA);
    if (!five && !(all.count == QUADRUPLE && slice_is(all.items[3], SIGN_DELTA))) {
        return false;
    }
    VEC_PUSH(work, *parts, slice_trim(all.items[five ? 3 : 1]));
    VEC_PUSH(work, *parts, slice_trim(all.items[five ? 4 : 2]));
    return true;
}

// Whether a line other than its own holds the word, as it would the name of a state.
static bool stands_elsewhere(Work *work, const Slices *body, Slice word) {
    for (uint32_t i = 0; i < body->count; i++) {
        Slice rest = body->items[i];
        work_spend(work, (uint64_t)slice_size(rest) * QUINTUPLE);
        for (; rest.line != word.line && slice_size(rest) >= slice_size(word); rest.at++) {
            if (memcmp(slice_bytes(rest), slice_bytes(word), slice_size(word)) == 0) {
                return true;
            }
        }
    }
    return false;
}

// bare = key ("is" | "are" | "-")? name ("," name)*
// Returns the key as written, which is empty if the line is no such declaration.
static Slice parse_bare_key(Slice text, Sign key, Slice *value) {
    Slice word = slice_take(&text, spelling_match(key, slice_bytes(text), slice_size(text)));
    bool bare = slice_size(word) > 1 && is_blank(slice_peek(text));
    slice_skip_blanks(&text);
    if (!slice_drop_prefix(&text, "is ") && !slice_drop_prefix(&text, "are ")) {
        slice_drop_prefix(&text, "- ");
    }
    *value = slice_trim(text);
    for (uint32_t at = value->at; bare && at < value->end; at++) {
        char c = text.line->text[at];
        bare = !strchr("|>", c) && (!is_blank(c) || text.line->text[at - 1] == ',');
    }
    word.end = bare && slice_size(*value) > 0 ? word.end : word.at;
    return word;
}

static Slice first_name(Slice names) {
    slice_drop_prefix(&names, "{");
    uint32_t size = (uint32_t)strcspn(slice_bytes(names), ",.;}");
    return slice_take(&names, size < slice_size(names) ? size : slice_size(names));
}

// Moves `start p` from the body to `values`, unless `start` may be a state.
static void take_bare_declaration(Work *work, Slices *body, Sign key, Slices *values) {
    for (uint32_t i = 0; i < body->count && values->count == 0; i++) {
        Slice value;
        work_spend(work, STEPS_PER_LINE);
        Slice word = parse_bare_key(body->items[i], key, &value);
        if (slice_size(word) == 0) {
            continue;
        }
        if (stands_elsewhere(work, body, word) ||
            !stands_elsewhere(work, body, first_name(value))) {
            return;
        }
        VEC_PUSH(work, *values, value);
        body->count--;
        memmove(body->items + i, body->items + i + 1, (body->count - i) * sizeof(Slice));
    }
}

// Moves each sentence such as "q is accepting" from the body to the declarations.
static void take_sentences(const Reader *reader, Declarations *found) {
    Slices rest = {0};
    for (uint32_t i = 0; i < found->body.count; i++) {
        Slice line = found->body.items[i];
        Slice names;
        bool start = parse_sentence(reader, line, SIGN_KEY_START, &names);
        bool declares = start || parse_sentence(reader, line, SIGN_KEY_ACCEPT, &names);
        Slices words = declares ? split_outside_brackets(reader->work, names, " ") : (Slices){0};
        if (words.count == 0 ||
            slice_is_among(words.items[0],
                           (const char *const[]){"not", "no", "all", "every", NULL}) ||
            !stands_elsewhere(reader->work, &found->body, first_name(words.items[0]))) {
            VEC_PUSH(reader->work, rest, line);
        } else {
            Slices *values = start ? &found->start : &found->accept;
            VEC_PUSH(reader->work, *values, names);
        }
    }
    found->body = rest;
}

// legend = "("? entry (("," | ";") entry)* ")"?, where entry = mark ("=" | "means" | …) key
static bool is_legend(Work *work, Slice line) {
    static const char *const verbs[] = {"=", "means", "marks", "denotes", "indicates", NULL};
    if (slice_drop_prefix(&line, "(") && !slice_drop_suffix(&line, ")")) {
        return false;
    }
    Slices entries = split_outside_brackets(work, line, ",;");
    for (uint32_t i = 0; i < entries.count; i++) {
        Slice entry = entries.items[i];
        bool start = scan_sign(&entry, SIGN_START_MARK);
        if (!(start || scan_sign(&entry, SIGN_ACCEPT_MARK)) || !slice_drop_word(&entry, verbs)) {
            return false;
        }
        slice_drop_word(&entry, (const char *const[]){"the", "an", "a", NULL});
        if (!slice_is(entry, start ? SIGN_KEY_START : SIGN_KEY_ACCEPT)) {
            return false;
        }
    }
    return entries.count > 0;
}

// A line may hold several equations: `δ(p,a) = q, δ(p,b) = p`.
static Slices statements_of(Work *work, Slice line) {
    Slices parts = split_outside_brackets(work, line, ",;");
    bool several = parts.count > 1;
    for (uint32_t i = 0; i < parts.count && several; i++) {
        Slice value;
        parts.items[i] = slice_trim(parts.items[i]);
        several = memchr(slice_bytes(parts.items[i]), '=', slice_size(parts.items[i])) ||
                  declaration_key(parts.items[i], &value) != SIGN_UNKNOWN;
    }
    if (!several) {
        parts.count = 0;
        VEC_PUSH(work, parts, line);
    }
    return parts;
}

// What follows `δ =` is a set of moves, one move, or the function's type.
static void add_moves(Work *work, Slices *body, Slice value) {
    if (slice_is_set(value)) {
        Slices moves = split_outside_brackets(work, set_inside(value), ",;");
        for (uint32_t i = 0; i < moves.count; i++) {
            VEC_PUSH(work, *body, slice_trim(moves.items[i]));
        }
    } else if (slice_size(value) > 0 && !slice_equals(value, "{") &&
               !string_starts_with(slice_bytes(value), "Q ×") &&
               !string_starts_with(slice_bytes(value), "Q×") &&
               !string_starts_with(slice_bytes(value), "Q x Σ")) {
        VEC_PUSH(work, *body, value);
    }
}

static void add_statement(Work *work, Declarations *found, Slice text, Slices *tuple) {
    Slice value = text;
    Sign key = declaration_key(text, &value);
    Slice left;
    Slice right;
    if (key < SIGN_KEY_ALPHABET && slice_split(work, value, SIGN_ARROW, &left, &right) &&
        slice_size(left) > 0) {
        key = SIGN_UNKNOWN; // `F: a -> Q` is a move from the state F
    }
    switch (key) {
    case SIGN_KEY_START:
        VEC_PUSH(work, found->start, value);
        break;
    case SIGN_KEY_ACCEPT:
        VEC_PUSH(work, found->accept, value);
        break;
    case SIGN_KEY_STATES:
        VEC_PUSH(work, found->states, value);
        break;
    case SIGN_KEY_ALPHABET:
        VEC_PUSH(work, found->alphabet, value);
        break;
    case SIGN_KEY_TRANSITIONS:
        add_moves(work, &found->body, value);
        break;
    default:
        if (!parse_tuple(work, text, tuple) && !slice_equals(text, "}")) {
            VEC_PUSH(work, found->body, text);
        }
    }
}

Declarations declarations_read(Reader *reader, const Lines *lines) {
    Work *work = reader->work;
    Declarations found = {0};
    Slices tuple = {0};
    for (uint32_t i = 0; i < lines->count; i++) {
        Slice line = line_slice(&lines->items[i]);
        work_spend(work, STEPS_PER_LINE + (uint64_t)slice_size(line) * QUINTUPLE);
        Slices statements = is_table_furniture(line) || is_legend(work, line)
                                ? (Slices){0}
                                : statements_of(work, line);
        for (uint32_t j = 0; j < statements.count; j++) {
            add_statement(work, &found, statements.items[j], &tuple);
        }
    }
    take_sentences(reader, &found);
    take_bare_declaration(work, &found.body, SIGN_KEY_START, &found.start);
    take_bare_declaration(work, &found.body, SIGN_KEY_ACCEPT, &found.accept);
    if (tuple.count > 0 && found.start.count == 0) {
        VEC_PUSH(work, found.start, tuple.items[0]);
    }
    if (tuple.count > 0 && slice_is_set(tuple.items[1])) {
        VEC_PUSH(work, found.accept, tuple.items[1]);
    }
    return found;
}

Slices declared_names(const Builder *builder, Slice value) {
    Work *work = builder->reader->work;
    while (slice_drop_suffix(&value, ",") || slice_drop_suffix(&value, ";")) {
    }
    if (builder_find(builder, value) == NONE) {
        slice_drop_suffix(&value, ".");
    }
    value = cell_plain(value);
    bool named = builder_find(builder, value) != NONE;
    if (!named && (slice_is(value, SIGN_EMPTY_SET) || slice_is(value, SIGN_NO_MOVE) ||
                   slice_equals_in_any_case(value, "none"))) {
        return (Slices){0};
    }
    Slices parts = split_outside_brackets(work, value, ",; \t");
    bool listed = slice_peek(value) == '[' && value.line->text[value.end - 1] == ']';
    if (!named && parts.count == 1 && (slice_is_set(value) || listed)) {
        parts = set_members(work, value);
    }
    Slices names = {0};
    for (uint32_t i = 0; i < parts.count; i++) {
        if (!slice_equals(parts.items[i], "and") || builder_find(builder, parts.items[i]) != NONE) {
            VEC_PUSH(work, names, cell_plain(parts.items[i]));
        }
    }
    return names;
}

static uint32_t declared_state(Builder *builder, Slice name, bool tabular) {
    uint32_t state = builder_resolve(builder, name);
    if (state != NONE) {
        return state;
    }
    reader_say(builder->reader, tabular ? LEVEL_ERROR : LEVEL_WARNING, slice_span(name),
               "Check its spelling.", "The state `%s` is declared, but %s.",
               slice_shown(builder->reader->work, name),
               tabular ? "has no row" : "no move leads to it or from it");
    return builder_state(builder, name);
}

static void mark_states(Builder *builder, const Slices *values, Marks marks, bool tabular) {
    for (uint32_t i = 0; i < values->count; i++) {
        Slices names = declared_names(builder, values->items[i]);
        for (uint32_t j = 0; j < names.count; j++) {
            builder_mark(builder, declared_state(builder, names.items[j], tabular), marks);
        }
    }
}

// The question's alphabet holds; a declared one counts only where there is no rubric.
static void check_alphabet(Reader *reader, Slice value) {
    Slice inside = slice_is_set(value) ? set_inside(value) : value;
    Slices names = split_outside_brackets(reader->work, inside, ", \t");
    for (uint32_t i = 0; i < names.count; i++) {
        if (reader->gathering && may_be_symbol(reader, names.items[i])) {
            symbol_read(reader, names.items[i]);
        }
    }
}

void declarations_apply(const Declarations *declarations, Builder *builder, bool tabular) {
    mark_states(builder, &declarations->start, (Marks){.start = true}, tabular);
    mark_states(builder, &declarations->accept, (Marks){.accepting = true}, tabular);
    for (uint32_t i = 0; i < declarations->alphabet.count; i++) {
        check_alphabet(builder->reader, declarations->alphabet.items[i]);
    }
}
