// The question types that work on the states of given automata.
#pragma once

#include "core/judge/working/construction.h"

extern const char *const GIVEN_AUTOMATON_KEYS[];
void load_subset_construction(Loader *loader, const Field *fields, Question *question);
void load_epsilon_removal(Loader *loader, const Field *fields, Question *question);

extern const char *const PRODUCT_KEYS[];
void load_product(Loader *loader, const Field *fields, Question *question);

void load_table_filling(Loader *loader, const Field *fields, Question *question);
void judge_table_filling(Work *work, const Question *question, const Source *answer,
                         Result *result);
const char *describe_table_filling(Work *work, const Question *question);

extern const char *const SIMULATION_KEYS[];
void load_simulation(Loader *loader, const Field *fields, Question *question);
void judge_simulation(Work *work, const Question *question, const Source *answer, Result *result);
const char *describe_simulation(Work *work, const Question *question);
