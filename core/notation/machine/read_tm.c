// A Turing, Post or two-stack machine is declarations, in any place, and a list or a grid of moves.
// Linear time.
#include "core/notation/machine/read_tm.h"

#include <string.h>

#include "core/notation/automaton/read_automaton.h"
#include "core/notation/jflap/drawing_read.h"
#include "core/notation/machine/move_list.h"
#include "core/notation/machine/tm_draft.h"
#include "core/notation/title.h"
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

static TmDraft draft_new(Reader *reader, const Lines *lines, TmStore store) {
    TmDraft draft = {reader, builder_new(reader), .grid = {NONE}};
    draft.builder.listed = true;
    draft.declarations = declarations_read(reader, lines);
    if (store == STORE_TAPES) {
        draft.grid = tm_grid_find(reader, &draft.declarations.body);
    }
    return draft;
}

// False unless this line of the body has moves, or is the header of a grid.
static bool parse_moves(TmDraft *draft, uint32_t index, TmStore store) {
    Slice line = draft->declarations.body.items[index];
    if (index < draft->grid.header) {
        return tm_line_moves(draft->reader, line, store, &draft->moves);
    }
    return index == draft->grid.header ||
           tm_grid_row(draft->reader, &draft->grid, line, &draft->declarations, &draft->moves);
}

bool reads_as_tm(Reader *reader, const Lines *lines, ModelKind *kind) {
    unsigned expected = reader->options->expected;
    *kind = expected == KIND_BIT(MODEL_POST) ? MODEL_POST : MODEL_TM;
    *kind = expected == KIND_BIT(MODEL_TWO_STACK) ? MODEL_TWO_STACK : *kind;
    TmDraft draft = draft_new(reader, lines, store_of(*kind));
    uint32_t against = 0;
    for (uint32_t i = 0; i < draft.declarations.body.count; i++) {
        Slice value;
        Key key = line_key(draft.declarations.body.items[i], &value);
        bool post = key == KEY_MACHINE && slice_equals_in_any_case(value, "post");
        if (post || (key == KEY_MACHINE && slice_equals_in_any_case(value, "two-stack"))) {
            *kind = post ? MODEL_POST : MODEL_TWO_STACK;
            return true;
        }
        against += key == KEY_NONE && !parse_moves(&draft, i, store_of(*kind));
    }
    bool started = draft.declarations.start.count > 0;
    if (expected == KIND_BIT(*kind)) {
        return draft.moves.count > 0 || started;
    }
    return draft.moves.count > against && started &&
           !(expected & (KIND_BIT(MODEL_GRAMMAR) | KIND_BIT(MODEL_PDA)));
}

