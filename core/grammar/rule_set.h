// Builds a grammar in which no rule stands twice and no made-up name is taken already.
#pragma once

#include "core/base/interner.h"
#include "core/grammar/grammar.h"

typedef struct {
    Grammar *grammar;
    Interner rules;
    Interner names;       // empty until one is made up
    uint32_t last_number; // in a made-up name
    Ids key;              // scratch
} RuleSet;

// Starts with the symbols of `grammar`, and none of its rules.
RuleSet rule_set_new(Work *work, const Grammar *grammar);

// Adds the rule with `tail` after its right side, unless that is there already or is A -> A.
void rule_set_add_joined(Work *work, RuleSet *set, Rule rule, Word tail);
void rule_set_add(Work *work, RuleSet *set, Rule rule);

// A new nonterminal, named `stem` and a number: "S1".
Symbol rule_set_fresh(Work *work, RuleSet *set, const char *stem);
