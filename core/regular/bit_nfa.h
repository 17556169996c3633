// Two NFAs side by side, without empty moves, whose sets of states are bit sets.
#pragma once

#include "core/base/bits.h"
#include "core/regular/nfa.h"

// The tables are quadratic, so callers keep to this many states in all.
enum { BIT_NFA_MOST_STATES = 2048 };

typedef struct {
    uint32_t symbol_count;
    uint32_t state_count;
    uint32_t width; // of a set, in 64-bit words
    uint64_t *starts[2];
    uint64_t *accepting;
    uint64_t *moves;    // a set for each state and symbol
    uint64_t *sources;  // the same, backwards
    uint32_t *distance; // by state: the length of its shortest word, or NONE
    Ids live;           // the states that have a word, nearest to acceptance first
} BitNfa;

const BitNfa *bit_nfa_new(Work *work, const Nfa *first, const Nfa *second);

// Room for `count` empty sets, end to end.
uint64_t *bit_nfa_sets(Work *work, const BitNfa *nfa, uint64_t count);

// Where a state's set for a symbol starts, in a table shaped like `moves`.
static inline size_t bit_nfa_cell(const BitNfa *nfa, uint32_t state, Symbol symbol) {
    return ((size_t)state * nfa->symbol_count + symbol) * nfa->width;
}

// Sets `to` to the union of the table's sets for this symbol and the members of `from`.
void bit_nfa_step(Work *work, const BitNfa *nfa, const uint64_t *table, const uint64_t *from,
                  Symbol symbol, uint64_t *to);

// The first member that is not below `state`, or NONE.
static inline uint32_t states_next(const BitNfa *nfa, const uint64_t *set, uint32_t state) {
    for (; state < nfa->state_count; state = (state | 63U) + 1) {
        uint64_t rest = set[state / 64] >> (state % 64);
        if (rest != 0) {
            return state + bits_lowest(rest);
        }
    }
    return NONE;
}

#define FOR_EACH_STATE(state, nfa, set)                                                            \
    for (uint32_t state = states_next((nfa), (set), 0); (state) != NONE;                           \
         (state) = states_next((nfa), (set), (state) + 1))

static inline void states_unite(const BitNfa *nfa, uint64_t *set, const uint64_t *more) {
    for (uint32_t i = 0; i < nfa->width; i++) {
        set[i] |= more[i];
    }
}

static inline bool states_within(const BitNfa *nfa, const uint64_t *part, const uint64_t *whole) {
    for (uint32_t i = 0; i < nfa->width; i++) {
        if (part[i] & ~whole[i]) {
            return false;
        }
    }
    return true;
}

static inline bool states_accept(const BitNfa *nfa, const uint64_t *set) {
    for (uint32_t i = 0; i < nfa->width; i++) {
        if (set[i] & nfa->accepting[i]) {
            return true;
        }
    }
    return false;
}
