// Forms of finite automata.
#include "core/judge/forms/checks.h"

static const char *name_of(const Nfa *nfa, uint32_t state) {
    return nfa->states.items[state].name;
}

static bool has_one_start(FormCheck *check, const Nfa *nfa) {
    const State *first = NULL;
    for (uint32_t s = 0; s < nfa->states.count; s++) {
        const State *state = &nfa->states.items[s];
        if (state->start && first) {
            form_violation(check, state->span,
                           "A deterministic automaton has one start state, but yours starts in "
                           "both `%s` and `%s`.",
                           first->name, state->name);
            return false;
        }
        first = state->start ? state : first;
    }
    return true;
}

// Edges are sorted, so two moves on one symbol stand side by side.
static bool edge_is_deterministic(FormCheck *check, const Nfa *nfa, uint32_t index) {
    const Edge *edge = &nfa->edges.items[index];
    const Edge *before = index ? edge - 1 : NULL;
    const char *from = name_of(nfa, edge->from);
    if (!from || !name_of(nfa, edge->to)) {
        form_violation(check, edge->span,
                       "Each transition of a deterministic automaton reads exactly one symbol, "
                       "but this one has a longer label.");
    } else if (edge->symbol == EPSILON) {
        form_violation(check, edge->span,
                       "Your automaton is not deterministic: `%s` has an ε-move to `%s`.", from,
                       name_of(nfa, edge->to));
    } else if (before && before->from == edge->from && before->symbol == edge->symbol) {
        form_violation(check, edge->span,
                       "Your automaton is not deterministic: on `%s`, `%s` goes to both `%s` and "
                       "`%s`.",
                       check->alphabet->names[edge->symbol], from, name_of(nfa, before->to),
                       name_of(nfa, edge->to));
    }
    return !check->violated;
}

void check_deterministic_automaton(FormCheck *check) {
    const Nfa *nfa = check->model->automaton;
    bool deterministic = has_one_start(check, nfa);
    for (uint32_t e = 0; deterministic && e < nfa->edges.count; e++) {
        deterministic = edge_is_deterministic(check, nfa, e);
    }
}

bool automaton_is_deterministic(Work *work, const Alphabet *alphabet, const Model *model) {
    Messages unheard = {0};
    FormCheck check = {.work = work, .alphabet = alphabet, .model = model, .messages = &unheard};
    check_deterministic_automaton(&check);
    return !check.violated;
}

static Symbol first_missing_symbol(const Nfa *nfa, uint32_t state) {
    Symbol wanted = 0;
    for (uint32_t e = nfa->first_edge[state]; e < nfa->first_edge[state + 1]; e++) {
        wanted += nfa->edges.items[e].symbol == wanted;
    }
    return wanted < nfa->symbol_count ? wanted : NONE;
}

void check_complete(FormCheck *check) {
    const Nfa *nfa = check->model->automaton;
    for (uint32_t s = 0; s < nfa->states.count; s++) {
        Symbol missing = name_of(nfa, s) ? first_missing_symbol(nfa, s) : NONE;
        if (missing != NONE) {
            form_violation(check, nfa->states.items[s].span,
                           "Your automaton is not complete: `%s` has no transition on `%s`.",
                           name_of(nfa, s), check->alphabet->names[missing])
                ->mend = "Send each missing transition to a dump state.";
            return;
        }
    }
}

void check_epsilon_free_automaton(FormCheck *check) {
    const Nfa *nfa = check->model->automaton;
    for (uint32_t e = 0; e < nfa->edges.count; e++) {
        if (nfa->edges.items[e].symbol == EPSILON) {
            form_violation(check, nfa->edges.items[e].span,
                           "The question allows no ε-moves, but your automaton has one here.");
            return;
        }
    }
}

void check_max_states(FormCheck *check) {
    // States inside long labels count, or one label could hold the whole answer.
    uint32_t count = check->model->automaton->states.count;
    if (count > check->number) {
        form_violation(check, check->model->span,
                       "Your automaton has %u states, but the question allows at most %u.", count,
                       check->number);
    }
}
