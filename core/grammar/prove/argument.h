// A graph of claims about words and of the steps that infer one claim from others, in which a
// proof may go round in cycles.
#pragma once

#include "core/base/vec.h"

typedef struct {
    uint32_t claim;
    bool shorter; // the step uses it only for words shorter than the word in hand
} Premise;

typedef struct {
    uint32_t conclusion;
    uint32_t first; // its premises are premises[first] up to premises[end]
    uint32_t end;
    uint32_t cost; // how unpromising it is
} Inference;

typedef struct {
    VEC(bool) proved; // by claim
    VEC(Inference) inferences;
    VEC(Premise) premises;
} Argument;

// Marks the claims that follow by induction on the length of the word: the greatest set in which
// each claim can be inferred, in some order, from earlier ones and from any for shorter words.
void argument_settle(Work *work, Argument *argument);
