// The language of a grammar with any left sides.
#pragma once

#include "core/judge/language.h"

// Its `self` is a Rewriter.
extern const Procedure GENERAL_GRAMMAR;

// A sentence with a derivation of the word, or with why there is none.
const char *trace_general_grammar(Work *work, const Language *language, Word word);
