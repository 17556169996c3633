// Sorts a machine's lines into declarations and the rest, in one linear pass.
#include "core/notation/automaton/declarations.h"

#include <string.h>

#include "core/notation/automaton/cells.h"
#include "core/notation/automaton/header.h"
#include "core/notation/scan.h"
#include "core/notation/words.h"

enum { QUADRUPLE = 4, QUINTUPLE = 5, STEPS_PER_LINE = 200, MAX_KEY_BYTES = 32 };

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
    bool equation = !slice_has(text, ':');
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
    bool bare = slice_size(word) > 1 && is_blank(slice_peek(text));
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
    for (uint32_t i = 0; i < words.count && i < QUINTUPLE && found; i++) {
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
    return width == above || width == above + 1;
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
        bool names = words.count <= QUADRUPLE && !slice_has_any(line, ":=") &&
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

// The offset of the next declaration among the values, or their end.
static uint32_t next_declaration(Work *work, Slice values) {
    Slices words = split_outside_brackets(work, values, ",; \t");
    for (uint32_t i = 0; i < words.count; i++) {
        work_spend(work, STEPS_PER_LINE);
        Slice opening = {values.line, words.items[i].at, values.end};
        opening.end = slice_size(opening) > MAX_KEY_BYTES ? opening.at + MAX_KEY_BYTES : values.end;
        Slice value;
        if (declaration_key(opening, &value) != SIGN_UNKNOWN) {
            return opening.at;
        }
    }
    return values.end;
}

// A line may hold several equations: `δ(p,a) = q, δ(p,b) = p`.
static Slices statements_of(Work *work, Slice line) {
    Slices parts = split_outside_brackets(work, line, ",;");
    bool several = parts.count > 1;
    for (uint32_t i = 0; i < parts.count && several; i++) {
        Slice value;
        parts.items[i] = slice_trim(parts.items[i]);
        several = slice_has(parts.items[i], '=') ||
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

// Each declaration ends where the next begins: `start: p  accept: q, r`.
static void add_statements(Work *work, Declarations *found, Slice text, Slices *tuple) {
    Slice value;
    while (declaration_key(text, &value) < SIGN_KEY_TRANSITIONS) {
        uint32_t next = next_declaration(work, value);
        if (next == value.end) {
            break;
        }
        add_statement(work, found, slice_trim(slice_take(&text, next - text.at)), tuple);
    }
    add_statement(work, found, text, tuple);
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
            add_statements(work, &found, statements.items[j], &tuple);
        }
    }
    take_value_below(reader, &found.body, &found.start);
    take_value_below(reader, &found.body, &found.accept);
    take_sentences(reader, &found);
    take_bare_declaration(reader, &found.body, SIGN_KEY_START, &found.start);
    take_bare_declaration(reader, &found.body, SIGN_KEY_ACCEPT, &found.accept);
    if (tuple.count > 0 && found.start.count == 0) {
        VEC_PUSH(work, found.start, tuple.items[0]);
    }
    if (tuple.count > 0 && slice_is_set(tuple.items[1])) {
        VEC_PUSH(work, found.accept, tuple.items[1]);
    }
    return found;
}
