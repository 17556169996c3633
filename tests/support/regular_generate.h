// Seeded generators of regexes, automata and words.
#pragma once

#include "core/base/hash.h"
#include "core/regular/dfa.h"

// About `size` nodes, some of them shared.
const Regex *random_regex(Work *work, Random *random, uint32_t symbol_count, uint32_t size);

// With empty moves, and any number of start states, even none.
const Nfa *random_nfa(Work *work, Random *random, uint32_t symbol_count, uint32_t state_count);

// Some states may be out of reach.
Dfa *random_dfa(Work *work, Random *random, uint32_t symbol_count, uint32_t state_count);

// Every word of up to `length` symbols, in shortlex order.
Words all_words_up_to(Work *work, uint32_t symbol_count, uint32_t length);

// (a|b)*a(a|b)^n, whose minimal DFA has 2^(n + 1) states.
const Regex *exploding_regex(Work *work, uint32_t n);
