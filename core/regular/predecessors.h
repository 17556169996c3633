// A DFA's transitions, backwards.
#pragma once

#include "core/regular/dfa.h"

// With cell = state * symbol_count + symbol, the states that lead to `state` on `symbol` are
// sources[first[cell]] up to, but not including, sources[first[cell + 1]].
typedef struct {
    const uint32_t *first;
    const uint32_t *sources;
} Predecessors;

Predecessors dfa_predecessors(Work *work, const Dfa *dfa);
