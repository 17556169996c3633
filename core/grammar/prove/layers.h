// The strongly connected components of a grammar, for working from its leaves upwards.
#pragma once

#include "core/grammar/grammar.h"
#include "core/grammar/groups.h"

typedef struct {
    const uint32_t *component; // by symbol; no rule holds a higher one than its left side's
    Groups rules;              // by the component of their left side
} Layers;

Layers grammar_layers(Work *work, const Grammar *grammar);
