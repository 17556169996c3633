// A transducer while it is being read, from a list, a table or a drawing.
#pragma once

#include "core/notation/automaton/declarations.h"
#include "core/notation/automaton/header.h"

typedef struct {
    Builder builder;
    VEC(TransducerMove) moves; // an output that is not given is NULL
    Strings state_outputs;     // likewise; empty until some state has one
} Draft;

// Cuts `/output` off the text. The output's line is NULL if there is none.
Slice take_output(Slice *text);

// As take_output, for the target of a move, which may also be `(p, x)` or `p, x`.
Slice take_target_output(const Draft *draft, Slice *target);

// Without its blanks, "" for a spelling of ε, and NULL if there is no output.
const char *output_read(Reader *reader, Slice output);

// `output`, `λ` and the like.
bool names_output(Slice name);

// state = mark* name ("/" output)?
// The state is added if it is new.
uint32_t draft_state(Draft *draft, Slice text);

void draft_state_output(Draft *draft, uint32_t state, Slice output);
void draft_move(Draft *draft, Edge edge, Slice output);

// Checks that it has one start state, is deterministic and lacks no output.
void draft_finish(Draft *draft, Model *model);

void read_transducer_list(Draft *draft, const Slices *body);
void read_transducer_table(Draft *draft, const Slices *body, Header header);
