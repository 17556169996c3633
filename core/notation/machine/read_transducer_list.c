// A transducer's list of moves, in linear passes: the left sides name the states, then the targets
// are looked up, and last come the equations of an output function.
#include <string.h>

#include "core/notation/automaton/read_automaton.h"
#include "core/notation/automaton/transition.h"
#include "core/notation/machine/move_list.h"
#include "core/notation/machine/transducer_draft.h"
#include "core/notation/scan.h"

typedef struct {
    Transition written;
    uint32_t from;
    bool output_first;
} Listed;

typedef struct {
    Slices arguments;
    Slice output;
} Equation;

// equation = ("λ" | "output" | …) "(" state ("," symbol)? ")" "=" output
static bool parse_equation(Work *work, Slice line, Equation *equation) {
    uint32_t size = (uint32_t)strcspn(slice_bytes(line), "(");
    if (size >= slice_size(line) || !names_output(slice_trim(slice_take(&line, size)))) {
        return false;
    }
    size = (uint32_t)strcspn(slice_bytes(line), "=");
    if (size >= slice_size(line)) {
        return false;
    }
    Slice inside = slice_trim(slice_take(&line, size));
    slice_drop_prefix(&line, "=");
    slice_drop_prefix(&inside, "(");
    slice_drop_suffix(&inside, ")");
    *equation = (Equation){split_outside_brackets(work, inside, ","), line};
    return equation->arguments.count == 1 || equation->arguments.count == 2;
}

// The moves by state and symbol.
typedef struct {
    Interner keys;
    Ids moves;
} MoveIndex;

static void apply_equation(Draft *draft, const MoveIndex *index, const Equation *equation) {
    Reader *reader = draft->builder.reader;
    Slice name = slice_trim(equation->arguments.items[0]);
    if (equation->arguments.count == 1) {
        draft_state_output(draft, draft_state(draft, name), equation->output);
        return;
    }
    uint32_t key[2] = {builder_resolve(&draft->builder, name)};
    key[1] = symbol_read(reader, slice_trim(equation->arguments.items[1]));
    uint32_t id = interner_find(&index->keys, key, sizeof key);
    TransducerMove *move =
        id < index->moves.count ? &draft->moves.items[index->moves.items[id]] : NULL;
    const char *output = output_read(reader, equation->output);
    if (!move) {
        reader_say(reader, LEVEL_ERROR, slice_span(name), "Add the move, as in `δ(q0, a) = q1`.",
                   "This is the output of a move that is not listed.");
    } else if (move->output && output && key[1] != NONE && !string_equal(move->output, output)) {
        reader_say(reader, LEVEL_ERROR, slice_span(name), "Keep one output for each move.",
                   "This move already has another output.");
    } else if (output) {
        move->output = output;
    }
}

// move = state label+ target, with the output after the target or after the labels
static void add_moves(Draft *draft, const Listed *listed) {
    Builder *builder = &draft->builder;
    Reader *reader = builder->reader;
    Slice target = listed->written.right;
    Slice output = take_target_output(draft, &target);
    if (listed->output_first) {
        Slice state = output;
        output = target;
        target = state;
    }
    if (split_outside_brackets(reader->work, target, ", \t").count != 1 ||
        (slice_is_set(target) && !builder_resembles(builder, target))) {
        reader_say(reader, LEVEL_ERROR, slice_span(target),
                   "Write one move on each line, as in `q0, a -> q1 / x`.",
                   "`%s` is not one state.", slice_shown(reader->work, target));
        return;
    }
    uint32_t to = builder_resolve(builder, target);
    to = to == NONE ? draft_state(draft, target) : to;
    if (draft->state_outputs.count > 0) {
        draft_state_output(draft, to, output);
    }
    for (uint32_t i = listed->written.reads.count; i-- > 0;) {
        Slice label = listed->written.reads.items[i];
        Slice own = take_output(&label);
        Slice read;
        if (!own.line && !output.line && !reader_has_symbol(reader, "|") &&
            draft->state_outputs.count == 0 && slice_has(label, '|') &&
            slice_split(reader->work, label, SIGN_BAR, &read, &own)) {
            label = read;
        }
        output = own.line ? own : output; // in `a,b/x`, both have it
        Edge edge = {listed->from, symbol_read(reader, label), to, slice_span(label)};
        draft_move(draft, edge, output);
    }
}

// line = move | state "/" output | mark+ name
// Returns whether it is a move.
static bool parse_line(Draft *draft, Slice line, Listed *listed) {
    Reader *reader = draft->builder.reader;
    Transition move = transition_split(reader, line);
    Marks marks = {0};
    Slice state = take_marks(line, &marks);
    bool has_output = take_output(&state).line != NULL;
    if (move.form != FORM_NONE && move.reads.count > 0 && slice_size(move.right) > 0 &&
        slice_size(move.from) > 0) {
        *listed = (Listed){move, draft_state(draft, move.from)};
        return true;
    }
    if ((has_output || marks.start) && move.reads.count == 0 && move.form == FORM_NONE) {
        draft_state(draft, line);
    } else {
        reader_say(reader, LEVEL_ERROR, slice_span(line),
                   "Write a move as `q0, a -> q1 / x`, and a declaration as `start: q0`.",
                   "This line cannot be read as a move.");
    }
    return false;
}

// Some books write `x / q`. Then each output is a state, and no target is.
static void settle_output_order(Draft *draft, Listed *moves, uint32_t count) {
    Slice target = {0};
    Slice output = {0};
    for (uint32_t i = count; i-- > 0;) {
        target = moves[i].written.right;
        output = take_target_output(draft, &target);
        if (!output.line || !builder_resembles(&draft->builder, output) ||
            builder_resembles(&draft->builder, target)) {
            return;
        }
    }
    for (uint32_t i = 0; i < count; i++) {
        moves[i].output_first = true;
    }
    if (count > 0) {
        note_target_order(draft->builder.reader, output, target, "q0, a -> q1 / x");
    }
}

static MoveIndex index_of(const Draft *draft) {
    Work *work = draft->builder.reader->work;
    MoveIndex index = {0};
    for (uint32_t i = 0; i < draft->moves.count; i++) {
        uint32_t key[2] = {draft->moves.items[i].from, draft->moves.items[i].symbol};
        if (intern(work, &index.keys, key, sizeof key) == index.moves.count) {
            VEC_PUSH(work, index.moves, i);
        }
    }
    return index;
}

// list = (line | equation)+
void read_transducer_list(Draft *draft, const Slices *body) {
    Work *work = draft->builder.reader->work;
    VEC(Listed) moves = {0};
    VEC(Equation) equations = {0};
    draft->builder.listed = true;
    for (uint32_t i = 0; i < body->count; i++) {
        Equation equation;
        Listed listed;
        if (parse_equation(work, body->items[i], &equation)) {
            VEC_PUSH(work, equations, equation);
        } else if (parse_line(draft, body->items[i], &listed)) {
            VEC_PUSH(work, moves, listed);
        }
    }
    settle_output_order(draft, moves.items, moves.count);
    for (uint32_t i = 0; i < moves.count; i++) {
        add_moves(draft, &moves.items[i]);
    }
    MoveIndex index = index_of(draft);
    for (uint32_t i = 0; i < equations.count; i++) {
        apply_equation(draft, &index, &equations.items[i]);
    }
}
