// Right-linear grammars for finite automata.
#pragma once

#include "core/grammar/grammar.h"
#include "core/regular/dfa.h"

// A right-linear grammar with a nonterminal for each live state, and for the start state.
const Grammar *grammar_from_dfa(Work *work, const Dfa *dfa);

// A right-linear grammar with a nonterminal for each state, and one more to start from.
const Grammar *grammar_from_nfa(Work *work, const Nfa *nfa);
