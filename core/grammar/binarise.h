// Cuts long rules into pairs.
#pragma once

#include "core/grammar/grammar.h"

// A grammar in which each old symbol has its old language and no right side is longer than two.
// Rules that begin alike share their new nonterminals.
Grammar *grammar_binarise(Work *work, const Grammar *grammar);
