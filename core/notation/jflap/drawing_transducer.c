// A drawn Mealy or Moore machine, in linear time. An output that is left empty is the empty word.
#include "core/notation/jflap/drawing_read.h"
#include "core/notation/machine/read_transducer.h"
#include "core/notation/machine/transducer_draft.h"

static Slice drawn_output(Work *work, const char *output, uint32_t line) {
    return drawn_slice(work, output && *output ? output : "ε", line);
}

// read = symbol ("," symbol)*
static void add_moves(Draft *draft, const DrawnTransition *transition, Edge edge, Slice output) {
    Reader *reader = draft->builder.reader;
    Slice label = drawn_slice(reader->work, transition->read, transition->line);
    Slices parts = drawn_alternatives(reader, label, ",");
    for (uint32_t i = 0; i < parts.count; i++) {
        edge.symbol = slice_size(parts.items[i]) ? symbol_read(reader, parts.items[i]) : EPSILON;
        draft_move(draft, edge, output);
    }
}

void read_drawn_transducer(Reader *reader, const Drawing *drawing, Model *model) {
    Work *work = reader->work;
    bool moore = drawing->kind == DRAWING_MOORE;
    DrawnGraph graph = drawn_graph(reader, drawing);
    Draft draft = {.builder = {.reader = reader, .nfa = graph.nfa}};
    for (uint32_t i = 0; moore && i < drawing->states.count && !reader_failed(reader); i++) {
        const DrawnState *state = &drawing->states.items[i];
        draft_state_output(&draft, i, drawn_output(work, state->output, state->line));
    }
    for (uint32_t i = 0; i < drawing->transitions.count; i++) {
        const DrawnTransition *transition = &drawing->transitions.items[i];
        Edge edge;
        if (drawn_ends(reader, &graph, transition, &edge)) {
            add_moves(&draft, transition, edge,
                      moore ? (Slice){0} : drawn_output(work, transition->output, edge.span.line));
        }
    }
    drawn_check_marks(reader, drawing, false);
    if (!reader_failed(reader)) {
        draft_finish(&draft, model);
    }
}
