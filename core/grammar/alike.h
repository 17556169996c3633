// Finds nonterminals whose rules are the same, up to other such nonterminals.
#pragma once

#include "core/grammar/grammar.h"

// For each symbol, the first one that is like it, and so has the same language. A terminal is like
// itself only. Where classes take too long to settle, so is every symbol.
const Symbol *grammar_alike_symbols(Work *work, const Grammar *grammar);
