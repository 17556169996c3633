// The textbook operations on an automaton's states, for work that must keep their names. A set of
// states is an ascending list.
#pragma once

#include "core/regular/dfa.h"

Ids nfa_starts(Work *work, const Nfa *nfa);

// Where one move on the symbol leads from any of the states.
Ids nfa_moves(Work *work, const Nfa *nfa, Ids states, Symbol symbol);

// The states, and all that empty moves lead to from them.
Ids nfa_closure(Work *work, const Nfa *nfa, Ids states);

bool nfa_any_accepts(const Nfa *nfa, Ids states);

// "{p,q}", or "∅". The states must have names.
const char *nfa_set_text(Work *work, const Nfa *nfa, Ids states);

// The states that some word reaches, breadth first. It marks them in `reached`, which is all false.
Ids nfa_reachable(Work *work, const Nfa *nfa, bool *reached);

bool nfa_has_empty_moves(const Nfa *nfa);
bool nfa_is_deterministic(Work *work, const Nfa *nfa); // moves may be missing

// A copy to add to, and then to finish.
Nfa *nfa_unfinished_copy(Work *work, const Nfa *nfa);

// With one more state, to which every missing move leads.
Nfa *nfa_with_dump_state(Work *work, const Nfa *nfa, const char *name);

// A deterministic automaton with every move, state for state. So its start need not be state 0.
const Dfa *dfa_with_same_states(Work *work, const Nfa *complete);
