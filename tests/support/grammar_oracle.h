// Slow, plain answers about context-free grammars, to hold the fast ones to.
#pragma once

#include "core/grammar/grammar.h"

// For words of fewer than 63 symbols.
bool grammar_oracle_derives(Work *work, const Grammar *grammar, Symbol symbol, Word word);

// Whether the rules, each applied to the leftmost nonterminal, turn the start symbol into the word.
bool grammar_oracle_replays(Work *work, const Grammar *grammar, Ids rules, Word word);
