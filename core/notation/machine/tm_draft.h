// A Turing, Post or two-stack machine while it is being read, and what its text leaves unsaid.
#pragma once

#include "core/notation/machine/tm_cells.h"
#include "core/notation/machine/tm_grid.h"

typedef struct {
    Reader *reader;
    Builder builder;
    Declarations declarations;
    Slices rejecting; // like the declarations, the values as written
    Slices halting;
    Interner declared;   // the names in those, and in the accepting and listed states
    uint32_t first_line; // the number of the first that is no title
    TmGrid grid;
    CellNames cells;
    WrittenTmMoves moves;
    Tm *tm;
} TmDraft;

// These three come before the moves are looked up, in this order.
void settle_target_order(TmDraft *draft);
void settle_case(TmDraft *draft);
void settle_blank(TmDraft *draft);

// These come after the declared states are marked.
void settle_accepting(TmDraft *draft);
void settle_empty_writes(TmDraft *draft);
