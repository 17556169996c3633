// Splits a move at its arrow or equals sign, in linear time. Brackets group only within the name
// of a state, because among the other fields they may be symbols.
#include "core/notation/automaton/transition.h"

#include <string.h>

#include "core/notation/automaton/builder.h"
#include "core/notation/automaton/cells.h"
#include "core/notation/automaton/header.h"
#include "core/notation/scan.h"
#include "core/notation/words.h"

enum { MAX_LABEL_BYTES = 1000 };

static Slice take_field(Work *work, Slice *rest) {
    const char *bytes = slice_bytes(*rest);
    uint32_t size = slice_size(*rest);
    if (size > 1 && strchr("'\"", bytes[0]) && !is_blank(bytes[1])) {
        work_spend(work, MAX_LABEL_BYTES / sizeof(uint64_t));
        const char *close =
            memchr(bytes + 1, bytes[0], size < MAX_LABEL_BYTES ? size - 1 : MAX_LABEL_BYTES);
        if (close) {
            return slice_take(rest, (uint32_t)(close - bytes) + 1);
        }
    }
    uint32_t length = 1;
    while (bytes[0] != ',' && length < size && !strchr(", \t", bytes[length])) {
        length++;
    }
    return slice_take(rest, length);
}

Slices split_fields(const Reader *reader, Slice text) {
    work_spend(reader->work, slice_size(text));
    Slices fields = {0};
    for (text = slice_trim(text); slice_size(text) > 0;) {
        Slice field = take_field(reader->work, &text);
        VEC_PUSH(reader->work, fields, field);
        slice_skip_blanks(&text);
        slice_drop_prefix(&text, ",");
    }
    return fields;
}

// state = mark* name, and the separator after it
static Slice take_name(Slice *rest, bool hyphen_ends) {
    Slice state = *rest;
    while (scan_sign(rest, SIGN_START_MARK) || scan_sign(rest, SIGN_ACCEPT_MARK)) {
    }
    // A hyphen is part of the name in `no-a b`, but begins the arrow in `q0-a`.
    bool spaced = memchr(slice_bytes(*rest), ' ', slice_size(*rest)) || !hyphen_ends;
    for (uint32_t depth = 0; rest->at < rest->end; rest->at++) {
        char c = slice_peek(*rest);
        if (depth == 0 && (strchr(", \t:;", c) || (c == '-' && !spaced))) {
            break;
        }
        depth += strchr("{([", c) != NULL;
        depth -= depth > 0 && strchr("})]", c);
    }
    state.end = rest->at;
    slice_skip_blanks(rest);
    if (!slice_drop_prefix(rest, ",") && !slice_drop_prefix(rest, ":")) {
        slice_drop_prefix(rest, ";");
    }
    return state;
}

static Slice take_state(Slice *rest) {
    return take_name(rest, false);
}

// left = state field*  |  state "-"+ field*  |  "(" state field* ")"
static void parse_left(const Reader *reader, Slice left, Transition *move) {
    Slice rest = left;
    move->from = take_name(&rest, true);
    if (slice_size(rest) == 0 && slice_drop_prefix(&left, "(") && slice_drop_suffix(&left, ")")) {
        rest = left;
        move->from = take_state(&rest);
    }
    bool after_comma = memchr(slice_bytes(move->from) + slice_size(move->from), ',',
                              rest.at - move->from.end) != NULL;
    while (!after_comma && slice_size(rest) > 1 && slice_drop_prefix(&rest, "-")) {
    }
    Slice inner = rest;
    bool wrapped = (slice_drop_prefix(&inner, "(") && slice_drop_suffix(&inner, ")")) ||
                   (slice_drop_prefix(&inner, "[") && slice_drop_suffix(&inner, "]")) ||
                   (slice_drop_prefix(&inner, "{") && slice_drop_suffix(&inner, "}"));
    bool bracket_is_symbol =
        slice_symbol(reader, (Slice){rest.line, rest.at, rest.at + wrapped}) != NONE;
    move->reads = split_fields(reader, wrapped && !bracket_is_symbol ? inner : rest);
}

// labelled = state "->" state ("(" field* ")" | "[" field* "]" | (":" | "," | "on") field*)
static void parse_label_last(const Reader *reader, Slice left, Transition *move) {
    Slice rest = move->right;
    move->from = left;
    move->right = take_state(&rest);
    Slice inner = rest;
    if ((slice_drop_prefix(&inner, "(") && slice_drop_suffix(&inner, ")")) ||
        (slice_drop_prefix(&inner, "[") && slice_drop_suffix(&inner, "]"))) {
        rest = inner;
    }
    slice_drop_prefix(&rest, "on ");
    move->reads = split_fields(reader, rest);
}

// function = "δ"? "(" left ")" ("=" | "->") right
static bool parse_function(const Reader *reader, Slice line, Transition *move) {
    scan_sign(&line, SIGN_DELTA);
    if (!slice_drop_prefix(&line, "(")) {
        return false;
    }
    for (uint32_t at = line.end; at-- > line.at;) {
        if (line.line->text[at] != ')') {
            continue;
        }
        Slice right = slice_trim((Slice){line.line, at + 1, line.end});
        if (scan_sign(&right, SIGN_ARROW) || slice_drop_prefix(&right, "=") ||
            slice_drop_prefix(&right, "&=") || slice_drop_prefix(&right, "↦") ||
            slice_drop_prefix(&right, "∋")) {
            Slice rest = {line.line, line.at, at};
            *move = (Transition){.form = FORM_FUNCTION, .right = right};
            move->from = take_state(&rest);
            move->reads = split_fields(reader, rest);
            return move->reads.count > 0;
        }
    }
    return false;
}

