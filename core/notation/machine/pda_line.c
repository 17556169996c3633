// The ways of writing a move of a pushdown automaton, each tried in linear time. Brackets are never
// counted, because they may be input or stack symbols.
#include "core/notation/machine/pda_line.h"

#include <string.h>

#include "core/notation/automaton/transition.h"
#include "core/notation/machine/move_list.h"
#include "core/notation/scan.h"

enum { STEPS_PER_BYTE = 20 };

static Slice from_to(Slice slice, uint32_t at, uint32_t end) {
    return slice_trim((Slice){slice.line, at, end});
}

static bool unwrap(Slice *text, const char *open, const char *close) {
    Slice inner = *text;
    bool wrapped = slice_drop_prefix(&inner, open) && slice_drop_suffix(&inner, close);
    *text = wrapped ? inner : *text;
    return wrapped;
}

// state = mark* name, and the separator after it. `ends` has what ends a name, besides that.
static Slice take_state(Slice *rest, const char *ends) {
    Slice state = *rest;
    while (scan_sign(rest, SIGN_START_MARK) || scan_sign(rest, SIGN_ACCEPT_MARK)) {
    }
    while (slice_size(*rest) > 0 && !strchr(", \t:", slice_peek(*rest)) &&
           !strchr(ends, slice_peek(*rest))) {
        rest->at++;
    }
    state.end = rest->at;
    slice_skip_blanks(rest);
    if (!slice_drop_prefix(rest, ",")) {
        slice_drop_prefix(rest, ":");
    }
    return state;
}

// condition = symbol ","? stack-word
static bool parse_condition(const Reader *reader, Slice text, WrittenMove *move) {
    Slices fields = split_fields(reader, text);
    if (fields.count < 2) {
        return false;
    }
    move->read = fields.items[0];
    move->pop = from_to(text, fields.items[1].at, text.end);
    return true;
}

// Without its comma a label may be a row of a grammar, as in `S -> a B c; B -> b`.
static bool opens_label(const Reader *reader, Slice text) {
    Slices fields = split_fields(reader, text);
    return reader->options->expected == KIND_BIT(MODEL_PDA) ||
           (fields.count > 1 && slice_peek(from_to(text, fields.items[0].end, text.end)) == ',');
}

// label = condition ("->" | "/" | ";") stack-word
static bool parse_label(const Reader *reader, Slice text, WrittenMove *move) {
    if (!opens_label(reader, text)) {
        return false;
    }
    Slice left;
    if (slice_split(reader->work, text, SIGN_ARROW, &left, &move->push)) {
        return parse_condition(reader, left, move);
    }
    for (uint32_t at = text.end; at-- > text.at;) {
        if (strchr("/;", text.line->text[at])) {
            move->push = from_to(text, at + 1, text.end);
            return parse_condition(reader, from_to(text, text.at, at), move);
        }
    }
    return false;
}

static bool add_move(const Reader *reader, WrittenMove move, WrittenMoves *moves) {
    Slice before;
    Slice after;
    if (slice_size(move.from) == 0 || slice_size(move.to) == 0 || slice_size(move.push) == 0 ||
        slice_split(reader->work, move.push, SIGN_ARROW, &before, &after)) {
        return false;
    }
    VEC_PUSH(reader->work, *moves, move);
    return true;
}

// labels = label ((";" | "|" | ",") label)*
static bool parse_labels(const Reader *reader, Slice text, WrittenMove move, WrittenMoves *moves) {
    uint32_t count = moves->count;
    for (uint32_t at = text.at; at < text.end; at++) {
        if (!strchr(";|,", text.line->text[at])) {
            continue;
        }
        work_spend(reader->work, (uint64_t)slice_size(text) * STEPS_PER_BYTE);
        Slice rest = from_to(text, at + 1, text.end);
        WrittenMove next = move;
        if (parse_label(reader, from_to(text, text.at, at), &move) &&
            parse_label(reader, rest, &next) && add_move(reader, move, moves)) {
            text = rest;
        }
    }
    bool good = parse_label(reader, text, &move) && add_move(reader, move, moves);
    moves->count = good ? moves->count : count;
    return good;
}

// label-last = state ("->" | "to") state (":" | "," | "on")? (labels | "(" labels ")" | "[" labels
// "]")
static bool parse_label_last(const Reader *reader, WrittenMove move, WrittenMoves *moves) {
    Slice rest = move.whole;
    move.from = take_state(&rest, "-=\xE2"); // the first byte of `→`
    if (!scan_sign(&rest, SIGN_ARROW) && !slice_drop_prefix(&rest, "to ")) {
        return false;
    }
    move.to = take_state(&rest, "([");
    slice_drop_prefix(&rest, "on ");
    Slice inner = rest;
    bool wrapped = unwrap(&inner, "(", ")") || unwrap(&inner, "[", "]");
    return parse_labels(reader, wrapped && slice_peek(inner) != ',' ? inner : rest, move, moves);
}

// label-between = state "-"* (labels | "(" labels ")" | "[" labels "]") "->" state
static bool parse_label_between(const Reader *reader, WrittenMove move, WrittenMoves *moves) {
    Slice rest = move.whole;
    move.from = take_state(&rest, "-");
    while (slice_drop_prefix(&rest, "-")) {
    }
    Slice label = {rest.line, rest.at, rest.at};
    for (Slice before; slice_split(reader->work, rest, SIGN_ARROW, &before, &rest);) {
        label.end = before.end;
    }
    move.to = take_state(&rest, "");
    if (!unwrap(&label, "[", "]")) {
        unwrap(&label, "(", ")");
    }
    return slice_size(rest) == 0 && parse_labels(reader, label, move, moves);
}

