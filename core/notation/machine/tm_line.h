// The moves of a Turing, Post or two-stack machine, split into fields that are not yet looked up.
#pragma once

#include "core/notation/reader.h"

typedef struct {
    Slice whole;
    Slice from;
    Slice to;
    uint32_t width;
    Slice read[MAX_TAPES];
    Slice write[MAX_TAPES]; // what is added, for a queue or a stack
    int shift[MAX_TAPES];
    Slice last; // the third field of a target on one tape
    bool state_last;
} WrittenTmMove;

typedef VEC(WrittenTmMove) WrittenTmMoves;

// Appends the moves on the line, or returns false.
bool tm_line_moves(const Reader *reader, Slice line, TmStore store, WrittenTmMoves *moves);

// Completes `move`, which lacks its target, with each target in the cell of a grid.
bool tm_cell_moves(const Reader *reader, Slice cell, WrittenTmMove move, WrittenTmMoves *moves);

Slices tm_line_fields(const Reader *reader, Slice line);
bool tm_direction(Slice text, int *shift);
