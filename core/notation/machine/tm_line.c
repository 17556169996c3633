// One line of moves of a Turing, Post or two-stack machine, in linear time. Punctuation only
// separates; the place of the arrow and of the directions tells the layout.
#include "core/notation/machine/tm_line.h"

#include <string.h>

#include "core/notation/machine/move_list.h"
#include "core/notation/words.h"

typedef struct {
    Slices fields;
    Ids arrows; // how many fields stand before each
} Split;

static bool separates(const Reader *reader, Slice rest) {
    char c = slice_peek(rest);
    return strchr(", \t", c) ||
           (strchr("(){}/;|:=`", c) && alphabet_find(reader->alphabet, (char[]){c, '\0'}) == NONE);
}

static uint32_t arrow_size(Slice rest) {
    return spelling_match(SIGN_ARROW, slice_bytes(rest), slice_size(rest));
}

static Slice take_field(const Reader *reader, Slice *rest) {
    const char *bytes = slice_bytes(*rest);
    if (slice_size(*rest) > 2 && strchr("'\"", bytes[0]) && bytes[2] == bytes[0]) {
        return slice_take(rest, 3);
    }
    Slice field = *rest;
    do {
        rest->at++;
    } while (slice_size(*rest) > 0 && !separates(reader, *rest) && !arrow_size(*rest));
    field.end = rest->at;
    return field;
}

// The field without the bracket of a target such as `<q, b, R>` or `[q, b, R]`. A name such as
// `<q>` keeps both, and a lone bracket is a symbol or a direction.
static Slice without_bracket(Slice field, bool *inside) {
    if (slice_size(field) < 2 || slice_equals(field, "[]")) {
        return field;
    }
    bool closes = is_one_of(field.line->text[field.end - 1], ">]");
    if (*inside && closes) {
        *inside = false;
        field.end--;
    } else if (!*inside && !closes && is_one_of(slice_peek(field), "<[")) {
        *inside = true;
        field.at++;
    }
    return field;
}

// Whether the arrow at the front is a direction.
static bool ends_target(Slice text, uint32_t size) {
    text.at += size;
    slice_skip_blanks(&text);
    return slice_size(text) == 0 || slice_peek(text) == ')';
}

static Split split(const Reader *reader, Slice text, bool only_targets) {
    work_spend(reader->work, 20 * (uint64_t)slice_size(text));
    Split found = {0};
    bool inside = false;
    while (slice_size(text) > 0) {
        uint32_t size = arrow_size(text);
        if (size && found.fields.count > 1 && ends_target(text, size)) {
            VEC_PUSH(reader->work, found.fields, slice_take(&text, size));
        } else if (size && found.fields.count == 0) { // the mark of a start state
            Slice name = text;
            scan_sign(&text, SIGN_ARROW);
            name.end = slice_size(text) ? take_field(reader, &text).end : text.end;
            VEC_PUSH(reader->work, found.fields, name);
        } else if (size || separates(reader, text)) {
            if (size || (slice_peek(text) == '=' && found.fields.count > 0)) {
                VEC_PUSH(reader->work, found.arrows, found.fields.count);
            }
            text.at += size ? size : 1;
        } else {
            Slice field = take_field(reader, &text);
            field = only_targets || found.arrows.count ? without_bracket(field, &inside) : field;
            VEC_PUSH(reader->work, found.fields, field);
        }
    }
    return found;
}

static Split split_line(const Reader *reader, Slice line) {
    line = move_line_plain(line);
    Slice call = line;
    bool called = scan_sign(&call, SIGN_DELTA) && slice_drop_prefix(&call, "(");
    return split(reader, called ? call : line, false);
}

static uint32_t first_arrow(Split line) {
    return line.arrows.count ? line.arrows.items[0] : 0;
}

Slices tm_line_fields(const Reader *reader, Slice line) {
    return split_line(reader, line).fields;
}

bool tm_direction(Slice text, int *shift) {
    static const char *const names[][7] = {{"L", "left", "<", "←", "-1", "\\leftarrow"},
                                           {"S", "stay", "N", "-", "*"},
                                           {"R", "right", ">", "→", "+1", "\\rightarrow"}};
    for (int i = 0; i < 3; i++) {
        if (slice_is_among(text, names[i])) {
            *shift = i - 1;
            return true;
        }
    }
    return false;
}

// target = state symbol+ direction+ | state (symbol direction)+ | symbol direction state
// On one tape, state and symbol may also have changed places. Only all the moves together show it.
static bool parse_target(const Slice *at, WrittenTmMove *move) {
    uint32_t width = move->width;
    bool grouped = true;
    move->to = at[0];
    for (uint32_t t = 0; t < width; t++) {
        move->write[t] = at[1 + t];
        grouped = grouped && tm_direction(at[1 + width + t], &move->shift[t]);
    }
    move->last = width == 1 ? at[2] : (Slice){0};
    move->state_last = !grouped && width == 1;
    if (move->state_last) {
        move->write[0] = at[0];
        move->to = at[2];
        return tm_direction(at[1], &move->shift[0]);
    }
    for (uint32_t t = 0; !grouped && t < width; t++) {
        move->write[t] = at[1 + 2 * t];
        if (!tm_direction(at[2 + 2 * t], &move->shift[t])) {
            return false;
        }
    }
    return true;
}

// targets = target+ | state direction
// The second is also a finite automaton's, so it counts only where a Turing machine is asked for.
static bool parse_targets(const Reader *reader, const Slice *at, uint32_t count, WrittenTmMove move,
                          WrittenTmMoves *moves) {
    if (count == 2 && move.width == 1 && reader->options->expected == KIND_BIT(MODEL_TM) &&
        tm_direction(at[1], &move.shift[0])) {
        move.to = at[0];
        move.write[0] = move.read[0];
        VEC_PUSH(reader->work, *moves, move);
        return true;
    }
    uint32_t size = 1 + 2 * move.width;
    uint32_t done = 0;
    for (; done + size <= count && parse_target(at + done, &move); done += size) {
        VEC_PUSH(reader->work, *moves, move);
    }
    return count > 0 && done == count;
}

