// The start symbol of a grammar that has been read.
#pragma once

#include "core/notation/grammar/read_grammar_lines.h"

// The declared one; else the first left side, unless S has rules and is out of its reach.
// `names` is by nonterminal, and those below `defined` are left sides.
void choose_start(Reader *reader, Grammar *grammar, const Outline *outline, const Interner *names,
                  uint32_t defined);
