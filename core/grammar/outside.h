// Decides whether a context-free language lies inside a regular one.
#pragma once

#include "core/grammar/grammar.h"
#include "core/regular/dfa.h"

enum { OUTSIDE_LONGEST_WORD = 100000 };

// The first words, in shortlex order, that the grammar generates and the automaton rejects: up to
// `most`, which is at least 1. None means that there are none. Words longer than
// OUTSIDE_LONGEST_WORD are left out, and if even the first is, it stops with LIMIT_BYTES.
Words grammar_words_outside(Work *work, const Grammar *grammar, const Dfa *dfa, uint32_t most);
