// One line of a pushdown automaton, split into fields that are not yet looked up.
#pragma once

#include "core/notation/reader.h"

typedef struct {
    Slice from; // with any marks
    Slice read;
    Slice pop;
    Slice to;
    Slice push;
    Slice whole;
} WrittenMove;

typedef VEC(WrittenMove) WrittenMoves;

// Adds the line's moves, which may be none, as in `δ(p, a, Z) = ∅`. False if it is no line of
// moves.
bool pda_line_moves(const Reader *reader, Slice line, WrittenMoves *moves);

typedef enum { PDA_KEY_STACK, PDA_KEY_SYMBOLS, PDA_KEY_ACCEPT_BY, PDA_KEY_NONE } PdaKey;

// The declarations that only a pushdown automaton has.
PdaKey pda_line_key(Slice line, Slice *value);

// As lines_split and machine_lines, but a `#` that stands where a stack symbol would is no comment.
Lines pda_lines(const Reader *reader, const Source *source);
