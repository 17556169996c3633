// The removal of empty moves, and the subset construction, on sorted lists of states. Each set
// costs time linear in the automaton.
#include "core/base/interner.h"
#include "core/convert/constructions.h"

// Makes one set at a time; `member` is all false between sets.
typedef struct {
    Conversion *conversion;
    const Nfa *nfa;
    bool *member;
} Sets;

// The states of `seed`, and with `closed` all that empty moves lead to from them, ascending.
static Ids set_of(const Sets *sets, Ids seed, bool closed) {
    Work *work = sets->conversion->work;
    const Nfa *nfa = sets->nfa;
    Ids found = {0};
    VEC_RESERVE(work, found, seed.count + 1);
    for (uint32_t i = 0; i < seed.count; i++) {
        if (!sets->member[seed.items[i]]) {
            sets->member[seed.items[i]] = true;
            VEC_PUSH(work, found, seed.items[i]);
        }
    }
    for (uint32_t i = 0; closed && i < found.count; i++) {
        uint32_t from = found.items[i];
        for (uint32_t e = nfa->first_edge[from]; e < nfa->first_edge[from + 1]; e++) {
            work_spend(work, 1);
            Edge edge = nfa->edges.items[e];
            if (edge.symbol == EPSILON && !sets->member[edge.to]) {
                sets->member[edge.to] = true;
                VEC_PUSH(work, found, edge.to);
            }
        }
    }
    uint32_t s = 0;
    for (uint32_t sorted = 0; sorted < found.count; s++) {
        if (sets->member[s]) {
            sets->member[s] = false;
            found.items[sorted++] = s;
        }
    }
    work_spend(work, 10 + (uint64_t)seed.count + s / 4);
    return found;
}

static Ids successors(const Sets *sets, Ids from, Symbol symbol) {
    const Nfa *nfa = sets->nfa;
    Ids targets = {0};
    for (uint32_t i = 0; i < from.count; i++) {
        uint32_t s = from.items[i];
        for (uint32_t e = nfa->first_edge[s]; e < nfa->first_edge[s + 1]; e++) {
            work_spend(sets->conversion->work, 1);
            if (nfa->edges.items[e].symbol == symbol) {
                VEC_PUSH(sets->conversion->work, targets, nfa->edges.items[e].to);
            }
        }
    }
    return set_of(sets, targets, false);
}

static bool any_accepts(const Nfa *nfa, Ids states) {
    for (uint32_t i = 0; i < states.count; i++) {
        if (nfa->states.items[states.items[i]].accepting) {
            return true;
        }
    }
    return false;
}

static const char *shown(const Sets *sets, Ids states) {
    return sets->conversion->steps ? states_text(sets->conversion->work, sets->nfa, states) : "";
}

static void show_closures(const Sets *sets) {
    Conversion *conversion = sets->conversion;
    step_heading(conversion, "ε-closures: the states that empty moves alone can reach.");
    for (uint32_t s = 0; conversion->steps && s < sets->nfa->states.count; s++) {
        step_line(conversion, "  E(%s) = %s", sets->nfa->states.items[s].name,
                  shown(sets, set_of(sets, (Ids){&s, 1}, true)));
    }
}

const Nfa *remove_empty_moves(Conversion *conversion, const Nfa *nfa) {
    if (!automaton_has_empty_moves(nfa)) {
        return nfa;
    }
    Work *work = conversion->work;
    Sets sets = {conversion, nfa, NEW_ARRAY(work, bool, nfa->states.count)};
    show_closures(&sets);
    step_heading(conversion, "Each state takes over the moves of the states in its closure, and "
                             "accepts if one of them does.");
    Nfa *result = nfa_new(work, nfa->symbol_count);
    for (uint32_t s = 0; s < nfa->states.count; s++) {
        nfa_add_state(work, result, nfa->states.items[s]);
    }
    for (uint32_t s = 0; s < nfa->states.count; s++) {
        State *state = &result->states.items[s];
        Ids closure = set_of(&sets, (Ids){&s, 1}, true);
        if (!state->accepting && any_accepts(nfa, closure)) {
            state->accepting = true;
            step_line(conversion, "  %s becomes accepting", state->name);
        }
        for (Symbol symbol = 0; symbol < nfa->symbol_count; symbol++) {
            Ids targets = successors(&sets, closure, symbol);
            step_line(conversion, "  %s on %s: %s", state->name,
                      conversion->alphabet->names[symbol], shown(&sets, targets));
            for (uint32_t i = 0; i < targets.count; i++) {
                nfa_add_edge(work, result, (Edge){s, symbol, targets.items[i]});
            }
        }
    }
    nfa_finish(work, result);
    return result;
}

typedef struct {
    Sets sets;
    Interner known;
    VEC(Ids) subsets;
    Nfa *dfa;
} Construction;

static uint32_t state_of(Construction *construction, Ids subset) {
    Work *work = construction->sets.conversion->work;
    const Nfa *nfa = construction->sets.nfa;
    uint32_t id = intern(work, &construction->known, subset.items, subset.count * sizeof(uint32_t));
    if (id == construction->subsets.count) {
        VEC_PUSH(work, construction->subsets, subset);
        nfa_add_state(work, construction->dfa,
                      (State){states_text(work, nfa, subset), .start = id == 0,
                              .accepting = any_accepts(nfa, subset)});
    }
    return id;
}

static void add_row(Construction *construction, uint32_t from, bool closing) {
    const Sets *sets = &construction->sets;
    Conversion *conversion = sets->conversion;
    for (Symbol symbol = 0; symbol < sets->nfa->symbol_count; symbol++) {
        uint32_t known = construction->subsets.count;
        Ids moved = successors(sets, construction->subsets.items[from], symbol);
        uint32_t to = state_of(construction, closing ? set_of(sets, moved, true) : moved);
        nfa_add_edge(conversion->work, construction->dfa, (Edge){from, symbol, to});
        const State *states = construction->dfa->states.items;
        bool closed = closing && moved.count > 0;
        step_line(conversion, "  %s on %s: %s%s%s%s%s", states[from].name,
                  conversion->alphabet->names[symbol], closed ? "E(" : "",
                  closed ? shown(sets, moved) : "", closed ? ") = " : "", states[to].name,
                  to == known ? ", new" : "");
    }
}

Nfa *construct_subsets(Conversion *conversion, const Nfa *nfa) {
    Work *work = conversion->work;
    Construction construction = {{conversion, nfa, NEW_ARRAY(work, bool, nfa->states.count)},
                                 .dfa = nfa_new(work, nfa->symbol_count)};
    bool closing = automaton_has_empty_moves(nfa);
    if (closing) {
        show_closures(&construction.sets);
    }
    Ids starts = {0};
    for (uint32_t s = 0; s < nfa->states.count; s++) {
        if (nfa->states.items[s].start) {
            VEC_PUSH(work, starts, s);
        }
    }
    state_of(&construction, set_of(&construction.sets, starts, true));
    step_heading(conversion, "Subset construction: a set accepts if one of its states does.");
    step_line(conversion, "  start: %s", construction.dfa->states.items[0].name);
    for (uint32_t from = 0; from < construction.subsets.count; from++) {
        add_row(&construction, from, closing);
    }
    nfa_finish(work, construction.dfa);
    return construction.dfa;
}
