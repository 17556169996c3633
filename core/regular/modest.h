// The minimal DFA, for callers that have another way when the subset construction explodes.
#pragma once

#include "core/regular/dfa.h"

// NULL if there are thousands more subsets than states. An NFA too large for a BitNfa has no
// other way, and is always determinised.
const Dfa *minimal_if_modest(Work *work, const Nfa *nfa);
