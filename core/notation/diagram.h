// A machine's state diagram, with no geometry and no format: what every picture is drawn from.
#pragma once

#include "core/notation/model.h"

// All the moves from one node to another.
typedef struct {
    uint32_t from;
    uint32_t to;
    Strings lines; // its label, as plain text
} Arrow;

// Nodes are in breadth-first order from the start, so that a machine gets one diagram however its
// states are named and listed.
typedef struct {
    VEC(State) nodes; // none has a NULL name
    VEC(Arrow) arrows;
    const uint32_t *node_of_state;
    const uint32_t *arrow_of_move; // by the index of an automaton's edge, or of a PDA's move
    const uint32_t *line_of_move;  // within that arrow's label
} Diagram;

// NULL for a model that has no states.
const Diagram *diagram_of_model(Work *work, const Alphabet *alphabet, const Model *model);

// In Graphviz's language. Names and labels stay text, whatever they hold.
const char *diagram_dot(Work *work, const Diagram *diagram);
