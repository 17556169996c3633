// A graph of claims about words and of the steps that infer one claim from others, in which a
// proof may go round in cycles.
#pragma once

#include "core/base/vec.h"

typedef struct {
    uint32_t claim;
    bool shorter;       // the step uses it only for words shorter than the word in hand
    uint32_t inference; // to which it belongs
    uint32_t next_use;  // the premise before it with the same claim, or NONE
} Premise;

typedef struct {
    uint32_t conclusion;
    uint32_t first; // its premises are premises[first] up to premises[end]
    uint32_t end;
    uint32_t open; // how many of them are not proved
} Inference;

typedef struct {
    VEC(bool) proved; // by claim
    Ids last_use;     // by claim: a premise, or NONE
    VEC(Inference) inferences;
    VEC(Premise) premises;
    Ids news; // scratch: proved claims whose uses have not heard of it
} Argument;

uint32_t argument_add_claim(Work *work, Argument *argument, bool proved);

// Premises are added first, and then either become an inference or are dropped. A claim is proved
// at once when all the premises of one of its inferences are.
void argument_add_premise(Work *work, Argument *argument, uint32_t claim, bool shorter);
void argument_infer(Work *work, Argument *argument, uint32_t conclusion);
void argument_drop_premises(Argument *argument);

// Marks the claims that follow by induction on the length of the word: the greatest set in which
// each claim can be inferred, in some order, from earlier ones and from any for shorter words.
void argument_settle(Work *work, Argument *argument);
