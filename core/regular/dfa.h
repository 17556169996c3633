// A complete deterministic automaton in flat arrays. The start state is 0.
#pragma once

#include "core/base/word_set.h"
#include "core/regular/nfa.h"

typedef struct {
    uint32_t symbol_count;
    uint32_t state_count;
    uint32_t *next; // next[state * symbol_count + symbol]
    bool *accepting;
} Dfa;

typedef enum { PRODUCT_AND, PRODUCT_OR, PRODUCT_MINUS } ProductKind;

// Every transition leads to state 0, and no state accepts.
Dfa *dfa_new(Work *work, uint32_t symbol_count, uint32_t state_count);

static inline uint32_t dfa_next(const Dfa *dfa, uint32_t state, Symbol symbol) {
    return dfa->next[(size_t)state * dfa->symbol_count + symbol];
}

bool dfa_accepts(const Dfa *dfa, Word word);

const Dfa *dfa_from_nfa(Work *work, const Nfa *nfa);
const Nfa *nfa_from_dfa(Work *work, const Dfa *dfa);

// The result is canonical (states numbered breadth first), so equal languages give equal arrays.
const Dfa *dfa_minimise(Work *work, const Dfa *dfa);
bool dfa_identical(const Dfa *a, const Dfa *b);

// For each state, the number of its class: states of one class accept the same words.
const uint32_t *dfa_state_classes(Work *work, const Dfa *dfa);

// For each state, whether some word leads from it to acceptance.
const bool *dfa_live_states(Work *work, const Dfa *dfa);

const Dfa *dfa_product(Work *work, const Dfa *left, const Dfa *right, ProductKind kind);
const Dfa *dfa_complement(Work *work, const Dfa *dfa);

// Up to `most` words in shortlex order. Fewer means that the language has no more.
Words dfa_first_words(Work *work, const Dfa *dfa, uint32_t most);

// All its words of one length.
const WordSet *dfa_words_of_length(Work *work, const Dfa *dfa, uint32_t length);
