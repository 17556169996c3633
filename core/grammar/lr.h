// Whether a shift-reduce parser always knows what to do.
#pragma once

#include "core/grammar/grammar.h"

typedef enum { LR_0, LR_1 } LrKind;

typedef enum { LR_SHIFT, LR_REDUCE, LR_ACCEPT } LrAction;

typedef struct {
    Word stack;       // a shortest viable prefix that leads to the conflict
    Symbol lookahead; // NONE at the end of the input; no matter for two reductions in LR(0)
    Rule reduced;
    LrAction rival;  // what else the parser could do
    Rule rival_rule; // unless that is to accept
} LrConflict;

// NULL if the grammar is of that kind. The input has an end marker, so `S -> Sa | a` is LR(0).
// Useless and repeated rules do not count.
const LrConflict *grammar_lr_conflict(Work *work, const Grammar *grammar, LrKind kind);
