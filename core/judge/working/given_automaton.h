// The automaton that a working question starts from, with its states by name.
#pragma once

#include "core/judge/load/loader.h"
#include "core/notation/working/state_names.h"
#include "core/regular/states.h"

// Tables of pairs of states stay small.
enum { MOST_GIVEN_STATES = 100 };

typedef enum { NEED_ANY, NEED_EPSILON_FREE, NEED_DETERMINISTIC } Need;

typedef struct {
    const Nfa *nfa;
    const StateNames *names;
    uint32_t count; // of states
    bool deterministic;
} GivenAutomaton;

// NULL after an error, which includes an automaton that is not as the question needs it.
const GivenAutomaton *get_given_automaton(Loader *loader, const Field *field, Question *question,
                                          Need need);

// The same, under a key that is required.
const GivenAutomaton *require_automaton(Loader *loader, const Field *fields, const char *key,
                                        Question *question, Need need);

// DUMP_STATE has the name `∅`, does not accept, and has no moves.
const char *given_name(const GivenAutomaton *given, uint32_t state);
bool given_accepts(const GivenAutomaton *given, uint32_t state);
Ids given_targets(Work *work, const GivenAutomaton *given, uint32_t state, Symbol symbol);

bool ids_have(Work *work, Ids ids, uint32_t id);