// Whether the text starts as `<q, A>` does, and not with a name such as `<q>`.
static bool opens_angled_pair(Slice text) {
    return slice_drop_prefix(&text, "<") && slice_size(take_state(&text, "<>")) > 0 &&
           slice_size(text) > 0 && slice_peek(text) != '>';
}

// Whether the text starts as `, (q,` does after a pair.
static bool opens_pair(Slice *text) {
    if (!slice_drop_prefix(text, ",") && !slice_drop_prefix(text, "|")) {
        slice_drop_prefix(text, "or ");
    }
    Slice rest = *text;
    if (opens_angled_pair(rest)) {
        return true;
    }
    return slice_drop_prefix(&rest, "(") && slice_size(take_state(&rest, "()")) > 0 &&
           slice_size(rest) > 0 && text->line->text[rest.at - 1] != ')';
}

// target = state ("," | "/") stack-word
static bool parse_target(const Reader *reader, Slice text, WrittenMove move, WrittenMoves *moves) {
    if (!unwrap(&text, "(", ")") && opens_angled_pair(text)) {
        unwrap(&text, "<", ">");
    }
    move.to = take_state(&text, "/");
    if (move.to.end == text.at) {
        slice_drop_prefix(&text, "/");
    }
    move.push = text;
    return add_move(reader, move, moves);
}

// targets = "∅" | "{" list "}" | list
// list = pair ("," pair)* | target ("|" target)*
// pair = "(" target ")" | "<" target ">"
static bool parse_targets(const Reader *reader, Slice text, WrittenMove move, WrittenMoves *moves) {
    if (slice_is(text, SIGN_EMPTY_SET)) {
        return true;
    }
    unwrap(&text, "{", "}");
    char close = opens_angled_pair(text) ? '>' : ')';
    bool paired = slice_peek(text) == '(' || close == '>';
    bool barred = !paired && alphabet_find(reader->alphabet, "|") == NONE;
    for (uint32_t at = text.at; at < text.end; at++) {
        char c = text.line->text[at];
        Slice rest = from_to(text, at + 1, text.end);
        if (paired ? c == close && opens_pair(&rest) : barred && c == '|') {
            if (!parse_target(reader, from_to(text, text.at, at + paired), move, moves)) {
                return false;
            }
            text = rest;
        }
    }
    return parse_target(reader, text, move, moves);
}

// head = state "," condition | "δ"? "(" state "," condition ")"
static bool parse_head(const Reader *reader, Slice text, WrittenMove *move) {
    Slice inner = text;
    scan_sign(&inner, SIGN_DELTA);
    text = unwrap(&inner, "(", ")") ? inner : text;
    move->from = take_state(&text, "");
    return parse_condition(reader, text, move);
}

// Whether the line starts as `((q, a` does. Without that comma it may be a regular expression, such
// as `((a | b | c)a)(a | b)`.
static bool opens_nested_head(const Reader *reader, Slice line) {
    if (!slice_drop_prefix(&line, "((")) {
        return false;
    }
    Slice rest = line;
    Slice state = take_state(&rest, "{[");
    return reader->options->expected == KIND_BIT(MODEL_PDA) ||
           slice_peek(from_to(line, state.end, line.end)) == ',';
}

// function = head ("->" | "=" | "↦" | "∋") targets | "(" "(" head ")" "," "(" target ")" ")"
static bool parse_function(const Reader *reader, WrittenMove move, WrittenMoves *moves) {
    Slice line = move.whole;
    bool nested = opens_nested_head(reader, line) && unwrap(&line, "(", ")");
    Slice rest = line;
    take_state(&rest, "");
    for (char last = ' '; slice_size(rest) > 0; rest.at++) {
        Slice right = rest;
        bool equals =
            last == ')' && (slice_drop_prefix(&right, "=") || slice_drop_prefix(&right, "↦") ||
                            slice_drop_prefix(&right, "∋") || (nested && opens_pair(&right)));
        Slice after_arrow = rest;
        bool arrow = scan_sign(&after_arrow, SIGN_ARROW);
        if (arrow || equals) {
            return parse_head(reader, from_to(line, line.at, rest.at), &move) &&
                   parse_targets(reader, arrow ? after_arrow : right, move, moves);
        }
        if (!is_blank(slice_peek(rest))) {
            last = slice_peek(rest);
        }
    }
    return false;
}

// quintuple = "("? state "," symbol "," stack-word "," state "," stack-word ")"?
static bool parse_quintuple(const Reader *reader, Slice line, WrittenMoves *moves) {
    enum { FIELDS = 5 };
    Slice inner = line;
    unwrap(&inner, "(", ")");
    Slices fields = split_fields(reader, inner);
    const Slice *at = fields.items;
    Slice before;
    Slice after;
    return fields.count == FIELDS && reader->options->expected == KIND_BIT(MODEL_PDA) &&
           !slice_split(reader->work, line, SIGN_ARROW, &before, &after) &&
           (slice_symbol(reader, at[1]) != NONE || slice_is(at[1], SIGN_EPSILON)) &&
           add_move(reader, (WrittenMove){at[0], at[1], at[2], at[3], at[4], line}, moves);
}

bool pda_line_moves(const Reader *reader, Slice line, WrittenMoves *moves) {
    work_spend(reader->work, (uint64_t)slice_size(line) * STEPS_PER_BYTE);
    line = move_line_plain(line);
    if (slice_peek(line) == '|') {
        return false; // a row of a table whose columns are not known
    }
    WrittenMove move = {.whole = line};
    return parse_label_last(reader, move, moves) || parse_label_between(reader, move, moves) ||
           parse_function(reader, move, moves) || parse_quintuple(reader, line, moves);
}
