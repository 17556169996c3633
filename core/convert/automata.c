// Small rewritings of an automaton, each in linear time.
#include "core/base/interner.h"
#include "core/convert/constructions.h"

static Interner names_of(Work *work, const Nfa *nfa) {
    Interner names = {0};
    for (uint32_t s = 0; s < nfa->states.count; s++) {
        if (nfa->states.items[s].name) {
            intern_string(work, &names, nfa->states.items[s].name);
        }
    }
    return names;
}

static bool claim(Work *work, Interner *names, const char *name) {
    uint32_t count = names->keys.count;
    return intern_string(work, names, name) == count;
}

const char *unused_state_name(Work *work, const Nfa *nfa, const char *stem) {
    Interner names = names_of(work, nfa);
    const char *name = stem;
    for (uint32_t number = 1; !claim(work, &names, name); number++) {
        name = string_format(work, "%s%u", stem, number);
    }
    return name;
}

const Nfa *automaton_named(Work *work, const Nfa *nfa) {
    Nfa *named = nfa_unfinished_copy(work, nfa);
    Interner taken = names_of(work, nfa);
    Interner seen = {0};
    uint32_t number = 0;
    for (uint32_t s = 0; s < named->states.count; s++) {
        State *state = &named->states.items[s];
        if (!state->name || !claim(work, &seen, state->name)) {
            do {
                state->name = string_format(work, "q%u", number++);
            } while (!claim(work, &taken, state->name));
        }
    }
    nfa_finish(work, named);
    return named;
}

Nfa *automaton_reachable(Work *work, const Nfa *nfa, bool afresh) {
    bool *reached = NEW_ARRAY(work, bool, nfa->states.count);
    uint32_t *numbers = NEW_ARRAY(work, uint32_t, nfa->states.count);
    Ids order = nfa_reachable(work, nfa, reached);
    Nfa *result = nfa_new(work, nfa->symbol_count);
    for (uint32_t i = 0; i < (afresh ? order.count : nfa->states.count); i++) {
        uint32_t s = afresh ? order.items[i] : i;
        if (reached[s]) {
            State state = nfa->states.items[s];
            state.name = afresh ? string_format(work, "q%u", i) : state.name;
            numbers[s] = nfa_add_state(work, result, state);
        }
    }
    for (uint32_t e = 0; e < nfa->edges.count; e++) {
        Edge edge = nfa->edges.items[e];
        if (reached[edge.from]) {
            nfa_add_edge(work, result, (Edge){numbers[edge.from], edge.symbol, numbers[edge.to]});
        }
    }
    nfa_finish(work, result);
    return result;
}

const Nfa *automaton_with_one_start(Work *work, const Nfa *nfa) {
    if (nfa_starts(work, nfa).count == 1) {
        return nfa;
    }
    Nfa *result = nfa_unfinished_copy(work, nfa);
    uint32_t start =
        nfa_add_state(work, result, (State){unused_state_name(work, nfa, "s"), .start = true});
    for (uint32_t s = 0; s < start; s++) {
        if (result->states.items[s].start) {
            result->states.items[s].start = false;
            nfa_add_edge(work, result, (Edge){start, EPSILON, s});
        }
    }
    nfa_finish(work, result);
    return result;
}

const Nfa *automaton_reversed(Work *work, const Nfa *nfa) {
    Nfa *result = nfa_unfinished_copy(work, nfa);
    for (uint32_t s = 0; s < nfa->states.count; s++) {
        result->states.items[s].start = nfa->states.items[s].accepting;
        result->states.items[s].accepting = nfa->states.items[s].start;
    }
    for (uint32_t e = 0; e < nfa->edges.count; e++) {
        result->edges.items[e].from = nfa->edges.items[e].to;
        result->edges.items[e].to = nfa->edges.items[e].from;
    }
    nfa_finish(work, result);
    return automaton_with_one_start(work, result);
}

Nfa *construct_complete(Conversion *conversion, const Nfa *nfa) {
    Work *work = conversion->work;
    if (!nfa_is_deterministic(work, nfa)) {
        return construct_subsets(conversion, nfa);
    }
    if (nfa->edges.count < (uint64_t)nfa->states.count * nfa->symbol_count) {
        const char *name = unused_state_name(work, nfa, "dead");
        step_heading(conversion, string_format(work, "Missing moves go to a new state, %s.", name));
        return nfa_with_dump_state(work, nfa, name);
    }
    Nfa *copy = nfa_unfinished_copy(work, nfa);
    nfa_finish(work, copy);
    return copy;
}
