// Whether a top-down parser can always choose its rule from the next k symbols.
#pragma once

#include "core/grammar/grammar.h"

typedef enum {
    LL_FULL,   // the choice may also depend on what has been read
    LL_STRONG, // it depends on the nonterminal and the lookahead alone
} LlKind;

typedef struct {
    Rule rules[2];  // of one nonterminal, in the order written
    Word lookahead; // that both fit; if it is shorter than k, the input ends after it
} LlConflict;

// NULL if the grammar is LL(k). Useless and repeated rules do not count.
const LlConflict *grammar_ll_conflict(Work *work, const Grammar *grammar, LlKind kind, uint32_t k);
