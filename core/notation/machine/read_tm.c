// A Turing, Post or two-stack machine is declarations, in any place, and a list of moves. Linear
// time.
#include "core/notation/machine/read_tm.h"

#include <string.h>

#include "core/notation/automaton/read_automaton.h"
#include "core/notation/jflap/drawing_read.h"
#include "core/notation/words.h"

typedef enum {
    KEY_BLANK,
    KEY_REJECT,
    KEY_HALT,
    KEY_TAPE,
    KEY_ACCEPT_BY,
    KEY_MACHINE,
    KEY_IMPLIED, // the moves tell the same
    KEY_NONE
} Key;

typedef struct {
    Reader *reader;
    Builder builder;
    Declarations declarations;
    CellNames cells;
    WrittenTmMoves moves;
    Slices rejecting;
    Tm *tm;
} Parser;

// declaration = key (":" | "=") value
static Key line_key(Slice line, Slice *value) {
    static const char *const keys[KEY_NONE][8] = {
        [KEY_BLANK] = {"blank", "blank symbol"},
        [KEY_REJECT] = {"reject", "rejecting", "reject state", "reject states", "rejecting states"},
        [KEY_HALT] = {"halt", "halting", "halt state", "halting state", "halting states"},
        [KEY_TAPE] = {"tape"},
        [KEY_ACCEPT_BY] = {"accept by", "accept_by", "accept-by", "acceptance"},
        [KEY_MACHINE] = {"machine"},
        [KEY_IMPLIED] = {"tapes", "tape alphabet", "tape symbols", "stack alphabet", "Γ", "gamma"},
    };
    slice_drop_prefix(&line, "- ");
    uint32_t size = (uint32_t)strcspn(slice_bytes(line), ":=");
    if (size >= slice_size(line)) {
        return KEY_NONE;
    }
    Slice name = slice_trim(slice_take(&line, size));
    *value = slice_trim((Slice){line.line, line.at + 1, line.end});
    unsigned key = 0;
    while (key < KEY_NONE && !slice_is_among(name, keys[key])) {
        key++;
    }
    return (Key)key;
}

static TmStore store_of(ModelKind kind) {
    if (kind == MODEL_TM) {
        return STORE_TAPES;
    }
    return kind == MODEL_POST ? STORE_QUEUE : STORE_STACKS;
}

bool reads_as_tm(Reader *reader, const Lines *lines, ModelKind *kind) {
    unsigned expected = reader->options->expected;
    *kind = expected == KIND_BIT(MODEL_POST) ? MODEL_POST : MODEL_TM;
    *kind = expected == KIND_BIT(MODEL_TWO_STACK) ? MODEL_TWO_STACK : *kind;
    Declarations declarations = declarations_read(reader, lines);
    WrittenTmMoves moves = {0};
    uint32_t against = 0;
    for (uint32_t i = 0; i < declarations.body.count; i++) {
        Slice value;
        Key key = line_key(declarations.body.items[i], &value);
        bool post = key == KEY_MACHINE && slice_equals_in_any_case(value, "post");
        if (post || (key == KEY_MACHINE && slice_equals_in_any_case(value, "two-stack"))) {
            *kind = post ? MODEL_POST : MODEL_TWO_STACK;
            return true;
        }
        against += key == KEY_NONE &&
                   !tm_line_moves(reader, declarations.body.items[i], store_of(*kind), &moves);
    }
    if (expected == KIND_BIT(*kind)) {
        return moves.count > 0 || declarations.start.count > 0;
    }
    return moves.count > against && declarations.start.count > 0 &&
           !(expected & (KIND_BIT(MODEL_GRAMMAR) | KIND_BIT(MODEL_PDA)));
}

// The question's settings hold over the answer's own.
static void declare_convention(Parser *parser, Key key, Slice value) {
    Reader *reader = parser->reader;
    Tm *tm = parser->tm;
    TapeKind tape = tape_named(slice_string(reader->work, value));
    bool halts = slice_is_among(value, (const char *const[]){"halt", "halting", NULL});
    bool final = slice_is_among(value, (const char *const[]){"final", "final state", NULL});
    if (key == KEY_TAPE ? tape == TAPE_OPEN : !halts && !final) {
        reader_say(reader, LEVEL_ERROR, slice_span(value),
                   key == KEY_TAPE ? "Write `two-way`, `one-way` or `leading-blank`."
                                   : "Write `final` or `halt`.",
                   "`%s` is not one of the choices.", slice_shown(reader->work, value));
    } else if (key == KEY_TAPE && reader->options->tape == TAPE_OPEN) {
        tm->tape = tape;
    } else if (key == KEY_ACCEPT_BY && reader->options->acceptance == ACCEPT_OPEN) {
        tm->by_halting = halts;
    } else if (key == KEY_TAPE ? tape != tm->tape : halts != tm->by_halting) {
        reader_say(reader, LEVEL_WARNING, slice_span(value), "Follow the question's convention.",
                   "This line was passed over, because the question says otherwise.");
    }
}

