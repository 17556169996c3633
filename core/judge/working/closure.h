// The places at which courses follow empty moves, for the constructions that remove them.
#pragma once

#include "core/judge/working/construction.h"

#define CLOSE_EVERYWHERE ((Closing){true, true, true})

Ids closed_starts(const Method *method, Closing closing);
Ids closed_moves(const Method *method, Closing closing, Ids row, Symbol symbol);
Accepts closed_accepts(const Method *method, Ids row);

// Sentences on a state that a cell lacks, or has without reason.
const char *why_state_is_needed(const Method *method, Ids row, Symbol symbol, uint32_t state);
const char *why_state_is_extra(const Method *method, Ids row, Symbol symbol, uint32_t state);
