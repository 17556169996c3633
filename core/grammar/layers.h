// The strongly connected components of a grammar, for working from its leaves upwards.
#pragma once

#include "core/grammar/grammar.h"
#include "core/grammar/groups.h"

// Where the rules of a component hold its own members, beside other symbols. A set of two bits.
typedef enum { RECURSION_NONE, RECURSION_LEFT, RECURSION_RIGHT, RECURSION_NESTED } Recursion;

typedef struct {
    const uint32_t *component;  // by symbol; no rule holds a higher one than its left side's
    const Recursion *recursion; // by component
    Groups rules;               // by the component of their left side
} Layers;

Layers grammar_layers(Work *work, const Grammar *grammar);

static inline Recursion layers_recursion(const Layers *layers, Symbol symbol) {
    return layers->recursion[layers->component[symbol]];
}

// Whether the rule's symbol at `place` leads back to its left side.
static inline bool layers_recurs_at(const Layers *layers, Rule rule, uint32_t place) {
    return layers->component[rule.right.symbols[place]] == layers->component[rule.left];
}