static void parse_other(Parser *parser, Slice line) {
    static const char *const examples[] = {
        [STORE_TAPES] = "Write a move as `q0, a -> q1, b, R`, with `L`, `R` or `S` at the end.",
        [STORE_QUEUE] = "Write a move as `q0, a -> q1, bc`, with `ε` for nothing.",
        [STORE_STACKS] = "Write a move as `q0, a, X, Y -> q1, AX, Y`, with `ε` for nothing.",
    };
    static const char *const headers[] = {"state", "current", "from", "old", "M", NULL};
    Reader *reader = parser->reader;
    Slices fields = tm_line_fields(reader, line);
    Slice left;
    Slice right;
    bool heading = fields.count > 0 && slice_is_among(fields.items[0], headers);
    if (parser->moves.count == 0 && !slice_split(reader->work, line, SIGN_ARROW, &left, &right) &&
        (heading || (fields.count < 4 && !strpbrk(slice_bytes(line), ",=|")))) {
        note_title(reader, line);
    } else {
        reader_say(reader, LEVEL_ERROR, slice_span(line), examples[parser->tm->store],
                   "This line cannot be read as a move.");
    }
}

static void parse_line(Parser *parser, Slice line) {
    Work *work = parser->reader->work;
    Slice value;
    Key key = line_key(line, &value);
    if (key == KEY_BLANK) {
        parser->cells.blank = value;
    } else if (key == KEY_REJECT) {
        VEC_PUSH(work, parser->rejecting, value);
    } else if (key == KEY_HALT) {
        VEC_PUSH(work, parser->declarations.accept, value);
    } else if (key == KEY_ACCEPT_BY || (key == KEY_TAPE && !slice_is_set(value))) {
        declare_convention(parser, key, value);
    } else if (key == KEY_NONE &&
               !tm_line_moves(parser->reader, line, parser->tm->store, &parser->moves)) {
        parse_other(parser, line);
    }
}

// Where a machine has no blank at all, a `B` that it never puts in place of a symbol is one.
static void guess_blank(Parser *parser) {
    Slice found = {0};
    for (uint32_t i = 0; i < parser->moves.count; i++) {
        const WrittenTmMove *move = &parser->moves.items[i];
        bool reads = slice_equals(move->read[0], "B");
        if (is_blank_cell(&parser->cells, move->read[0]) ||
            (!reads && slice_equals(move->write[0], "B"))) {
            return;
        }
        found = reads ? move->read[0] : found;
    }
    if (found.line && slice_symbol(parser->reader, found) == NONE) {
        parser->cells.blank = found;
        note_stand_in(parser->reader, found, "the blank", "_");
    }
}

// word = "ε" | symbol*, by the longest name that is known, or else a character at a time
static Word parse_added(CellNames *cells, Slice rest) {
    enum { LONGEST_NAME = 16 };
    Ids symbols = {0};
    while (rest.line && slice_size(rest) > 0 && !slice_is(rest, SIGN_EPSILON)) {
        work_spend(cells->reader->work, 10 * (uint64_t)LONGEST_NAME);
        uint32_t size = slice_size(rest) < LONGEST_NAME ? slice_size(rest) : LONGEST_NAME;
        while (size > utf8_size(slice_bytes(rest)) &&
               interner_find(&cells->names, slice_bytes(rest), size) == NONE) {
            size--;
        }
        Glyph cell = cell_named(cells, slice_take(&rest, size));
        if (cell != CELL_BLANK) {
            VEC_PUSH(cells->reader->work, symbols, cell);
        }
    }
    return (Word){symbols.items, symbols.count};
}

static Glyph parse_cell(Parser *parser, Slice name) {
    bool tape = parser->tm->store == STORE_TAPES;
    bool plain = slice_symbol(parser->reader, name) != NONE || is_blank_cell(&parser->cells, name);
    if (!plain && slice_is(name, SIGN_EPSILON)) {
        return tape ? CELL_BLANK : CELL_ANY;
    }
    return !plain && slice_equals(name, "~") ? CELL_ANY : cell_named(&parser->cells, name);
}

