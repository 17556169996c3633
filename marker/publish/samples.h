// Chooses the few words that a published question shows.
#pragma once

#include "core/judge/question.h"

typedef struct {
    Words accept;
    Words reject;
} Samples;

// The question has a reference, and `dfa` is its canonical DFA or NULL. Each list is in shortlex
// order, and holds at most half of a side that is finite.
Samples choose_samples(Work *work, const Question *question, const Dfa *dfa);
