// What is known of a set's terms and pattern while its variables are only partly chosen.
#pragma once

#include "core/judge/described/set.h"

// Stands for "no bound".
#define ENDLESS ((int64_t)1 << 61U)

// Both ends are included. A condition is {1, 1}, {0, 0}, or {0, 1} while it is open.
typedef struct {
    int64_t low;
    int64_t high;
} Range;

typedef struct {
    Range ranges[SET_MOST_VARIABLES];          // of a number, or of a word's length
    const Symbol *letters[SET_MOST_VARIABLES]; // of a word, or NULL until they are chosen
} Values;

static inline bool range_is_point(Range range) {
    return range.low == range.high;
}

Values values_unknown(void);

// Each holds every result that the values allow.
Range term_range(Work *work, const Term *term, const Values *values);
Range piece_length(Work *work, const Piece *piece, const Values *values);

// The variables that must still be fixed before the piece can be laid out.
VariableMask piece_open(Work *work, const Piece *piece, const Values *values);

// One place in a word: a symbol, or the letter of a word variable at an index.
typedef struct {
    uint32_t variable; // or NONE
    uint32_t index;    // or the symbol
} Cell;

typedef struct {
    Cell *cells; // room for the least length of what is laid out
    uint32_t count;
} Layout;

// Appends as much of the piece's start as is fixed, and says whether that is all of it.
bool piece_lay_out(Work *work, const Piece *piece, const Values *values, Layout *layout);

// The letters of its variables must be chosen.
void layout_spell(const Layout *layout, const Values *values, Symbol *symbols);
