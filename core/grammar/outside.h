// Decides whether a context-free language lies inside a regular one.
#pragma once

#include "core/grammar/grammar.h"
#include "core/regular/dfa.h"

enum { OUTSIDE_LONGEST_WORD = 100000 };

bool grammar_lies_within(Work *work, const Grammar *grammar, const Dfa *dfa);

// The first words, in shortlex order, that the grammar generates and the automaton rejects: up to
// `most`, and none longer than OUTSIDE_LONGEST_WORD.
Words grammar_words_outside(Work *work, const Grammar *grammar, const Dfa *dfa, uint32_t most);
