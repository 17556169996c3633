// Grammars that are nearly a given one. A mutant may by chance keep the language.
#pragma once

#include "core/base/hash.h"
#include "core/grammar/grammar.h"

// The grammar must have a rule and a terminal.
typedef Grammar *Mutation(Work *work, Random *random, const Grammar *grammar);

// One or two slips: a symbol added, dropped, changed or moved, or a rule added or dropped.
Mutation mutant_edited;

// A rule more or a rule fewer, so that one inclusion still holds.
Mutation mutant_one_sided;

// A new rule: an old one unfolded many times, with one slip. It gains only long words.
Mutation mutant_long_rule;

// Right down to some depth of the parse tree, and edited below it.
Mutation mutant_deep;

// The same language: in the chosen rule, or in all if that is NONE, a nonterminal at place `at` is
// replaced by each of its right sides.
Grammar *grammar_unfolded_at(Work *work, const Grammar *grammar, uint32_t chosen, uint32_t at);
