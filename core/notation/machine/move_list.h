// What the readers of machines with a store or with outputs share.
#pragma once

#include "core/notation/automaton/declarations.h"

// The lines without closing remarks such as `(push a marker)`, with a note for each.
Lines without_remarks(Reader *reader, const Lines *lines);

// A line of moves without its bullet or number, its wrapping and its closing punctuation.
Slice move_line_plain(Slice line);

// Whether the line starts with the start state, and so is a broken move rather than a title.
bool opens_with_start(const Reader *reader, const Declarations *declarations, Slice line);

// Says that the state and the `other` part of each target have changed places.
void note_target_order(Reader *reader, Slice state, Slice other, const char *usual);

// The parts of `M = (…)`, or none.
Slices tuple_parts_of(Work *work, Slice line);

Slice without_quotes(Slice name);

// Adds the names in the values of a declaration.
void add_declared_names(const Builder *builder, const Slices *values, Interner *names);

// state = mark* name mark*
// The state is added if it is new. A target may be a source in another letter case, unless it is
// `declared` as it stands; so look the targets up after all the sources.
uint32_t source_state(Builder *builder, Slice text);
uint32_t target_state(Builder *builder, const Interner *declared, Slice text);

// As builder_check_states, but some ways of accepting need no accepting state.
void check_marks(const Builder *builder, bool needs_accepting, Span where);
