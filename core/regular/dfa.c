// The small operations on a DFA, and conversion to and from an NFA. All but the subset
// construction are linear.
#include "core/regular/dfa.h"

#include <string.h>

#include "core/regular/bit_nfa.h"
#include "core/regular/modest.h"
#include "core/regular/subsets.h"

enum { MODEST_EXTRA_STATES = 4096 };

Dfa *dfa_new(Work *work, uint32_t symbol_count, uint32_t state_count) {
    uint64_t cells = (uint64_t)symbol_count * state_count;
    if (cells >= NONE) {
        work_stop(work, LIMIT_BYTES); // transitions are counted in 32 bits
    }
    work_spend(work, cells + state_count);
    Dfa *dfa = NEW(work, Dfa);
    dfa->symbol_count = symbol_count;
    dfa->state_count = state_count;
    dfa->next = NEW_ARRAY(work, uint32_t, cells);
    dfa->accepting = NEW_ARRAY(work, bool, state_count);
    return dfa;
}

bool dfa_accepts(const Dfa *dfa, Word word) {
    uint32_t state = 0;
    for (uint32_t at = 0; at < word.length; at++) {
        if (word.symbols[at] >= dfa->symbol_count) {
            return false;
        }
        state = dfa_next(dfa, state, word.symbols[at]);
    }
    return dfa->accepting[state];
}

static size_t table_size(const Dfa *dfa) {
    return (size_t)dfa->state_count * dfa->symbol_count * sizeof(uint32_t);
}

bool dfa_identical(const Dfa *a, const Dfa *b) {
    return a->symbol_count == b->symbol_count && a->state_count == b->state_count &&
           memcmp(a->next, b->next, table_size(a)) == 0 &&
           memcmp(a->accepting, b->accepting, a->state_count * sizeof(bool)) == 0;
}

const Dfa *dfa_complement(Work *work, const Dfa *dfa) {
    Dfa *complement = dfa_new(work, dfa->symbol_count, dfa->state_count);
    memcpy(complement->next, dfa->next, table_size(dfa));
    for (uint32_t state = 0; state < dfa->state_count; state++) {
        complement->accepting[state] = !dfa->accepting[state];
    }
    return complement;
}

static const Dfa *determinise(Work *work, const Nfa *nfa, uint32_t most_states) {
    WorkMark scratch = work_mark(work);
    Subsets *subsets = subsets_new(work, nfa);
    for (uint32_t subset = 0; subset < subsets->accepting.count; subset++) {
        if (subsets->accepting.count > most_states) {
            work_release(work, scratch);
            return NULL;
        }
        subsets_expand(work, subsets, subset);
    }
    Dfa *dfa = NEW(work, Dfa);
    *dfa = (Dfa){nfa->symbol_count, subsets->accepting.count, subsets->next.items,
                 subsets->accepting.items};
    return dfa;
}

const Dfa *dfa_from_nfa(Work *work, const Nfa *nfa) {
    return determinise(work, nfa, NONE);
}

const Dfa *minimal_if_modest(Work *work, const Nfa *nfa) {
    uint32_t states = nfa->states.count;
    const Dfa *dfa =
        determinise(work, nfa, states < BIT_NFA_MOST_STATES ? states + MODEST_EXTRA_STATES : NONE);
    return dfa ? dfa_minimise(work, dfa) : NULL;
}

const Nfa *nfa_from_dfa(Work *work, const Dfa *dfa) {
    Nfa *nfa = nfa_new(work, dfa->symbol_count);
    VEC_RESERVE(work, nfa->states, dfa->state_count);
    VEC_RESERVE(work, nfa->edges, (uint64_t)dfa->state_count * dfa->symbol_count);
    for (uint32_t state = 0; state < dfa->state_count; state++) {
        nfa_add_state(work, nfa, (State){.start = state == 0, .accepting = dfa->accepting[state]});
        for (Symbol symbol = 0; symbol < dfa->symbol_count; symbol++) {
            nfa_add_edge(work, nfa, (Edge){state, symbol, dfa_next(dfa, state, symbol), NO_SPAN});
        }
    }
    nfa_finish(work, nfa);
    return nfa;
}
