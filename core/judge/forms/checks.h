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

void check_context_free(FormCheck *check);