// The question's settings hold over the answer's own.
static void declare_convention(TmDraft *draft, Key key, Slice value) {
    Reader *reader = draft->reader;
    Tm *tm = draft->tm;
    TapeKind tape = tape_named(slice_string(reader->work, value));
    bool halts = slice_is_among(value, (const char *const[]){"halt", "halting", NULL});
    bool final = slice_is_among(value, (const char *const[]){"final", "final state", NULL});
    if (key == KEY_TAPE ? tape == TAPE_OPEN : !halts && !final) {
        reader_say(reader, LEVEL_ERROR, slice_span(value),
                   key == KEY_TAPE
                       ? "Write `two-way`, `one-way`, `one-way-stay` or `leading-blank`."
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

static void parse_other(TmDraft *draft, Slice line) {
    static const char *const examples[] = {
        [STORE_TAPES] = "Write a move as `q0, a -> q1, b, R`, with `L`, `R` or `S` at the end.",
        [STORE_QUEUE] = "Write a move as `q0, a -> q1, bc`, with `ε` for nothing.",
        [STORE_STACKS] = "Write a move as `q0, a, X, Y -> q1, AX, Y`, with `ε` for nothing.",
    };
    static const char *const headers[] = {"state", "current", "from", "old", "M", NULL};
    Reader *reader = draft->reader;
    Slices fields = tm_line_fields(reader, line);
    Slice left;
    Slice right;
    bool heading = fields.count > 0 && slice_is_among(fields.items[0], headers);
    if (draft->moves.count == 0 && !slice_split(reader->work, line, SIGN_ARROW, &left, &right) &&
        !opens_with_start(reader, &draft->declarations, line) &&
        (heading || line.line->number < draft->first_line ||
         (fields.count < 4 && !slice_has_any(move_line_plain(line), ",=|")))) {
        note_title(reader, line);
    } else {
        reader_say(reader, LEVEL_ERROR, slice_span(line),
                   draft->grid.header == NONE
                       ? examples[draft->tm->store]
                       : "Give a row its state, and then `(q1, b, R)` or `-` for each symbol.",
                   "This line cannot be read as a move.");
    }
}

// tuple = name "=" "(" states "," alphabet "," symbols "," "δ" "," start "," last "," last ")"
// Books end it with the blank and a set of accepting states, or with an accepting and a rejecting
// state.
static bool parse_tuple(TmDraft *draft, Slice line) {
    enum { DELTA = 3, START, NEXT, LAST, PARTS };
    Work *work = draft->reader->work;
    Slices parts = tuple_parts_of(work, line);
    if (parts.count != PARTS || !slice_is(parts.items[DELTA], SIGN_DELTA)) {
        return false;
    }
    const Slice *at = parts.items;
    if (draft->declarations.start.count == 0) {
        VEC_PUSH(work, draft->declarations.start, at[START]);
    }
    if (slice_is_set(at[LAST]) || slice_equals(at[LAST], "F")) {
        draft->cells.blank = draft->cells.blank ? draft->cells.blank : slice_string(work, at[NEXT]);
    }
    if (slice_is_set(at[LAST])) {
        VEC_PUSH(work, draft->declarations.accept, at[LAST]);
    } else if (!slice_equals(at[LAST], "F") && draft->declarations.accept.count == 0) {
        VEC_PUSH(work, draft->declarations.accept, at[NEXT]);
    }
    return true;
}

static void parse_line(TmDraft *draft, uint32_t index) {
    Work *work = draft->reader->work;
    Slice line = draft->declarations.body.items[index];
    Slice value;
    Key key = line_key(line, &value);
    if (key == KEY_BLANK) {
        draft->cells.blank = slice_string(work, without_quotes(value));
    } else if (key == KEY_REJECT) {
        VEC_PUSH(work, draft->rejecting, value);
    } else if (key == KEY_HALT) {
        VEC_PUSH(work, draft->halting, value);
    } else if (key == KEY_ACCEPT_BY || (key == KEY_TAPE && !slice_is_set(value))) {
        declare_convention(draft, key, value);
    } else if (index == draft->grid.header) {
        reader_say(draft->reader, LEVEL_NOTE, slice_span(line), NULL,
                   "This line was read as the tape symbols, and each row below it as the moves of "
                   "one state.");
    } else if (key == KEY_NONE && !parse_tuple(draft, line) &&
               !parse_moves(draft, index, draft->tm->store)) {
        parse_other(draft, line);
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

static Glyph parse_cell(TmDraft *draft, Slice name) {
    bool tape = draft->tm->store == STORE_TAPES;
    bool plain = slice_symbol(draft->reader, name) != NONE || is_blank_cell(&draft->cells, name);
    if (!plain && slice_is(name, SIGN_EPSILON)) {
        return tape ? CELL_BLANK : CELL_ANY;
    }
    return !plain && slice_equals(name, "~") ? CELL_ANY : cell_named(&draft->cells, name);
}

static void add_move(TmDraft *draft, const WrittenTmMove *written) {
    Tm *tm = draft->tm;
    TmMove move = {.span = slice_span(written->whole)};
    if (written->width != tm->width) {
        reader_say(draft->reader, LEVEL_ERROR, move.span, "Give each move one symbol a tape.",
                   "This move reads %u symbol%s, but the first reads %u.", written->width,
                   plural(written->width), tm->width);
        return;
    }
    move.from = source_state(&draft->builder, written->from);
    move.to = target_state(&draft->builder, &draft->declared, written->to);
    for (uint32_t t = 0; t < tm->width; t++) {
        TmAction *action = &move.on[t];
        Slice read = written->read[t];
        action->negated = tm->store == STORE_TAPES && slice_size(read) > 1 &&
                          slice_symbol(draft->reader, read) == NONE &&
                          slice_drop_prefix(&read, "!");
        action->read = parse_cell(draft, read);
        action->shift = written->shift[t];
        action->write = tm->store == STORE_TAPES ? parse_cell(draft, written->write[t]) : CELL_ANY;
    }
    VEC_PUSH(draft->reader->work, tm->moves, move);
}

// What is added is read last, once every symbol that can be taken off again is known.
static void add_moves(TmDraft *draft) {
    Tm *tm = draft->tm;
    tm->width = draft->moves.count ? draft->moves.items[0].width : 1;
    for (uint32_t i = 0; i < draft->moves.count; i++) {
        source_state(&draft->builder, draft->moves.items[i].from);
    }
    for (uint32_t i = 0; i < draft->moves.count; i++) {
        add_move(draft, &draft->moves.items[i]);
    }
    for (uint32_t i = 0; tm->store != STORE_TAPES && i < draft->moves.count; i++) {
        for (uint32_t t = 0; t < tm->width; t++) {
            tm->moves.items[i].on[t].added =
                parse_added(&draft->cells, draft->moves.items[i].write[t]);
        }
    }
}

// A name that fits several states adds one, so the flags are made last.
static void mark_rejecting(TmDraft *draft) {
    Work *work = draft->reader->work;
    Ids states = {0};
    for (uint32_t i = 0; i < draft->rejecting.count; i++) {
        Slices names = declared_names(&draft->builder, draft->rejecting.items[i]);
        for (uint32_t j = 0; j < names.count; j++) {
            uint32_t state = builder_resolve(&draft->builder, names.items[j]);
            if (state != NONE) {
                VEC_PUSH(work, states, state);
            }
        }
    }
    bool *rejecting = NEW_ARRAY(work, bool, draft->builder.states.count);
    for (uint32_t i = 0; i < states.count; i++) {
        rejecting[states.items[i]] = true;
    }
    draft->tm->rejecting = rejecting;
}

// The cell `reject` of a grid rejects, even where to halt is to accept.
static void declare_rejecting_cells(TmDraft *draft) {
    for (uint32_t i = 0; i < draft->moves.count; i++) {
        Slice cell = draft->moves.items[i].whole;
        if (slice_equals_in_any_case(cell, "reject")) {
            VEC_PUSH(draft->reader->work, draft->rejecting, cell);
        }
    }
}

// Halting states accept, unless the accepting ones are named as well.
static void mark_states(TmDraft *draft, Span where) {
    Builder *builder = &draft->builder;
    if (draft->declarations.accept.count == 0) {
        draft->declarations.accept = draft->halting;
    }
    declarations_apply(&draft->declarations, builder, false);
    mark_rejecting(draft);
    settle_accepting(draft);
    check_marks(builder, !draft->tm->by_halting, where);
}

// machine = title* (declaration | move)* (header (declaration | row)+)?
const Tm *read_tm(Reader *reader, const Lines *lines, ModelKind kind) {
    Tm *tm = NEW(reader->work, Tm);
    *tm = (Tm){.store = store_of(kind), .tape = reader->options->tape};
    tm->by_halting = reader->options->acceptance == ACCEPT_HALT;
    Lines plain = without_remarks(reader, lines);
    TmDraft draft = draft_new(reader, &plain, tm->store);
    draft.tm = tm;
    draft.first_line = plain.items[count_titles(reader, &plain)].number;
    draft.cells = cell_names_new(reader);
    for (uint32_t i = 0; i < draft.declarations.body.count; i++) {
        parse_line(&draft, i);
    }
    declare_rejecting_cells(&draft);
    add_declared_names(&draft.builder, &draft.declarations.accept, &draft.declared);
    add_declared_names(&draft.builder, &draft.declarations.states, &draft.declared);
    add_declared_names(&draft.builder, &draft.rejecting, &draft.declared);
    add_declared_names(&draft.builder, &draft.halting, &draft.declared);
    tm->by_halting = tm->by_halting && kind == MODEL_TM;
    if (kind == MODEL_POST) {
        tm->end_mark = cell_named(&draft.cells, drawn_slice(reader->work, "#", 1));
    } else if (kind == MODEL_TM) {
        settle_target_order(&draft);
        settle_case(&draft);
        settle_blank(&draft);
    }
    add_moves(&draft);
    mark_states(&draft, slice_span(line_slice(&lines->items[0])));
    settle_empty_writes(&draft);
    return tm_finish(&draft.cells, draft.builder.nfa, tm, draft.declarations.alphabet.count == 0);
}
