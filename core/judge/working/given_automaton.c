// Loads a given automaton, and checks that it suits its question. Linear time.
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
    return need == NEED_EPSILON_FREE && nfa_has_empty_moves(nfa) ? "no empty moves" : NULL;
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
    given->deterministic = nfa_is_deterministic(loader->work, given->nfa);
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
    return nfa_moves(work, given->nfa, (Ids){&state, state != DUMP_STATE}, symbol);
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
