// Tells a text's kind from its content, in linear time. Each line is classed by its shape and the
// shapes vote, so that one broken line does not earn a text the errors of another kind.
#include <string.h>

#include "core/notation/automaton/declarations.h"
#include "core/notation/automaton/transition.h"
#include "core/notation/regex/read_regex.h"
#include "core/notation/title.h"

enum { MAX_TRIED_LINES = 100 };

typedef enum {
    SHAPE_RULE,           // S -> aSb
    SHAPE_TRANSITION,     // q0, a -> q1
    SHAPE_START_ROW,      // -> q0 q1 q0
    SHAPE_DECLARED_START, // start: q0, which a grammar may have too
    SHAPE_DECLARED_STATES,
    SHAPE_CELLS, // words with blanks between them, and no operator
    SHAPE_OTHER,
    SHAPE_COUNT,
} Shape;

// What stands before the arrow in `q0, a -> q1` and `q0 -a-> q1`.
static bool is_state_and_label(const Reader *reader, Slice left) {
    Slice label = {left.line, left.end, left.end};
    while (label.at > left.at && left.line->text[label.at - 1] != '-') {
        label.at--;
    }
    bool labelled =
        slice_has(left, '-') &&
        (slice_has(left, ' ') || (slice_size(label) > 0 && slice_symbol(reader, label) != NONE));
    return slice_peek(left) != '<' && (slice_has(left, ',') || labelled);
}

// What stands before the arrow in a row such as `| q0 | -> |` or `$\to q0$ &`. In a grammar, a line
// that goes on with `|` has no arrow.
static bool is_marked_cell(Slice left) {
    return slice_equals(left, "δ") || slice_peek(left) == '|' || slice_drop_suffix(&left, "|") ||
           slice_equals(left, "$") || slice_equals(left, "\\*");
}

static Shape line_shape(const Reader *reader, const Line *line) {
    Slice rest = line_slice(line);
    Slice left;
    Slice right;
    bool has_arrow = slice_split(reader->work, rest, SIGN_ARROW, &left, &right);
    Sign key = has_arrow ? SIGN_UNKNOWN : declaration_key(rest, &right);
    if (key == SIGN_KEY_START && scan_declaration(line, &right) != key) {
        return SHAPE_OTHER; // `S = aSb` is no start state
    }
    if (key == SIGN_KEY_START) {
        return SHAPE_DECLARED_START;
    }
    if (key != SIGN_UNKNOWN && key != SIGN_KEY_ALPHABET) {
        return SHAPE_DECLARED_STATES;
    }
    if (!has_arrow && transition_split(reader, rest).form == FORM_FUNCTION) {
        return SHAPE_TRANSITION;
    }
    if (has_arrow && is_marked_cell(left)) {
        return SHAPE_START_ROW;
    }
    while (slice_size(rest) > 0 && strchr("|,;\"`* \t", slice_peek(rest))) {
        rest.at++;
    }
    scan_sign(&rest, SIGN_ACCEPT_MARK);
    if (scan_sign(&rest, SIGN_START_MARK)) {
        return SHAPE_START_ROW;
    }
    if (has_arrow) {
        return is_state_and_label(reader, left) ? SHAPE_TRANSITION : SHAPE_RULE;
    }
    bool ruled = line->text[0] == '|' && line->text[line->size - 1] == '|';
    bool parted = strpbrk(slice_bytes(rest), " \t,;") && !strpbrk(slice_bytes(rest), "|*+");
    return ruled || parted ? SHAPE_CELLS : SHAPE_OTHER;
}

// This outranks the shapes, since `>` and `-` may be symbols. Many lines are enough to go by.
static bool reads_as_regex(const Reader *reader, const Lines *lines) {
    if (lines->count > MAX_TRIED_LINES) {
        return false;
    }
    WorkMark mark = work_mark(reader->work);
    Messages unheard = {0};
    Reader trial = {reader->work, reader->options, reader->alphabet, &unheard};
    read_regex(&trial, lines);
    work_release(reader->work, mark);
    return !reader_failed(&trial);
}

// For a text that has no telling shape and is no regular expression: whose errors help most.
static ModelKind likeliest_kind(const Reader *reader, const Lines *lines) {
    unsigned expected = reader->options->expected;
    char first = lines->items[0].text[0];
    if (expected & KIND_BIT(MODEL_REGEX)) {
        return MODEL_REGEX;
    }
    if ((expected & KIND_BIT(MODEL_GRAMMAR)) && (is_capital(first) || first == '<')) {
        return MODEL_GRAMMAR;
    }
    return (expected & KIND_BIT(MODEL_AUTOMATON)) && lines->count > 1 ? MODEL_AUTOMATON
                                                                      : MODEL_REGEX;
}

static ModelKind voted_kind(const Reader *reader, const Lines *lines) {
    uint32_t votes[SHAPE_COUNT] = {0};
    for (uint32_t i = count_titles(reader, lines); i < lines->count; i++) {
        votes[line_shape(reader, &lines->items[i])]++;
    }
    uint32_t for_automaton = votes[SHAPE_TRANSITION] + votes[SHAPE_START_ROW];
    bool grammar_asked = reader->options->expected == KIND_BIT(MODEL_GRAMMAR);
    if (votes[SHAPE_RULE] > 0 && grammar_asked && votes[SHAPE_DECLARED_START] == 0 &&
        votes[SHAPE_RULE] >= for_automaton) {
        return MODEL_GRAMMAR;
    }
    if (votes[SHAPE_DECLARED_STATES] > 0) {
        return MODEL_AUTOMATON;
    }
    if (votes[SHAPE_RULE] > for_automaton) {
        return MODEL_GRAMMAR;
    }
    if (for_automaton > 0) {
        return MODEL_AUTOMATON;
    }
    ModelKind likeliest = likeliest_kind(reader, lines);
    // A sentence beside an expression looks like a row too.
    bool regex_asked = reader->options->expected == KIND_BIT(MODEL_REGEX);
    bool tabular = lines->count > 1 && 2 * votes[SHAPE_CELLS] >= lines->count + regex_asked;
    if (likeliest == MODEL_REGEX && (tabular || votes[SHAPE_DECLARED_START] > 0)) {
        return MODEL_AUTOMATON;
    }
    return likeliest;
}

ModelKind read_kind(const Reader *reader, const Lines *lines) {
    if (reads_as_regex(reader, lines)) {
        return MODEL_REGEX;
    }
    ModelKind kind = voted_kind(reader, lines);
    unsigned expected = reader->options->expected;
    // The titles above an expression look like the rows of a table.
    bool titled = kind == MODEL_AUTOMATON && (!expected || (expected & KIND_BIT(MODEL_REGEX))) &&
                  regex_under_titles(reader, lines);
    return titled ? MODEL_REGEX : kind;
}
