// One line of moves of a Turing, Post or two-stack machine, in linear time. Punctuation only
// separates; the place of the arrow and of the directions tells the layout.
#include <string.h>

#include "core/notation/automaton/transition.h"
#include "core/notation/machine/read_tm.h"
#include "core/notation/scan.h"
#include "core/notation/words.h"

typedef struct {
    Slices fields;
    uint32_t arrow; // how many fields stand before it, or 0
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

// The field without the angle bracket of a target such as `<q, b, R>`. A name such as `<q>` keeps
// both, and a lone bracket is a symbol or a direction.
static Slice without_angle(Slice field, bool *inside) {
    if (slice_size(field) < 2) {
        return field;
    }
    bool closes = field.line->text[field.end - 1] == '>';
    if (*inside && closes) {
        *inside = false;
        field.end--;
    } else if (!*inside && !closes && slice_peek(field) == '<') {
        *inside = true;
        field.at++;
    }
    return field;
}

static Split split(const Reader *reader, Slice line) {
    work_spend(reader->work, 20 * (uint64_t)slice_size(line));
    slice_drop_prefix(&line, "- ");
    transition_skip_number(&line);
    Slice call = line;
    if (scan_sign(&call, SIGN_DELTA) && slice_drop_prefix(&call, "(")) {
        line = call;
    }
    Split found = {0};
    bool inside = false;
    while (slice_size(line) > 0) {
        uint32_t size = arrow_size(line);
        if (size && found.fields.count == 0) { // the mark of a start state
            Slice name = line;
            scan_sign(&line, SIGN_ARROW);
            name.end = slice_size(line) ? take_field(reader, &line).end : line.end;
            VEC_PUSH(reader->work, found.fields, name);
        } else if (size || separates(reader, line)) {
            bool parts = size || slice_peek(line) == '=';
            found.arrow = parts && !found.arrow ? found.fields.count : found.arrow;
            line.at += size ? size : 1;
        } else {
            Slice field = take_field(reader, &line);
            field = found.arrow ? without_angle(field, &inside) : field;
            VEC_PUSH(reader->work, found.fields, field);
        }
    }
    return found;
}

Slices tm_line_fields(const Reader *reader, Slice line) {
    return split(reader, line).fields;
}

bool tm_direction(Slice text, int *shift) {
    static const char *const names[][5] = {
        {"L", "left", "<", "←"}, {"S", "stay", "N", "-"}, {"R", "right", ">"}};
    for (int i = 0; i < 3; i++) {
        if (slice_is_among(text, names[i])) {
            *shift = i - 1;
            return true;
        }
    }
    return false;
}

// target = state symbol+ direction+ | state (symbol direction)+
//        | symbol direction state | state direction symbol
static bool parse_target(const Slice *at, WrittenTmMove *move) {
    uint32_t width = move->width;
    bool grouped = true;
    move->to = at[0];
    for (uint32_t t = 0; t < width; t++) {
        move->write[t] = at[1 + t];
        grouped = grouped && tm_direction(at[1 + width + t], &move->shift[t]);
    }
    for (uint32_t t = 0; !grouped && width > 1 && t < width; t++) {
        move->write[t] = at[1 + 2 * t];
        if (!tm_direction(at[2 + 2 * t], &move->shift[t])) {
            return false;
        }
    }
    if (grouped || width > 1) {
        return true;
    }
    bool state_last = slice_size(at[0]) <= utf8_size(slice_bytes(at[0]));
    move->to = at[state_last ? 2 : 0];
    move->write[0] = at[state_last ? 0 : 2];
    return tm_direction(at[1], &move->shift[0]);
}

// labelled = state "->" state (symbol symbol direction)+
static bool parse_labels(Work *work, Slices fields, WrittenTmMove move, WrittenTmMoves *moves) {
    move.to = fields.items[1];
    for (uint32_t i = 2; i + 2 < fields.count; i += 3) {
        move.read[0] = fields.items[i];
        move.write[0] = fields.items[i + 1];
        if (!tm_direction(fields.items[i + 2], &move.shift[0])) {
            return false;
        }
        VEC_PUSH(work, *moves, move);
    }
    return fields.count > 2 && fields.count % 3 == 2 &&
           !memchr(slice_bytes(move.whole), '|', slice_size(move.whole));
}

// move = state symbol+ "->"? target+ | state symbol "->" state direction | labelled
//      | state "-" symbol symbol direction "->" state
static bool parse_tape_moves(const Reader *reader, Split line, WrittenTmMove move,
                             WrittenTmMoves *moves) {
    enum { PLAIN_FIELDS = 5 };
    Slice *at = line.fields.items;
    uint32_t count = line.fields.count;
    if (line.arrow == 1) {
        return parse_labels(reader->work, line.fields, move, moves);
    }
    if (count == PLAIN_FIELDS && line.arrow == count - 1) {
        while (slice_size(at[1]) > 1 && slice_drop_prefix(&at[1], "-")) {
        }
        Slice ordered[] = {at[0], at[4], at[1], at[2], at[3]};
        return parse_labels(reader->work, (Slices){ordered, count}, move, moves);
    }
    uint32_t left = line.arrow ? line.arrow : 2;
    move.width = left - 1;
    if (move.width > MAX_TAPES || left >= count || (!line.arrow && count != PLAIN_FIELDS)) {
        return false;
    }
    memcpy(move.read, at + 1, move.width * sizeof(Slice));
    if (count == 4 && left == 2 && reader->options->expected == KIND_BIT(MODEL_TM)) {
        move.to = at[2];
        move.write[0] = at[1];
        bool directed = tm_direction(at[3], &move.shift[0]);
        VEC_PUSH(reader->work, *moves, move);
        return directed;
    }
    uint32_t size = 1 + 2 * move.width;
    for (; left + size <= count && parse_target(at + left, &move); left += size) {
        VEC_PUSH(reader->work, *moves, move);
    }
    return left == count;
}

// queue = state symbol "->" (state word)+
// stacks = state symbol symbol symbol "->" (state word word)+
static bool parse_list_moves(Work *work, Split line, WrittenTmMove move, WrittenTmMoves *moves) {
    uint32_t written = move.width == 1 ? 1 : 2;
    uint32_t at = 1 + move.width;
    if (line.arrow != at || at == line.fields.count) {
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
    Split found = split(reader, line);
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
