// Drawing to model.
#pragma once

#include "core/notation/jflap/drawing.h"
#include "core/notation/scan.h"

Reading read_drawing(Reader *reader, const Drawing *drawing);

const Nfa *read_drawn_automaton(Reader *reader, const Drawing *drawing);
const Grammar *read_drawn_grammar(Reader *reader, const Drawing *drawing);

static inline Span drawn_span(uint32_t line) {
    return (Span){line, 1, 1};
}

// A string of a drawing as a slice, trimmed. It has no comments, and all of it is at column 1.
Slice drawn_slice(Work *work, const char *text, uint32_t line);

// Splits at `separator`, unless that is a symbol or stands alone. Gives at least one part.
Slices drawn_alternatives(Reader *reader, Slice slice, const char *separator);

// Takes a symbol or a spelling of ε. An unknown symbol is reported as standing in `place`.
Token drawn_token(Reader *reader, Slice *rest, const char *place);

// The states of any drawn machine.
typedef struct {
    Nfa *nfa;
    Interner ids; // by state
} DrawnGraph;

DrawnGraph drawn_graph(Reader *reader, const Drawing *drawing);

// Sets `edge` to an ε-move between the transition's states, and describes it. NULL after an error.
const char *drawn_ends(Reader *reader, const DrawnGraph *graph, const DrawnTransition *transition,
                       Edge *edge);

void drawn_check_marks(Reader *reader, const Drawing *drawing, bool needs_accepting);
