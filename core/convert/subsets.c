// The removal of empty moves, and the subset construction, on sorted lists of states. Each set
// costs time linear in the automaton.
#include "core/base/interner.h"
#include "core/convert/constructions.h"

static const char *shown(const Conversion *conversion, const Nfa *nfa, Ids states) {
    return conversion->steps ? nfa_set_text(conversion->work, nfa, states) : "";
}

static void show_closures(Conversion *conversion, const Nfa *nfa) {
    step_heading(conversion, "ε-closures: the states that empty moves alone can reach.");
    for (uint32_t s = 0; conversion->steps && s < nfa->states.count; s++) {
        step_line(conversion, "  E(%s) = %s", nfa->states.items[s].name,
                  shown(conversion, nfa, nfa_closure(conversion->work, nfa, (Ids){&s, 1})));
    }
}

const Nfa *remove_empty_moves(Conversion *conversion, const Nfa *nfa) {
    if (!nfa_has_empty_moves(nfa)) {
        return nfa;
    }
    Work *work = conversion->work;
    show_closures(conversion, nfa);
    step_heading(conversion, "Each state takes over the moves of the states in its closure, and "
                             "accepts if one of them does.");
    Nfa *result = nfa_new(work, nfa->symbol_count);
    for (uint32_t s = 0; s < nfa->states.count; s++) {
        nfa_add_state(work, result, nfa->states.items[s]);
    }
    for (uint32_t s = 0; s < nfa->states.count; s++) {
        State *state = &result->states.items[s];
        Ids closure = nfa_closure(work, nfa, (Ids){&s, 1});
        if (!state->accepting && nfa_any_accepts(nfa, closure)) {
            state->accepting = true;
            step_line(conversion, "  %s becomes accepting", state->name);
        }
        for (Symbol symbol = 0; symbol < nfa->symbol_count; symbol++) {
            Ids targets = nfa_moves(work, nfa, closure, symbol);
            step_line(conversion, "  %s on %s: %s", state->name,
                      conversion->alphabet->names[symbol], shown(conversion, nfa, targets));
            for (uint32_t i = 0; i < targets.count; i++) {
                nfa_add_edge(work, result, (Edge){s, symbol, targets.items[i]});
            }
        }
    }
    nfa_finish(work, result);
    return result;
}

typedef struct {
    Conversion *conversion;
    const Nfa *nfa;
    Interner known;
    VEC(Ids) subsets;
    Nfa *dfa;
} Construction;

static uint32_t state_of(Construction *construction, Ids subset) {
    Work *work = construction->conversion->work;
    const Nfa *nfa = construction->nfa;
    uint32_t id = intern(work, &construction->known, subset.items, subset.count * sizeof(uint32_t));
    if (id == construction->subsets.count) {
        VEC_PUSH(work, construction->subsets, subset);
        nfa_add_state(work, construction->dfa,
                      (State){nfa_set_text(work, nfa, subset), .start = id == 0,
                              .accepting = nfa_any_accepts(nfa, subset)});
    }
    return id;
}

static void add_row(Construction *construction, uint32_t from, bool closing) {
    Conversion *conversion = construction->conversion;
    Work *work = conversion->work;
    const Nfa *nfa = construction->nfa;
    for (Symbol symbol = 0; symbol < nfa->symbol_count; symbol++) {
        uint32_t known = construction->subsets.count;
        Ids moved = nfa_moves(work, nfa, construction->subsets.items[from], symbol);
        uint32_t to = state_of(construction, closing ? nfa_closure(work, nfa, moved) : moved);
        nfa_add_edge(work, construction->dfa, (Edge){from, symbol, to});
        const State *states = construction->dfa->states.items;
        bool closed = closing && moved.count > 0;
        step_line(conversion, "  %s on %s: %s%s%s%s%s", states[from].name,
                  conversion->alphabet->names[symbol], closed ? "E(" : "",
                  closed ? shown(conversion, nfa, moved) : "", closed ? ") = " : "",
                  states[to].name, to == known ? ", new" : "");
    }
}

Nfa *construct_subsets(Conversion *conversion, const Nfa *nfa) {
    Work *work = conversion->work;
    Construction construction = {conversion, nfa, .dfa = nfa_new(work, nfa->symbol_count)};
    bool closing = nfa_has_empty_moves(nfa);
    if (closing) {
        show_closures(conversion, nfa);
    }
    state_of(&construction, nfa_closure(work, nfa, nfa_starts(work, nfa)));
    step_heading(conversion, "Subset construction: a set accepts if one of its states does.");
    step_line(conversion, "  start: %s", construction.dfa->states.items[0].name);
    for (uint32_t from = 0; from < construction.subsets.count; from++) {
        add_row(&construction, from, closing);
    }
    nfa_finish(work, construction.dfa);
    return construction.dfa;
}