static uint32_t marked_state(Builder *builder, Slice text) {
    Marks marks = {0};
    uint32_t state = builder_state(builder, take_marks(text, &marks));
    builder_mark(builder, state, marks);
    return state;
}

static void add_move(Parser *parser, const WrittenTmMove *written) {
    Tm *tm = parser->tm;
    TmMove move = {.span = slice_span(written->whole)};
    if (written->width != tm->width) {
        reader_say(parser->reader, LEVEL_ERROR, move.span, "Give each move one symbol a tape.",
                   "This move reads %u symbol%s, but the first reads %u.", written->width,
                   plural(written->width), tm->width);
        return;
    }
    move.from = marked_state(&parser->builder, written->from);
    move.to = marked_state(&parser->builder, written->to);
    for (uint32_t t = 0; t < tm->width; t++) {
        TmAction *action = &move.on[t];
        Slice read = written->read[t];
        action->negated = tm->store == STORE_TAPES && slice_size(read) > 1 &&
                          slice_symbol(parser->reader, read) == NONE &&
                          slice_drop_prefix(&read, "!");
        action->read = parse_cell(parser, read);
        action->shift = written->shift[t];
        action->write = tm->store == STORE_TAPES ? parse_cell(parser, written->write[t]) : CELL_ANY;
    }
    VEC_PUSH(parser->reader->work, tm->moves, move);
}

// What is added is read last, once every symbol that can be taken off again is known.
static void add_moves(Parser *parser) {
    Tm *tm = parser->tm;
    tm->width = parser->moves.count ? parser->moves.items[0].width : 1;
    for (uint32_t i = 0; i < parser->moves.count; i++) {
        add_move(parser, &parser->moves.items[i]);
    }
    for (uint32_t i = 0; tm->store != STORE_TAPES && i < tm->moves.count; i++) {
        for (uint32_t t = 0; t < tm->width; t++) {
            tm->moves.items[i].on[t].added =
                parse_added(&parser->cells, parser->moves.items[i].write[t]);
        }
    }
}

static void mark_states(Parser *parser, Span where) {
    Builder *builder = &parser->builder;
    declarations_apply(&parser->declarations, builder, false);
    bool *rejecting = NEW_ARRAY(parser->reader->work, bool, builder->nfa->states.count);
    for (uint32_t i = 0; i < parser->rejecting.count; i++) {
        Slices names = declared_names(builder, parser->rejecting.items[i]);
        for (uint32_t j = 0; j < names.count; j++) {
            uint32_t state = builder_resolve(builder, names.items[j]);
            if (state != NONE) {
                rejecting[state] = true;
            }
        }
    }
    parser->tm->rejecting = rejecting;
    uint32_t starts = 0;
    for (uint32_t s = 0; s < builder->nfa->states.count; s++) {
        starts += builder->nfa->states.items[s].start;
    }
    if (!reader_failed(parser->reader) && !(starts && parser->tm->by_halting)) {
        builder_check_states(builder, where);
    }
}

// machine = title* (declaration | move)*
const Tm *read_tm(Reader *reader, const Lines *lines, ModelKind kind) {
    Tm *tm = NEW(reader->work, Tm);
    *tm = (Tm){.store = store_of(kind), .tape = reader->options->tape};
    tm->by_halting = reader->options->acceptance == ACCEPT_HALT;
    Parser parser = {.reader = reader, .cells = cell_names_new(reader), .tm = tm};
    parser.builder = builder_new(reader);
    parser.builder.listed = true;
    parser.declarations = declarations_read(reader, lines);
    for (uint32_t i = 0; i < parser.declarations.body.count; i++) {
        parse_line(&parser, parser.declarations.body.items[i]);
    }
    tm->by_halting = tm->by_halting && kind == MODEL_TM;
    if (kind == MODEL_POST) {
        tm->end_mark = cell_named(&parser.cells, drawn_slice(reader->work, "#", 1));
    } else if (kind == MODEL_TM && !parser.cells.blank.line) {
        guess_blank(&parser);
    }
    add_moves(&parser);
    mark_states(&parser, slice_span(line_slice(&lines->items[0])));
    return tm_finish(&parser.cells, parser.builder.nfa, tm,
                     parser.declarations.alphabet.count == 0);
}
