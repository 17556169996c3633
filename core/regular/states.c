// Each operation is one pass over the states or the edges that it concerns.
#include "core/regular/states.h"

#include "core/base/bits.h"

// The result is never NULL, so that it can be hashed.
static Ids ascending(Work *work, const Nfa *nfa, const uint64_t *members) {
    Ids states = {0};
    VEC_RESERVE(work, states, 1);
    work_spend(work, 10 + bits_words(nfa->states.count));
    for (uint32_t i = 0; i < bits_words(nfa->states.count); i++) {
        for (uint64_t block = members[i]; block; block &= block - 1) {
            VEC_PUSH(work, states, i * 64 + bits_lowest(block));
        }
    }
    return states;
}

Ids nfa_starts(Work *work, const Nfa *nfa) {
    Ids starts = {0};
    work_spend(work, nfa->states.count);
    for (uint32_t s = 0; s < nfa->states.count; s++) {
        if (nfa->states.items[s].start) {
            VEC_PUSH(work, starts, s);
        }
    }
    return starts;
}

Ids nfa_moves(Work *work, const Nfa *nfa, Ids states, Symbol symbol) {
    uint64_t *targets = bits_new(work, nfa->states.count);
    for (uint32_t i = 0; i < states.count; i++) {
        const uint32_t *edges = &nfa->first_edge[states.items[i]];
        work_spend(work, 1 + (uint64_t)edges[1] - edges[0]);
        for (uint32_t e = edges[0]; e < edges[1]; e++) {
            if (nfa->edges.items[e].symbol == symbol) {
                bits_add(targets, nfa->edges.items[e].to);
            }
        }
    }
    return ascending(work, nfa, targets);
}

Ids nfa_closure(Work *work, const Nfa *nfa, Ids states) {
    uint64_t *found = bits_new(work, nfa->states.count);
    WorkMark mark = work_mark(work);
    Ids stack = {0};
    for (uint32_t i = 0; i < states.count; i++) {
        bits_add(found, states.items[i]);
        VEC_PUSH(work, stack, states.items[i]);
    }
    while (stack.count > 0) {
        const uint32_t *edges = &nfa->first_edge[stack.items[--stack.count]];
        work_spend(work, 1 + (uint64_t)edges[1] - edges[0]);
        for (uint32_t e = edges[0]; e < edges[1]; e++) {
            Edge edge = nfa->edges.items[e];
            if (edge.symbol == EPSILON && !bits_has(found, edge.to)) {
                bits_add(found, edge.to);
                VEC_PUSH(work, stack, edge.to);
            }
        }
    }
    work_release(work, mark);
    return ascending(work, nfa, found);
}

bool nfa_any_accepts(const Nfa *nfa, Ids states) {
    for (uint32_t i = 0; i < states.count; i++) {
        if (nfa->states.items[states.items[i]].accepting) {
            return true;
        }
    }
    return false;
}

const char *nfa_set_text(Work *work, const Nfa *nfa, Ids states) {
    Text text = {0};
    for (uint32_t i = 0; i < states.count; i++) {
        text_add(work, &text, i ? "," : "{");
        text_add(work, &text, nfa->states.items[states.items[i]].name);
    }
    text_add(work, &text, states.count ? "}" : "∅");
    work_spend(work, text.count);
    return text_string(&text);
}

Ids nfa_reachable(Work *work, const Nfa *nfa, bool *reached) {
    Ids order = nfa_starts(work, nfa);
    for (uint32_t i = 0; i < order.count; i++) {
        reached[order.items[i]] = true;
    }
    for (uint32_t i = 0; i < order.count; i++) {
        const uint32_t *edges = &nfa->first_edge[order.items[i]];
        work_spend(work, 1 + (uint64_t)edges[1] - edges[0]);
        for (uint32_t e = edges[0]; e < edges[1]; e++) {
            uint32_t to = nfa->edges.items[e].to;
            if (!reached[to]) {
                reached[to] = true;
                VEC_PUSH(work, order, to);
            }
        }
    }
    return order;
}

bool nfa_has_empty_moves(const Nfa *nfa) {
    for (uint32_t e = 0; e < nfa->edges.count; e++) {
        if (nfa->edges.items[e].symbol == EPSILON) {
            return true;
        }
    }
    return false;
}

bool nfa_is_deterministic(Work *work, const Nfa *nfa) {
    work_spend(work, nfa->edges.count);
    for (uint32_t e = 1; e < nfa->edges.count; e++) {
        const Edge *edge = &nfa->edges.items[e];
        if (edge[-1].from == edge->from && edge[-1].symbol == edge->symbol) {
            return false;
        }
    }
    return nfa_starts(work, nfa).count == 1 && !nfa_has_empty_moves(nfa);
}

Nfa *nfa_unfinished_copy(Work *work, const Nfa *nfa) {
    Nfa *copy = nfa_new(work, nfa->symbol_count);
    for (uint32_t s = 0; s < nfa->states.count; s++) {
        nfa_add_state(work, copy, nfa->states.items[s]);
    }
    for (uint32_t e = 0; e < nfa->edges.count; e++) {
        nfa_add_edge(work, copy, nfa->edges.items[e]);
    }
    return copy;
}

Nfa *nfa_with_dump_state(Work *work, const Nfa *nfa, const char *name) {
    Nfa *result = nfa_unfinished_copy(work, nfa);
    uint32_t dump = nfa_add_state(work, result, (State){name});
    for (uint32_t s = 0; s <= dump; s++) {
        uint32_t e = nfa->first_edge[s];
        uint32_t end = s < dump ? nfa->first_edge[s + 1] : e;
        work_spend(work, (uint64_t)nfa->symbol_count + end - e);
        for (Symbol symbol = 0; symbol < nfa->symbol_count; symbol++) {
            while (e < end && nfa->edges.items[e].symbol < symbol) {
                e++;
            }
            if (e == end || nfa->edges.items[e].symbol != symbol) {
                nfa_add_edge(work, result, (Edge){s, symbol, dump});
            }
        }
    }
    nfa_finish(work, result);
    return result;
}

const Dfa *dfa_with_same_states(Work *work, const Nfa *complete) {
    Dfa *dfa = dfa_new(work, complete->symbol_count, complete->states.count);
    for (uint32_t e = 0; e < complete->edges.count; e++) {
        dfa->next[e] = complete->edges.items[e].to;
    }
    for (uint32_t s = 0; s < complete->states.count; s++) {
        dfa->accepting[s] = complete->states.items[s].accepting;
    }
    return dfa;
}
