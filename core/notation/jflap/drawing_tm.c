// A drawn Turing machine, in linear time. Its tapes are two-way unless the question says otherwise.
#include <string.h>

#include "core/notation/jflap/drawing_read.h"
#include "core/notation/machine/read_tm.h"
#include "core/notation/machine/tm_cells.h"
#include "core/notation/machine/tm_line.h"

static Glyph drawn_cell(CellNames *cells, Slice name) {
    return slice_equals(name, "~") ? CELL_ANY : cell_named(cells, name);
}

// read = "~" | "!"? symbol?
static TmAction drawn_action(CellNames *cells, const DrawnTape *tape, uint32_t line,
                             const char *place) {
    Reader *reader = cells->reader;
    Slice read = drawn_slice(reader->work, tape->read, line);
    Slice write = drawn_slice(reader->work, tape->write, line);
    TmAction action = {0};
    action.negated = slice_symbol(reader, read) == NONE && slice_drop_prefix(&read, "!");
    action.read = drawn_cell(cells, read);
    action.write = drawn_cell(cells, write);
    if (slice_size(read) > utf8_size(slice_bytes(read)) && slice_symbol(reader, read) == NONE) {
        reader->past_limit = true; // JFLAP's variables, as in `a,b}w`
        reader_say(reader, LEVEL_ERROR, drawn_span(line), "Draw one transition for each symbol.",
                   "`%s`, in %s, is more than one symbol.", slice_shown(reader->work, read), place);
    }
    if (!tm_direction(drawn_slice(reader->work, tape->move, line), &action.shift)) {
        reader_say(reader, LEVEL_ERROR, drawn_span(line), "Choose `L`, `R` or `S`.",
                   "There is no direction in %s.", place);
    }
    return action;
}

const Tm *read_drawn_tm(Reader *reader, const Drawing *drawing) {
    Tm *tm = NEW(reader->work, Tm);
    *tm = (Tm){.width = drawing->tape_count, .tape = reader->options->tape};
    tm->by_halting = reader->options->acceptance == ACCEPT_HALT;
    CellNames cells = cell_names_new(reader);
    DrawnGraph graph = drawn_graph(reader, drawing);
    for (uint32_t i = 0; i < drawing->transitions.count; i++) {
        const DrawnTransition *transition = &drawing->transitions.items[i];
        Edge ends;
        const char *place = drawn_ends(reader, &graph, transition, &ends);
        if (!place) {
            continue;
        }
        TmMove move = {.from = ends.from, .to = ends.to, .span = ends.span};
        for (uint32_t t = 0; t < tm->width; t++) {
            move.on[t] = drawn_action(&cells, &transition->tapes[t], transition->line, place);
        }
        VEC_PUSH(reader->work, tm->moves, move);
    }
    drawn_check_marks(reader, drawing, !tm->by_halting);
    return tm_finish(&cells, graph.nfa, tm, true);
}
