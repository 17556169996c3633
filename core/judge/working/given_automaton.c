// Given automata are small, so each operation is a plain pass over their states or edges.
#include "core/judge/working/given_automaton.h"

#include "core/judge/load/given.h"

static const char *unmet_need(const GivenAutomaton *given, Need need) {
    const Nfa *nfa = given->nfa;
    for (uint32_t i = 0; i < given->count; i++) {
        if (!nfa->states.items[i].name) {
            return "one symbol on each move";
        }
    }
    if (need == NEED_DETERMINISTIC && !given->deterministic) {
        return "one start state, no empty moves and at most one move on each symbol";
    }
    for (uint32_t i = 0; i < nfa->edges.count && need == NEED_EPSILON_FREE; i++) {
        if (nfa->edges.items[i].symbol == EPSILON) {
            return "no empty moves";
        }
    }
    return NULL;
}

static bool is_deterministic(Work *work, const GivenAutomaton *given) {
    for (uint32_t i = 0; i < given->nfa->edges.count; i++) {
        const Edge *edge = &given->nfa->edges.items[i];
        if (edge->symbol == EPSILON ||
            (i > 0 && edge[-1].from == edge->from && edge[-1].symbol == edge->symbol)) {
            return false;
        }
    }
    return given_starts(work, given).count == 1;
}

const GivenAutomaton *get_given_automaton(Loader *loader, const Field *field, Question *question,
                                          Need need) {
    const Language *language = get_given(loader, field, question, MODEL_AUTOMATON);
    if (!language) {
        return NULL;
    }
    GivenAutomaton *given = NEW(loader->work, GivenAutomaton);
    given->nfa = language->model->automaton;
    given->count = given->nfa->states.count;
    given->deterministic = is_deterministic(loader->work, given);
    const char *unmet = given->count > MOST_GIVEN_STATES
                            ? string_format(loader->work, "at most %d states", MOST_GIVEN_STATES)
                            : unmet_need(given, need);
    if (unmet) {
        loader_error(loader, field_head(field), "Change the automaton, or the question's `type`.",
                     "For `%s`, this automaton must have %s.", question->type->name, unmet);
        return NULL;
    }
    given->names = state_names_new(loader->work, given->nfa);
    return given;
}

const GivenAutomaton *require_automaton(Loader *loader, const Field *fields, const char *key,
                                        Question *question, Need need) {
    const Field *field = get_required(loader, fields, key, "{file: automaton.txt}");
    return get_given_automaton(loader, field, question, need);
}

const char *given_name(const GivenAutomaton *given, uint32_t state) {
    return state == DUMP_STATE ? "∅" : given->nfa->states.items[state].name;
}

bool given_accepts(const GivenAutomaton *given, uint32_t state) {
    return state != DUMP_STATE && given->nfa->states.items[state].accepting;
}

Ids given_targets(Work *work, const GivenAutomaton *given, uint32_t state, Symbol symbol) {
    const Nfa *nfa = given->nfa;
    Ids targets = {0};
    if (state == DUMP_STATE) {
        return targets;
    }
    for (uint32_t i = nfa->first_edge[state]; i < nfa->first_edge[state + 1]; i++) {
        work_spend(work, 1);
        if (nfa->edges.items[i].symbol == symbol) {
            VEC_PUSH(work, targets, nfa->edges.items[i].to);
        }
    }
    return targets;
}

Ids given_starts(Work *work, const GivenAutomaton *given) {
    Ids starts = {0};
    work_spend(work, given->count);
    for (uint32_t state = 0; state < given->count; state++) {
        if (given->nfa->states.items[state].start) {
            VEC_PUSH(work, starts, state);
        }
    }
    return starts;
}

// Marks where the states lead. With EPSILON it goes on from there, and marks the states too.
static Ids follow(Work *work, const GivenAutomaton *given, Ids states, Symbol symbol) {
    const Nfa *nfa = given->nfa;
    bool found[MOST_GIVEN_STATES] = {false};
    uint32_t stack[MOST_GIVEN_STATES];
    uint32_t count = 0;
    for (; count < states.count; count++) {
        stack[count] = states.items[count];
        found[stack[count]] = symbol == EPSILON;
    }
    while (count > 0) {
        uint32_t state = stack[--count];
        for (uint32_t i = nfa->first_edge[state]; i < nfa->first_edge[state + 1]; i++) {
            const Edge *edge = &nfa->edges.items[i];
            work_spend(work, 1);
            if (edge->symbol == EPSILON && symbol == EPSILON && !found[edge->to]) {
                stack[count++] = edge->to;
            }
            found[edge->to] |= edge->symbol == symbol;
        }
    }
    Ids targets = {0};
    work_spend(work, given->count);
    for (uint32_t state = 0; state < given->count; state++) {
        if (found[state]) {
            VEC_PUSH(work, targets, state);
        }
    }
    return targets;
}

Ids given_moves(Work *work, const GivenAutomaton *given, Ids states, Symbol symbol) {
    return follow(work, given, states, symbol);
}

Ids given_closure(Work *work, const GivenAutomaton *given, Ids states) {
    return follow(work, given, states, EPSILON);
}

const char *given_set_text(Work *work, const GivenAutomaton *given, Ids states) {
    Text text = {0};
    for (uint32_t i = 0; i < states.count; i++) {
        text_addf(work, &text, "%s%s", i > 0 ? "," : "", given_name(given, states.items[i]));
    }
    return string_format(work, "{%s}", text_string(&text));
}

bool ids_have(Work *work, Ids ids, uint32_t id) {
    work_spend(work, ids.count);
    for (uint32_t i = 0; i < ids.count; i++) {
        if (ids.items[i] == id) {
            return true;
        }
    }
    return false;
}
