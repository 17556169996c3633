// The declarations of any machine: `start: q0`, `F = {q1}`, `M = (Q, Σ, δ, q0, F)`.
#pragma once

#include "core/notation/automaton/builder.h"
#include "core/notation/spelling.h"

typedef struct {
    Slices start; // each holds the values as written, such as `{p, q}`
    Slices accept;
    Slices states;
    Slices alphabet;
    Slices body; // all that is neither a declaration nor the ruling of a table
} Declarations;

// A SIGN_KEY_, or SIGN_UNKNOWN if the text is no declaration of a machine.
Sign declaration_key(Slice text, Slice *value);

Declarations declarations_read(Reader *reader, const Lines *lines);

// Its last step: moves `start p` and the like out of the body.
void take_worded_declarations(const Reader *reader, Declarations *found);

// The names in one value. A set is one name if the builder has such a state.
Slices declared_names(const Builder *builder, Slice value);

// Marks the start and accepting states, once the moves are in. In a table, where every state has
// a row, an unknown name is an error.
void declarations_apply(const Declarations *declarations, Builder *builder, bool tabular);
