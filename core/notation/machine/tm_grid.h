// A Turing machine as a grid, with a row for each state and a column for each tape symbol.
#pragma once

#include "core/notation/automaton/declarations.h"
#include "core/notation/machine/tm_line.h"

typedef struct {
    uint32_t header; // its place among the lines, or NONE if there is no grid
    char delimiter;
    Slices symbols;
} TmGrid;

TmGrid tm_grid_find(Reader *reader, const Slices *lines);

// Appends the row's moves, and declares its state if that is marked. False if it is no row.
bool tm_grid_row(const Reader *reader, const TmGrid *grid, Slice line, Declarations *declarations,
                 WrittenTmMoves *moves);