// bare = state field state  |  "(" state field state ")"
static Transition parse_bare(const Reader *reader, Slice line) {
    Slice rest = line;
    Transition move = {.from = take_state(&rest)};
    if (slice_size(rest) == 0 && slice_drop_prefix(&line, "(") && slice_drop_suffix(&line, ")")) {
        rest = line;
        move.from = take_state(&rest);
    }
    while (slice_size(rest) > 0 && move.form == FORM_NONE) {
        Slice field = take_field(reader->work, &rest);
        VEC_PUSH(reader->work, move.reads, field);
        // In `p a,b q` the commas join labels; in `p,a,q` they separate the fields.
        bool joined = slice_peek(rest) == ',' && is_blank(line.line->text[move.from.end]);
        slice_skip_blanks(&rest);
        slice_drop_prefix(&rest, ",");
        move.form = joined || slice_size(rest) == 0 ? FORM_NONE : FORM_BARE;
    }
    move.right = rest;
    return move;
}

// number = digit+ ("." | ")") blank
void transition_skip_number(Slice *line) {
    const char *bytes = slice_bytes(*line);
    uint32_t digits = (uint32_t)strspn(bytes, "0123456789");
    if (digits > 0 && digits + 2 < slice_size(*line) && strchr(".)", bytes[digits]) &&
        is_blank(bytes[digits + 1])) {
        line->at += digits + 1;
        slice_skip_blanks(line);
    }
}

// chain = state "->" symbol "->" right
static bool parse_chain(const Reader *reader, Slice left, Transition *move) {
    Slice label;
    Slice right;
    if (!slice_split(reader->work, move->right, SIGN_ARROW, &label, &right) ||
        symbol_named(reader, label) == NONE || slice_size(right) == 0) {
        return false;
    }
    *move = (Transition){.form = FORM_ARROW, .from = left, .right = right};
    VEC_PUSH(reader->work, move->reads, label);
    return true;
}

// worded = "from"? state "on" field+ ("goes" | "go" | "moves")? "to" right
static bool parse_worded(const Reader *reader, Slice line, Transition *move) {
    slice_drop_word(&line, (const char *const[]){"from", NULL});
    Slice from = take_state(&line);
    if (!slice_drop_word(&line, (const char *const[]){"on input", "on", "reading", "with", NULL})) {
        return false;
    }
    for (Slice right = line; slice_size(right) > 0; slice_skip_blanks(&right)) {
        Slice label = {line.line, line.at, right.at};
        if (slice_drop_word(&right, (const char *const[]){"goes to", "go to", "moves to", "move to",
                                                          "stays in", "stay in", "to", NULL})) {
            *move = (Transition){.form = FORM_ARROW, .from = from, .right = right};
            move->reads = split_fields(reader, label);
            return true;
        }
        take_field(reader->work, &right);
    }
    return false;
}

// reversed = state ("goes" | "moves") "to" state "on" field+
static bool parse_reversed(const Reader *reader, Slice line, Transition *move) {
    Slice from = take_state(&line);
    if (!slice_drop_word(&line, (const char *const[]){"goes to", "moves to", NULL})) {
        return false;
    }
    *move = (Transition){.form = FORM_ARROW, .from = from, .right = take_state(&line)};
    bool labelled = slice_drop_word(&line, (const char *const[]){"on input", "on", "with", NULL});
    move->reads = split_fields(reader, line);
    return labelled;
}

// ruled = "|" state "|" field+ "|" right "|", as in a Markdown table of moves
static bool parse_ruled(const Reader *reader, Slice line, Transition *move) {
    if (!slice_drop_prefix(&line, "|") || !slice_drop_suffix(&line, "|")) {
        return false;
    }
    Slices cells = split_outside_brackets(reader->work, line, "|");
    if (cells.count != 3 || slice_size(cell_plain(cells.items[1])) == 0) {
        return false;
    }
    *move = (Transition){
        .form = FORM_BARE, .from = cell_plain(cells.items[0]), .right = cell_plain(cells.items[2])};
    move->reads = split_fields(reader, cell_plain(cells.items[1]));
    return true;
}

Transition transition_split(const Reader *reader, Slice line) {
    work_spend(reader->work, (uint64_t)slice_size(line) * 4);
    Slice unquoted = cell_plain(line);
    line = slice_peek(line) == '"' ? line : unquoted;
    slice_drop_prefix(&line, "- ");
    transition_skip_number(&line);
    while (slice_drop_suffix(&line, ",") || slice_drop_suffix(&line, ";") ||
           slice_drop_suffix(&line, ".")) {
    }
    Slice unmarked = line;
    while (scan_sign(&unmarked, SIGN_START_MARK) || scan_sign(&unmarked, SIGN_ACCEPT_MARK)) {
    }
    Transition move = {.form = FORM_ARROW};
    Slice left;
    if (parse_ruled(reader, line, &move)) {
        return move;
    }
    if (!slice_split(reader->work, unmarked, SIGN_ARROW, &left, &move.right)) {
        return parse_function(reader, line, &move) || parse_worded(reader, line, &move) ||
                       parse_reversed(reader, line, &move)
                   ? move
                   : parse_bare(reader, line);
    }
    left.at = line.at;
    Slice rest = left;
    take_state(&rest);
    if (slice_size(rest) == 0 && parse_chain(reader, left, &move)) {
        return move;
    }
    Transition last = move;
    parse_label_last(reader, left, &last);
    if (slice_size(rest) == 0 && last.reads.count > 0 &&
        (slice_peek(left) != '(' || strchr(")]", line.line->text[line.end - 1]))) {
        return last;
    }
    if (scan_sign(&unmarked, SIGN_DELTA) && slice_peek(unmarked) == '(') {
        left.at = unmarked.at;
    }
    parse_left(reader, left, &move);
    return move;
}
