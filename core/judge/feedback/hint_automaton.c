// Single edits of a finite automaton: O(states² × symbols) of them. States that nobody wrote, such
// as those inside a long label, are left alone.
#include "core/judge/feedback/hint_search.h"

HintPlace hint_at_state(Work *work, const State *state) {
    return (HintPlace){state->span, string_format(work, "at state `%s`", state->name)};
}

static bool mends(HintSearch *search, const Nfa *nfa) {
    return hint_mends(search, (Model){.kind = MODEL_AUTOMATON, .automaton = nfa});
}

// The symbols, and then the empty move.
static Symbol label_at(const Nfa *nfa, uint32_t index) {
    return index < nfa->symbol_count ? index : EPSILON;
}

// Each function puts back what it changed.
static bool mends_by_flag(HintSearch *search, const Nfa *nfa, bool *flag) {
    *flag = !*flag;
    bool found = mends(search, nfa);
    *flag = !*flag;
    return found;
}

// Makes the state a start, or no start, or the start in place of another.
static bool mends_by_start(HintSearch *search, Nfa *nfa, uint32_t state) {
    State *states = nfa->states.items;
    bool found = false;
    work_spend(search->work, nfa->states.count);
    for (uint32_t old = 0; old < nfa->states.count && !found && !states[state].start; old++) {
        if (states[old].start) {
            states[old].start = false;
            found = mends_by_flag(search, nfa, &states[state].start);
            states[old].start = true;
        }
    }
    return found || mends_by_flag(search, nfa, &states[state].start);
}

static bool mends_by_target(HintSearch *search, Nfa *nfa, Edge *edge, uint32_t except) {
    uint32_t old = edge->to;
    bool found = false;
    for (uint32_t to = 0; to < nfa->states.count && !search->over; to++) {
        edge->to = to;
        work_spend(search->work, 1);
        found = to != except && nfa->states.items[to].name && mends(search, nfa);
    }
    edge->to = old;
    return found;
}

static bool mends_by_edge(HintSearch *search, Nfa *nfa, Edge *edge) {
    Edge old = *edge;
    bool found = mends_by_target(search, nfa, edge, old.to);
    for (uint32_t i = 0; i <= nfa->symbol_count && !search->over; i++) {
        edge->symbol = label_at(nfa, i);
        found = edge->symbol != old.symbol && mends(search, nfa);
    }
    if (!search->over && search->dropping_may_do) {
        *edge = nfa->edges.items[--nfa->edges.count];
        found = mends(search, nfa);
        nfa->edges.count++;
    }
    *edge = old;
    return found;
}

static bool mends_by_new_edge(HintSearch *search, Nfa *nfa, uint32_t from) {
    bool found = false;
    for (uint32_t i = 0; i <= nfa->symbol_count && !search->over; i++) {
        VEC_PUSH(search->work, nfa->edges, (Edge){from, label_at(nfa, i), from, NO_SPAN});
        found = mends_by_target(search, nfa, &nfa->edges.items[nfa->edges.count - 1], NONE);
        nfa->edges.count--;
    }
    return found;
}

static HintPlace at_edge(HintSearch *search, const Nfa *nfa, Edge edge) {
    const State *states = nfa->states.items;
    const char *label = edge.symbol == EPSILON ? "ε" : search->alphabet->names[edge.symbol];
    return (HintPlace){edge.span,
                       string_format(search->work, "to the transition from `%s` to `%s` on `%s`",
                                     states[edge.from].name, states[edge.to].name, label)};
}

HintPlace hint_for_automaton(HintSearch *search, const Nfa *nfa) {
    Work *work = search->work;
    Nfa copy = *nfa;
    State *states = copy.states.items =
        COPY_ARRAY(work, State, nfa->states.items, nfa->states.count);
    copy.edges.items = COPY_ARRAY(work, Edge, nfa->edges.items, nfa->edges.count);
    copy.edges.capacity = copy.edges.count;
    for (uint32_t s = 0; s < copy.states.count && !search->over; s++) {
        if (states[s].name && mends_by_flag(search, &copy, &states[s].accepting)) {
            return hint_at_state(work, &states[s]);
        }
    }
    for (uint32_t e = 0; e < copy.edges.count && !search->over; e++) {
        Edge *edge = &copy.edges.items[e];
        if (states[edge->from].name && states[edge->to].name &&
            mends_by_edge(search, &copy, edge)) {
            return at_edge(search, nfa, *edge);
        }
    }
    for (uint32_t s = 0; s < copy.states.count && !search->over; s++) {
        if (states[s].name && (mends_by_start(search, &copy, s) ||
                               (search->adding_may_do && mends_by_new_edge(search, &copy, s)))) {
            return hint_at_state(work, &states[s]);
        }
    }
    return (HintPlace){0};
}
