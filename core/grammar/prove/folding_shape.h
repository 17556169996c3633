// How the nonterminals of a grammar recur, as far as folding needs to know.
#pragma once

#include "core/grammar/layers.h"

// A one-sided component is a graph on its members and one node outside. With right recursion,
// A -> x B is an arc from A to B and A -> x leads outside; with left recursion, A -> B x is an arc
// from B to A and A -> x comes from outside. Either way the label is x.
typedef struct {
    uint32_t from;
    uint32_t to;
    Word label;
} Arc;

typedef struct {
    const Grammar *grammar; // trimmed
    Groups rules;           // by left side
    Layers layers;
    const Arc *arcs; // by rule
    Groups leaving;  // arcs, by node
    Groups entering;
} FoldingShape;

// NULL unless every nested component is linear and grows as fast on the left as on the right.
const FoldingShape *folding_shape(Work *work, const Grammar *grammar);

static inline uint32_t folding_outside(const FoldingShape *shape, Symbol symbol) {
    return grammar_symbol_count(shape->grammar) + shape->layers.component[symbol];
}
