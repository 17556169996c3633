// Cuts long rules into pairs.
#pragma once

#include "core/grammar/grammar.h"
#include "core/grammar/groups.h"

// A grammar in which each old symbol has its old language and no right side is longer than two.
// Rules that begin alike share their new nonterminals.
Grammar *grammar_binarise(Work *work, const Grammar *grammar);

// An edge from A to each symbol that a rule of A can leave standing alone. `shortest` holds the
// costs from grammar_shortest_words.
GroupEntries binary_unit_edges(Work *work, const Grammar *binary, const uint32_t *shortest);
