// Turns the names of states into numbers, for the reader of any machine. A machine with richer
// moves than an Nfa's keeps them itself and uses only the states.
#pragma once

#include "core/notation/reader.h"

typedef struct {
    Reader *reader;
    Nfa *nfa;
    Interner keys; // by state; only builder_state may add states until all names are in
} Builder;

Builder builder_new(Reader *reader);

// The state of this name, which is added if it is new. Blanks in a name and the order within a
// set do not count: `{1, 0}` is `{0,1}`.
uint32_t builder_state(Builder *builder, Slice name);

// The state of this name, or NONE.
uint32_t builder_find(const Builder *builder, Slice name);

// Checks for start and accepting states, and points at `where` if there are none.
void builder_check_states(const Builder *builder, Span where);

// Checks the states and finishes the automaton; NULL if the reader has failed.
const Nfa *builder_finish(Builder *builder, Span where);

// Splits at any of `separators` outside brackets. Empty parts are left out.
Slices split_outside_brackets(Work *work, Slice slice, const char *separators);

// set = "{" (name ","?)* "}"
bool slice_is_set(Slice slice);
Slices set_members(Work *work, Slice set);
