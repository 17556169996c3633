// Turing, Post and two-stack machines, from text and from JFLAP.
#pragma once

#include "core/notation/automaton/builder.h"

// Whether the lines are such a machine, and which.
bool reads_as_tm(Reader *reader, const Lines *lines, ModelKind *kind);
const Tm *read_tm(Reader *reader, const Lines *lines, ModelKind kind);
const Tm *read_drawn_tm(Reader *reader, const struct Drawing *drawing);

// tm_line.c

typedef struct {
    Slice whole;
    Slice from;
    Slice to;
    uint32_t width;
    Slice read[MAX_TAPES];
    Slice write[MAX_TAPES]; // what is added, for a queue or a stack
    int shift[MAX_TAPES];
} WrittenTmMove;

typedef VEC(WrittenTmMove) WrittenTmMoves;

// Appends the moves on the line, or returns false.
bool tm_line_moves(const Reader *reader, Slice line, TmStore store, WrittenTmMoves *moves);
Slices tm_line_fields(const Reader *reader, Slice line);
bool tm_direction(Slice text, int *shift);

// tm_cells.c

typedef struct {
    Reader *reader;
    Interner names; // by Glyph
    Slice blank;    // a declared one; without a line if there is none
} CellNames;

CellNames cell_names_new(Reader *reader);
bool is_blank_cell(const CellNames *cells, Slice name);
Glyph cell_named(CellNames *cells, Slice name);

// Completes the machine. With `guess_input`, a reader that is learning the alphabet is told the
// symbols that do not look like the machine's own marks.
const Tm *tm_finish(CellNames *cells, const Nfa *states, Tm *tm, bool guess_input);
