// The constructions behind convert(). Each adds its part of the working.
#pragma once

#include "core/convert/convert.h"
#include "core/regular/states.h"

// A line of working. A heading has an empty line before it.
FORMAT_AT(2) void step_line(Conversion *conversion, const char *format, ...);
void step_heading(Conversion *conversion, const char *heading);
void step_automaton(Conversion *conversion, const char *heading, const Nfa *nfa);
void step_grammar(Conversion *conversion, const char *heading, const Grammar *grammar);

// A name that no state has: `stem`, with a number if need be.
const char *unused_state_name(Work *work, const Nfa *nfa, const char *stem);

// The same automaton, with a name of its own for each state. The rest need one such as this.
const Nfa *automaton_named(Work *work, const Nfa *nfa);

// The states that can be reached, in their old order. With `afresh`, they are q0, q1 and so on,
// breadth first.
Nfa *automaton_reachable(Work *work, const Nfa *nfa, bool afresh);

// Adds a start state with empty moves to the old ones, unless there is exactly one.
const Nfa *automaton_with_one_start(Work *work, const Nfa *nfa);
const Nfa *automaton_reversed(Work *work, const Nfa *nfa);

const Nfa *remove_empty_moves(Conversion *conversion, const Nfa *nfa);
Nfa *construct_subsets(Conversion *conversion, const Nfa *nfa);

// A DFA with every move. One that is deterministic already keeps its names.
Nfa *construct_complete(Conversion *conversion, const Nfa *nfa);
const Nfa *construct_minimal(Conversion *conversion, const Nfa *nfa);
const Nfa *construct_product(Conversion *conversion, const Nfa *left, const Nfa *right);
const Regex *eliminate_states(Conversion *conversion, const Nfa *nfa);

// Without the nonterminals that no rule mentions.
Grammar *grammar_compact(Work *work, const Grammar *grammar);

// Compact, and with capitals for names as far as they last. A written capital stays.
const Grammar *grammar_lettered(Work *work, const Alphabet *alphabet, const Grammar *grammar);

const Grammar *construct_right_linear(Conversion *conversion, const Nfa *nfa);
const Grammar *construct_cnf(Conversion *conversion, const Grammar *grammar);
const Grammar *construct_gnf(Conversion *conversion, const Grammar *grammar);

// Both accept by final state, from a stack that holds Z.
const Pda *pda_of_grammar(Conversion *conversion, const Grammar *grammar);
const Pda *pda_of_automaton(Conversion *conversion, const Nfa *nfa);
