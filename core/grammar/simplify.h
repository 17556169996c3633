// Tidies a context-free grammar without changing its language.
#pragma once

#include "core/grammar/grammar.h"

// The same language in a grammar that is no larger, give or take a constant factor. Useless rules
// and duplicates are dropped, cycles of unit rules collapsed, equal nonterminals merged, and those
// with a single rule inlined unless that makes long rules longer. The start symbol is the first
// nonterminal. Every nonterminal is useful; an empty language has the start symbol and no rules.
const Grammar *grammar_simplify(Work *work, const Grammar *grammar);
