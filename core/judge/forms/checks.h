// The checks that the table of forms names.
#pragma once

#include "core/judge/forms.h"

void check_basic(FormCheck *check);
void check_max_length(FormCheck *check);

void check_deterministic_automaton(FormCheck *check);
bool automaton_is_deterministic(Work *work, const Alphabet *alphabet, const Model *model);
void check_complete(FormCheck *check);
void check_minimal(FormCheck *check);
void check_epsilon_free_automaton(FormCheck *check);
void check_max_states(FormCheck *check);

void check_deterministic_pda(FormCheck *check);
void check_deterministic_tm(FormCheck *check);
void check_linear_bounded(FormCheck *check);

void check_transducer_complete(FormCheck *check);
void check_transducer_minimal(FormCheck *check);
void check_transducer_max_states(FormCheck *check);

void check_context_free(FormCheck *check);
void check_noncontracting(FormCheck *check);
void check_right_linear(FormCheck *check);
void check_left_linear(FormCheck *check);
void check_chomsky(FormCheck *check);
void check_greibach(FormCheck *check);
void check_epsilon_free_grammar(FormCheck *check);
void check_unit_free(FormCheck *check);
void check_no_useless(FormCheck *check);
void check_no_left_recursion(FormCheck *check);
void check_unambiguous(FormCheck *check);
void check_ll1(FormCheck *check);
void check_ll(FormCheck *check);
void check_strong_ll(FormCheck *check);
void check_lr0(FormCheck *check);
void check_max_nonterminals(FormCheck *check);
