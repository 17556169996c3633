// The first pass over a grammar: finds the rules among its lines, and what is declared.
#pragma once

#include "core/notation/grammar/left_side.h"

typedef struct {
    Span span; // the first line
    RuleLines rules;
    Slice start;  // as `start:` names it; its line is NULL if there is none
    Slices tuple; // the names among the last two parts of `G = (V, Σ, R, S)`
} Outline;

Outline outline_grammar(Reader *reader, const Lines *lines);
