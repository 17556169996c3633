// Building an automaton. The edges are put in order by a radix sort, in linear time.
#include "core/regular/nfa.h"

typedef enum { KEY_TO, KEY_SYMBOL, KEY_FROM } EdgeKey;

Nfa *nfa_new(Work *work, uint32_t symbol_count) {
    Nfa *nfa = NEW(work, Nfa);
    nfa->symbol_count = symbol_count;
    return nfa;
}

uint32_t nfa_add_state(Work *work, Nfa *nfa, State state) {
    work_spend(work, 1);
    VEC_PUSH(work, nfa->states, state);
    return nfa->states.count - 1;
}

void nfa_add_edge(Work *work, Nfa *nfa, Edge edge) {
    work_spend(work, 1);
    VEC_PUSH(work, nfa->edges, edge);
}

static inline uint32_t key_of(const Nfa *nfa, const Edge *edge, EdgeKey key) {
    if (key == KEY_SYMBOL) {
        return edge->symbol == EPSILON ? nfa->symbol_count : edge->symbol;
    }
    return key == KEY_FROM ? edge->from : edge->to;
}

// A stable counting sort, so that of two equal edges the one written first is kept.
static inline void sort_by(Work *work, const Nfa *nfa, EdgeKey key, const Edge *in, Edge *out) {
    uint32_t key_count = key == KEY_SYMBOL ? nfa->symbol_count + 1 : nfa->states.count;
    work_spend(work, (uint64_t)key_count + nfa->edges.count);
    uint32_t *place = NEW_ARRAY(work, uint32_t, (uint64_t)key_count + 1);
    for (uint32_t i = 0; i < nfa->edges.count; i++) {
        place[key_of(nfa, &in[i], key) + 1]++;
    }
    for (uint32_t i = 0; i < key_count; i++) {
        place[i + 1] += place[i];
    }
    for (uint32_t i = 0; i < nfa->edges.count; i++) {
        out[place[key_of(nfa, &in[i], key)]++] = in[i];
    }
}

static bool same_edge(const Edge *a, const Edge *b) {
    return a->from == b->from && a->symbol == b->symbol && a->to == b->to;
}

void nfa_finish(Work *work, Nfa *nfa) {
    uint32_t *first_edge = NEW_ARRAY(work, uint32_t, (uint64_t)nfa->states.count + 1);
    WorkMark mark = work_mark(work);
    Edge *sorted = NEW_ARRAY(work, Edge, nfa->edges.count);
    sort_by(work, nfa, KEY_TO, nfa->edges.items, sorted);
    sort_by(work, nfa, KEY_SYMBOL, sorted, nfa->edges.items);
    sort_by(work, nfa, KEY_FROM, nfa->edges.items, sorted);
    uint32_t kept = 0;
    for (uint32_t i = 0; i < nfa->edges.count; i++) {
        if (i == 0 || !same_edge(&sorted[i], &sorted[i - 1])) {
            nfa->edges.items[kept++] = sorted[i];
            first_edge[sorted[i].from + 1]++;
        }
    }
    for (uint32_t state = 0; state < nfa->states.count; state++) {
        first_edge[state + 1] += first_edge[state];
    }
    nfa->edges.count = kept;
    nfa->first_edge = first_edge;
    work_release(work, mark);
}

const Nfa *nfa_from_words(Work *work, uint32_t symbol_count, const Words *words) {
    Nfa *nfa = nfa_new(work, symbol_count);
    uint32_t start = nfa_add_state(work, nfa, (State){.start = true});
    for (uint32_t i = 0; i < words->count; i++) {
        Word word = words->items[i];
        uint32_t from = start;
        work_spend(work, 1);
        for (uint32_t at = 0; at < word.length; at++) {
            uint32_t to = nfa_add_state(work, nfa, (State){0});
            nfa_add_edge(work, nfa, (Edge){from, word.symbols[at], to, NO_SPAN});
            from = to;
        }
        nfa->states.items[from].accepting = true;
    }
    nfa_finish(work, nfa);
    return nfa;
}