// label = symbol+ "->" symbol? direction | symbol symbol direction
// The symbols that it reads end at `after`. Returns where the next label starts, or NONE.
static uint32_t parse_label(Work *work, Slices fields, uint32_t first, uint32_t after,
                            WrittenTmMove move, WrittenTmMoves *moves) {
    bool writes = after + 1 < fields.count && tm_direction(fields.items[after + 1], move.shift);
    if (first >= after || after >= fields.count ||
        (!writes && !tm_direction(fields.items[after], move.shift))) {
        return NONE;
    }
    for (uint32_t i = first; i < after; i++) {
        move.read[0] = fields.items[i];
        move.write[0] = fields.items[writes ? after : i];
        VEC_PUSH(work, *moves, move);
    }
    return after + 1 + writes;
}

// labelled = state "->" state label+
// A bar may part the tapes of one label, so it is refused.
static bool parse_labels(Work *work, Split line, WrittenTmMove move, WrittenTmMoves *moves) {
    uint32_t count = line.fields.count;
    move.to = line.fields.items[1];
    uint32_t at = 2;
    for (uint32_t arrow = 1; at < count; arrow++) {
        bool arrowed = line.arrows.count > 1;
        if (arrowed ? arrow == line.arrows.count : (count - at) % 3 != 0) {
            return false;
        }
        at = parse_label(work, line.fields, at, arrowed ? line.arrows.items[arrow] : at + 1, move,
                         moves);
    }
    return count > 2 && at == count && !slice_has(move.whole, '|');
}

// Whether the symbols after the state stand in braces, and so are a choice and not one a tape.
static bool reads_set(const Slice *at, uint32_t left) {
    return slice_has((Slice){at[0].line, at[0].end, at[1].at}, '{') &&
           at[left - 1].line->text[at[left - 1].end] == '}';
}

// move = state (symbol+ | "{" symbol+ "}") "->"? targets | labelled | state "-" symbol symbol
// direction "->" state
static bool parse_tape_moves(const Reader *reader, Split line, WrittenTmMove move,
                             WrittenTmMoves *moves) {
    enum { PLAIN_FIELDS = 5 };
    Slice *at = line.fields.items;
    uint32_t count = line.fields.count;
    uint32_t arrow = first_arrow(line);
    if (arrow == 1) {
        return parse_labels(reader->work, line, move, moves);
    }
    if (count == PLAIN_FIELDS && arrow == count - 1) {
        while (slice_size(at[1]) > 1 && slice_drop_prefix(&at[1], "-")) {
        }
        Slice ordered[] = {at[0], at[4], at[1], at[2], at[3]};
        return parse_labels(reader->work, (Split){{ordered, count}}, move, moves);
    }
    uint32_t left = arrow ? arrow : 2;
    if (left > 2 && reads_set(at, left)) {
        bool read = true;
        for (uint32_t i = 1; i < left && read; i++) {
            move.read[0] = at[i];
            read = parse_targets(reader, at + left, count - left, move, moves);
        }
        return read;
    }
    move.width = left - 1;
    if (move.width > MAX_TAPES || (!arrow && count != PLAIN_FIELDS)) {
        return false;
    }
    memcpy(move.read, at + 1, move.width * sizeof(Slice));
    return parse_targets(reader, at + left, count - left, move, moves);
}

bool tm_cell_moves(const Reader *reader, Slice cell, WrittenTmMove move, WrittenTmMoves *moves) {
    Split found = split(reader, cell, true);
    if (found.fields.count == 1 && slice_size(cell) > 2) { // `aRq`
        move.write[0] = slice_take(&cell, utf8_size(slice_bytes(cell)));
        if (slice_size(cell) < 2 || !is_one_of(slice_peek(cell), "LRS")) {
            return false;
        }
        tm_direction(slice_take(&cell, 1), &move.shift[0]);
        move.to = cell;
        VEC_PUSH(reader->work, *moves, move);
        return true;
    }
    return found.fields.count > 0 && found.arrows.count == 0 &&
           parse_targets(reader, found.fields.items, found.fields.count, move, moves);
}

// queue = state symbol "->" (state word)+
// stacks = state symbol symbol symbol "->" (state word word)+
static bool parse_list_moves(Work *work, Split line, WrittenTmMove move, WrittenTmMoves *moves) {
    uint32_t written = move.width == 1 ? 1 : 2;
    uint32_t at = 1 + move.width;
    if (first_arrow(line) != at || at == line.fields.count) {
        return false;
    }
    memcpy(move.read, line.fields.items + 1, move.width * sizeof(Slice));
    for (; at + written < line.fields.count; at += 1 + written) {
        move.to = line.fields.items[at];
        memcpy(move.write + move.width - written, line.fields.items + at + 1,
               written * sizeof(Slice));
        VEC_PUSH(work, *moves, move);
    }
    return at == line.fields.count;
}

bool tm_line_moves(const Reader *reader, Slice line, TmStore store, WrittenTmMoves *moves) {
    Split found = split_line(reader, line);
    if (found.fields.count < 2) {
        return false;
    }
    uint32_t before = moves->count;
    WrittenTmMove move = {line, found.fields.items[0], .width = store == STORE_STACKS ? 3 : 1};
    bool read = store == STORE_TAPES ? parse_tape_moves(reader, found, move, moves)
                                     : parse_list_moves(reader->work, found, move, moves);
    moves->count = read ? moves->count : before;
    return read;
}
