// Thompson's simulation, with two lists of states and no history. O(length × edges).
#include "core/regular/nfa.h"

typedef struct {
    uint32_t *states;
    uint32_t count;
    uint32_t round;    // the number of symbols read, plus 1
    uint32_t *seen_in; // for each state, the last round that reached it
} Reached;

static inline void arrive(Reached *reached, uint32_t state) {
    if (reached->seen_in[state] != reached->round) {
        reached->seen_in[state] = reached->round;
        reached->states[reached->count++] = state;
    }
}

// Returns the steps that it took.
static inline uint32_t follow(const Nfa *nfa, uint32_t state, Symbol symbol, Reached *reached) {
    const Edge *edges = nfa->edges.items;
    uint32_t first = nfa->first_edge[state];
    uint32_t end = nfa->first_edge[state + 1];
    for (uint32_t edge = first; edge < end; edge++) {
        if (edges[edge].symbol == symbol) {
            arrive(reached, edges[edge].to);
        }
    }
    return 1 + end - first;
}

bool nfa_accepts(Work *work, const Nfa *nfa, Word word) {
    WorkMark mark = work_mark(work);
    size_t size = nfa->states.count;
    work_spend(work, size);
    uint32_t *memory = NEW_ARRAY(work, uint32_t, 3 * (uint64_t)size);
    Reached now = {memory, 0, 1, memory + 2 * size};
    for (uint32_t state = 0; state < size; state++) {
        if (nfa->states.items[state].start) {
            arrive(&now, state);
        }
    }
    for (uint32_t at = 0;; at++) {
        for (uint32_t i = 0; i < now.count; i++) {
            work_spend(work, follow(nfa, now.states[i], EPSILON, &now));
        }
        if (at == word.length || now.count == 0) {
            break;
        }
        Reached next = {now.states == memory ? memory + size : memory, 0, now.round + 1,
                        now.seen_in};
        for (uint32_t i = 0; i < now.count; i++) {
            work_spend(work, follow(nfa, now.states[i], word.symbols[at], &next));
        }
        now = next;
    }
    bool accepted = false;
    for (uint32_t i = 0; i < now.count; i++) {
        accepted = accepted || nfa->states.items[now.states[i]].accepting;
    }
    work_release(work, mark);
    return accepted;
}
