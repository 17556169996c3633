// A DFA is minimal if it reaches each of its states and no two of them accept the same words. That
// holds with the dump state or without it.
#include "core/judge/forms/checks.h"

// The written states in the order in which the start state reaches them, as a complete DFA.
typedef struct {
    Ids written; // for each state of the DFA; the dump state follows them
    uint32_t *number;
    Dfa *dfa;
} Reached;

static void reach(Work *work, Reached *reached, uint32_t state) {
    if (reached->number[state] == NONE) {
        reached->number[state] = reached->written.count;
        VEC_PUSH(work, reached->written, state);
    }
}

static Reached reach_states(Work *work, const Nfa *nfa) {
    uint32_t dump = nfa->states.count;
    Reached reached = {.number = NEW_ARRAY(work, uint32_t, dump),
                       .dfa = dfa_new(work, nfa->symbol_count, dump + 1)};
    for (size_t i = 0; i < (size_t)(dump + 1) * nfa->symbol_count; i++) {
        reached.dfa->next[i] = dump;
    }
    for (uint32_t s = 0; s < dump; s++) {
        reached.number[s] = NONE;
        if (nfa->states.items[s].start) {
            reach(work, &reached, s);
        }
    }
    for (uint32_t at = 0; at < reached.written.count; at++) {
        uint32_t state = reached.written.items[at];
        reached.dfa->accepting[at] = nfa->states.items[state].accepting;
        for (uint32_t e = nfa->first_edge[state]; e < nfa->first_edge[state + 1]; e++) {
            const Edge *edge = &nfa->edges.items[e];
            reach(work, &reached, edge->to);
            reached.dfa->next[(size_t)at * nfa->symbol_count + edge->symbol] =
                reached.number[edge->to];
        }
    }
    return reached;
}

static void check_all_reached(FormCheck *check, const Nfa *nfa, const Reached *reached) {
    for (uint32_t s = 0; s < nfa->states.count && !check->violated; s++) {
        if (reached->number[s] == NONE) {
            form_violation(check, nfa->states.items[s].span,
                           "Your DFA is not minimal: no word leads to `%s`.",
                           nfa->states.items[s].name);
        }
    }
}

static void check_all_distinct(FormCheck *check, const Nfa *nfa, const Reached *reached) {
    const uint32_t *classes = dfa_state_classes(check->work, reached->dfa);
    const State **first_of = NEW_ARRAY(check->work, const State *, reached->dfa->state_count);
    for (uint32_t s = 0; s < nfa->states.count && !check->violated; s++) {
        const State *state = &nfa->states.items[s];
        const State **first = &first_of[classes[reached->number[s]]];
        if (*first) {
            form_violation(check, state->span,
                           "Your DFA is not minimal: no word tells `%s` and `%s` apart, so they "
                           "can be one state.",
                           (*first)->name, state->name);
        }
        *first = state;
    }
}

void check_minimal(FormCheck *check) {
    if (!automaton_is_deterministic(check->work, check->alphabet, check->model)) {
        // Where `deterministic` is required too, the one fault is not charged twice.
        if (!question_requirement(check->question, "deterministic")) {
            form_violation(check, check->model->span,
                           "The question asks for a minimal DFA, but your automaton is not "
                           "deterministic.");
        }
        return;
    }
    const Nfa *nfa = check->model->automaton;
    Reached reached = reach_states(check->work, nfa);
    check_all_reached(check, nfa, &reached);
    if (!check->violated) {
        check_all_distinct(check, nfa, &reached);
    }
}
