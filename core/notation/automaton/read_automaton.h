// The ways of writing a finite automaton's moves. Each takes at least one line of body.
#pragma once

#include "core/notation/automaton/declarations.h"
#include "core/notation/automaton/header.h"
#include "core/notation/title.h"

void read_table(Builder *builder, const Slices *body, Header header);
void read_list(Builder *builder, const Declarations *declarations);

// If the body is a table with the states above its columns: the symbols, and then each state with
// its cells. Otherwise the grid is empty.
Grid transposed_grid(const Reader *reader, const Slices *body);
void read_transposed_table(Builder *builder, const Slices *body, const Grid *grid);

// Whether the lines list moves one by one.
bool reads_as_list(const Builder *builder, const Declarations *declarations, Header header);
