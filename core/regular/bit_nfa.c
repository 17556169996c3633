// Removes empty moves: a state takes over the edges and the acceptance of every state that its
// empty moves reach. That keeps a state's whole future in one place, where a simulation can see it.
// O(states × edges).
#include "core/regular/bit_nfa.h"

#include <string.h>

uint64_t *bit_nfa_sets(Work *work, const BitNfa *nfa, uint64_t count) {
    work_spend(work, 2 + count * nfa->width);
    return NEW_ARRAY(work, uint64_t, count * nfa->width);
}

void bit_nfa_step(Work *work, const BitNfa *nfa, const uint64_t *table, const uint64_t *from,
                  Symbol symbol, uint64_t *to) {
    uint64_t rows = 2;
    memset(to, 0, nfa->width * sizeof *to);
    FOR_EACH_STATE (state, nfa, from) {
        states_unite(nfa, to, &table[bit_nfa_cell(nfa, state, symbol)]);
        rows++;
    }
    work_spend(work, rows * (1 + nfa->width / 2));
}

typedef struct {
    const Nfa *nfa;
    uint32_t offset;   // of its states among all
    uint32_t *seen_by; // by state: one more than the last state whose empty moves reached it
    uint32_t *waiting;
} Part;

static void add_state(Work *work, BitNfa *all, const Part *part, uint32_t state) {
    const Nfa *nfa = part->nfa;
    uint32_t from = part->offset + state;
    uint32_t count = 1;
    part->waiting[0] = state;
    part->seen_by[state] = state + 1;
    while (count > 0) {
        uint32_t via = part->waiting[--count];
        if (nfa->states.items[via].accepting) {
            bits_add(all->accepting, from);
        }
        work_spend(work, 1 + 2 * (uint64_t)(nfa->first_edge[via + 1] - nfa->first_edge[via]));
        for (uint32_t i = nfa->first_edge[via]; i < nfa->first_edge[via + 1]; i++) {
            const Edge *edge = &nfa->edges.items[i];
            uint32_t to = part->offset + edge->to;
            if (edge->symbol != EPSILON) {
                bits_add(&all->moves[bit_nfa_cell(all, from, edge->symbol)], to);
                bits_add(&all->sources[bit_nfa_cell(all, to, edge->symbol)], from);
            } else if (part->seen_by[edge->to] != state + 1) {
                part->seen_by[edge->to] = state + 1;
                part->waiting[count++] = edge->to;
            }
        }
    }
}

// Returns its start states. A state that only empty moves enter is left without edges.
static uint64_t *add_part(Work *work, BitNfa *all, const Nfa *nfa, uint32_t offset) {
    Part part = {nfa, offset};
    part.seen_by = NEW_ARRAY(work, uint32_t, nfa->states.count);
    part.waiting = NEW_ARRAY(work, uint32_t, nfa->states.count);
    bool *entered = NEW_ARRAY(work, bool, nfa->states.count);
    uint64_t *start = bit_nfa_sets(work, all, 1);
    work_spend(work, (uint64_t)nfa->states.count + nfa->edges.count);
    for (uint32_t i = 0; i < nfa->edges.count; i++) {
        entered[nfa->edges.items[i].to] |= nfa->edges.items[i].symbol != EPSILON;
    }
    for (uint32_t state = 0; state < nfa->states.count; state++) {
        if (nfa->states.items[state].start) {
            bits_add(start, offset + state);
        }
        if (nfa->states.items[state].start || entered[state]) {
            add_state(work, all, &part, state);
        }
    }
    return start;
}

static void reach_backwards(Work *work, BitNfa *nfa, const uint64_t *states, uint32_t distance) {
    work_spend(work, nfa->width);
    FOR_EACH_STATE (state, nfa, states) {
        work_spend(work, 1);
        if (nfa->distance[state] == NONE) {
            nfa->distance[state] = distance;
            VEC_PUSH(work, nfa->live, state);
        }
    }
}

static void measure_distances(Work *work, BitNfa *nfa) {
    nfa->distance = NEW_ARRAY(work, uint32_t, nfa->state_count);
    for (uint32_t state = 0; state < nfa->state_count; state++) {
        nfa->distance[state] = NONE;
    }
    reach_backwards(work, nfa, nfa->accepting, 0);
    for (uint32_t at = 0; at < nfa->live.count; at++) {
        uint32_t state = nfa->live.items[at];
        for (Symbol symbol = 0; symbol < nfa->symbol_count; symbol++) {
            reach_backwards(work, nfa, &nfa->sources[bit_nfa_cell(nfa, state, symbol)],
                            nfa->distance[state] + 1);
        }
    }
}

const BitNfa *bit_nfa_new(Work *work, const Nfa *first, const Nfa *second) {
    BitNfa *nfa = NEW(work, BitNfa);
    nfa->symbol_count = first->symbol_count;
    nfa->state_count = first->states.count + second->states.count;
    nfa->width = (uint32_t)bits_words(nfa->state_count);
    uint64_t cells = (uint64_t)nfa->state_count * nfa->symbol_count;
    nfa->accepting = bit_nfa_sets(work, nfa, 1);
    nfa->moves = bit_nfa_sets(work, nfa, cells);
    nfa->sources = bit_nfa_sets(work, nfa, cells);
    nfa->starts[0] = add_part(work, nfa, first, 0);
    nfa->starts[1] = add_part(work, nfa, second, first->states.count);
    measure_distances(work, nfa);
    return nfa;
}
