// Rewritings of a context-free grammar, all of polynomial size.
#pragma once

#include "core/grammar/grammar.h"

// In the first four every old symbol keeps its number, and useless rules may remain.

// No ε-rules at all: each old symbol derives exactly its old non-empty words.
Grammar *grammar_without_epsilon(Work *work, const Grammar *grammar);

// No rule A -> B: each symbol keeps its language.
Grammar *grammar_without_units(Work *work, const Grammar *grammar);

// Each symbol derives its old words backwards.
Grammar *grammar_reverse(Work *work, const Grammar *grammar);

// Each rule is A -> ε or begins with a terminal, and each symbol keeps its language.
const Grammar *grammar_all_terminal_first(Work *work, const Grammar *grammar);

// The same for the start symbol alone, with useful rules only.
Grammar *grammar_terminal_first(Work *work, const Grammar *grammar);

// Chomsky and Greibach form, with useful rules only. If the language has ε, the start symbol has
// the one ε-rule and is on no right side.
Grammar *grammar_to_cnf(Work *work, const Grammar *grammar);
Grammar *grammar_to_gnf(Work *work, const Grammar *grammar);

// Chomsky form by the stages that courses teach, each made from the one before.
typedef struct {
    const Grammar *useful;
    const Grammar *without_epsilon;
    const Grammar *without_units;
    const Grammar *lifted; // terminals stand only alone
    const Grammar *paired;
    const Grammar *result; // `paired` itself, unless the language has ε
} CnfStages;

CnfStages grammar_cnf_stages(Work *work, const Grammar *grammar);
