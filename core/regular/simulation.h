// Which states plainly accept no more than others.
#pragma once

#include "core/regular/bit_nfa.h"

// A set for each state: the live states that it simulates, itself included. A state simulates
// another if it accepts where that does, and answers each of its moves with a move to a state that
// simulates the target. It then accepts all the other's words.
const uint64_t *simulated_states(Work *work, const BitNfa *nfa);
