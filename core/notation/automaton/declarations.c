// Sorts a machine's lines into declarations and the rest, in one linear pass.
#include "core/notation/automaton/declarations.h"

#include <string.h>

#include "core/notation/automaton/cells.h"
#include "core/notation/automaton/transition.h"
#include "core/notation/scan.h"
#include "core/notation/words.h"

enum { QUADRUPLE = 4, QUINTUPLE = 5, STEPS_PER_LINE = 200, MAX_KEY_BYTES = 32 };

static bool take_key(Slice text, Sign key, Slice *value) {
    if (!scan_sign(&text, key)) {
        return false;
    }
    static const char *const asides[] = {"(s)", "(q0)", "(F)", "(Q)", "(Σ)", "(δ)"};
    for (size_t i = 0; i < COUNT_OF(asides); i++) {
        slice_drop_prefix(&text, asides[i]);
    }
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
    transition_skip_number(&text);
    slice_drop_prefix(&text, "**");
    slice_drop_word(&text, (const char *const[]){"set of", NULL});
    for (unsigned key = SIGN_KEY_START; key <= SIGN_KEY_TRANSITIONS; key++) {
        if (take_key(text, (Sign)key, value)) {
            return (Sign)key;
        }
    }
    // `q0: a -> q1` is a move, so the letters of a tuple need `=`.
    bool equation = take_key(text, SIGN_TUPLE_START, value) &&
                    !slice_has((Slice){text.line, text.at, value->at}, ':');
    return equation ? SIGN_KEY_START : SIGN_UNKNOWN;
}

// tuple = (name "=")? "(" states "," alphabet "," moves "," start "," accept ")"
//       | (name "=")? "(" states "," start "," accept "," moves ")"
// Adds the start and accept parts to `parts`.
static bool parse_tuple(Work *work, Slice text, Slices *parts) {
    text = cell_plain(text);
    const char *where = strstr(slice_bytes(text), "where");
    if (where && where < slice_bytes(text) + slice_size(text) && !strpbrk(where, "={")) {
        text = slice_trim(slice_take(&text, (uint32_t)(where - slice_bytes(text))));
    }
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

// legend = "("? entry (("," | ";") entry)* ")"?, where entry = mark ("=" | "means" | …) key
static bool is_legend(Work *work, Slice line) {
    static const char *const verbs[] = {"=", "means", "marks", "denotes", "indicates", NULL};
    if (slice_drop_prefix(&line, "(") && !slice_drop_suffix(&line, ")")) {
        return false;
    }
    Slice mark = line;
    if (!scan_sign(&mark, SIGN_START_MARK) && !scan_sign(&mark, SIGN_ACCEPT_MARK)) {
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
    return true;
}

// The offset of the next declaration among the values of `key`, or their end. The first word is
// one in `Final states: F = {q}`, but a state in `start: q0 = nothing read`.
static uint32_t next_declaration(Work *work, Sign key, Slice values) {
    Slices words = split_outside_brackets(work, values, ",; \t");
    for (uint32_t i = 0; i < words.count; i++) {
        work_spend(work, STEPS_PER_LINE);
        Slice opening = {values.line, words.items[i].at, values.end};
        opening.end = slice_size(opening) > MAX_KEY_BYTES ? opening.at + MAX_KEY_BYTES : values.end;
        Slice value;
        Sign next = declaration_key(opening, &value);
        if (next != SIGN_UNKNOWN && (i > 0 || (next == key && key != SIGN_KEY_START))) {
            return opening.at;
        }
    }
    return values.end;
}

// The equations of a line such as `δ(p,a) = q, δ(p,b) = p`; none if it is not made of several.
static Slices equations_of(Work *work, Slice line) {
    Slices parts =
        slice_has_any(line, "=:") ? split_outside_brackets(work, line, ",;") : (Slices){0};
    bool several = parts.count > 1;
    for (uint32_t i = 0; i < parts.count && several; i++) {
        Slice value;
        parts.items[i] = slice_trim(parts.items[i]);
        several = slice_has(parts.items[i], '=') ||
                  declaration_key(parts.items[i], &value) != SIGN_UNKNOWN;
    }
    return several ? parts : (Slices){0};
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
    Slice value;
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
    for (Sign key; (key = declaration_key(text, &value)) < SIGN_KEY_TRANSITIONS;) {
        uint32_t next = next_declaration(work, key, value);
        if (next == value.end) {
            break;
        }
        add_statement(work, found, slice_trim(slice_take(&text, next - text.at)), tuple);
    }
    add_statement(work, found, text, tuple);
}

// A `*` before every move, where the accepting states are declared, is a bullet.
static void drop_stars(Reader *reader, Declarations *found) {
    Slices *body = &found->body;
    bool bullets = found->accept.count > 0 && body->count > 1;
    for (uint32_t i = 0; i < body->count && bullets; i++) {
        bullets = string_starts_with(slice_bytes(body->items[i]), "* ");
    }
    if (bullets) {
        reader->doubt = (Doubt){slice_span(body->items[0]), "each `*` marked an accepting state"};
    }
    for (uint32_t i = 0; i < body->count && bullets && !reader->options->second_guess; i++) {
        slice_drop_prefix(&body->items[i], "* ");
    }
}

// A bullet, and the end of a line in LaTeX's `align`.
static Slice without_layout(const Reader *reader, Slice line) {
    Slice value;
    Slice rest = line;
    if (slice_drop_prefix(&rest, "* ")
            ? declaration_key(rest, &value) != SIGN_UNKNOWN && !slice_has(rest, '>')
            : slice_drop_prefix(&rest, "•") && !reader_has_symbol(reader, "•")) {
        line = slice_size(rest) > 0 ? rest : line;
    }
    if (strstr(slice_bytes(line), "&=")) {
        slice_drop_suffix(&line, "\\\\");
    }
    return line;
}

Declarations declarations_read(Reader *reader, const Lines *lines) {
    Work *work = reader->work;
    Declarations found = {0};
    Slices tuple = {0};
    for (uint32_t i = 0; i < lines->count; i++) {
        Slice line = without_layout(reader, line_slice(&lines->items[i]));
        work_spend(work, STEPS_PER_LINE + (uint64_t)slice_size(line) * QUINTUPLE);
        if (is_table_furniture(line) || is_legend(work, line)) {
            continue;
        }
        Slices equations = equations_of(work, line);
        if (equations.count == 0) {
            add_statements(work, &found, line, &tuple);
        }
        for (uint32_t j = 0; j < equations.count; j++) {
            add_statements(work, &found, equations.items[j], &tuple);
        }
    }
    take_worded_declarations(reader, &found);
    drop_stars(reader, &found);
    if (tuple.count > 0 && found.start.count == 0) {
        VEC_PUSH(work, found.start, tuple.items[0]);
    }
    if (tuple.count > 0 && slice_is_set(tuple.items[1])) {
        VEC_PUSH(work, found.accept, tuple.items[1]);
    }
    return found;
}
