// Between grammars that are not self-embedding and finite automata.
#pragma once

#include "core/grammar/grammar.h"
#include "core/regular/dfa.h"

// By symbol: whether its language is regular by construction, that is, whether each group of
// mutually recursive nonterminals that it uses recurs only at the left or only at the right end of
// its rules. Linear time. It goes by the rules as they stand, so simplify the grammar first.
const bool *grammar_regular_symbols(Work *work, const Grammar *grammar);

// An automaton for the symbol's language, or NULL if that part of the grammar is self-embedding
// even when simplified. A few rules can need a huge automaton, so call it under work_try.
const Nfa *grammar_to_nfa(Work *work, const Grammar *grammar, Symbol symbol);

// A right-linear grammar with a nonterminal for each live state, and for the start state.
const Grammar *grammar_from_dfa(Work *work, const Dfa *dfa);

// A right-linear grammar with a nonterminal for each state, and one more to start from.
const Grammar *grammar_from_nfa(Work *work, const Nfa *nfa);
