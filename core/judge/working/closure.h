// The places at which courses follow empty moves, for the constructions that remove them.
#pragma once

#include "core/judge/working/construction.h"

// Empty moves are followed before each symbol, or after it, or both. A method that follows them
// only after it must either close the start, or follow them before a symbol in the start's row.
typedef struct {
    bool start;
    bool before;
    bool after;
} Closing;

Ids closed_starts(const Method *method, Closing closing);
Ids closed_moves(const Method *method, Closing closing, Ids row, Symbol symbol);
Accepts closed_accepts(const Method *method, Closing closing, Ids row);

// Sentences on a state that a cell lacks, or has without reason.
const char *why_state_is_needed(const Method *method, Ids row, Symbol symbol, uint32_t state);
const char *why_state_is_extra(const Method *method, Ids row, Symbol symbol, uint32_t state);
