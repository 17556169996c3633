// Finite automata for grammars that are not self-embedding.
#pragma once

#include "core/grammar/grammar.h"
#include "core/regular/dfa.h"

// NULL if the grammar is self-embedding even when simplified. A few rules can need a huge
// automaton, so call it under work_try.
const Nfa *grammar_to_nfa(Work *work, const Grammar *grammar);
