// Derivations and bracketed parse trees in a given grammar, as they were written.
#pragma once

#include "core/notation/working/given_symbols.h"

typedef struct {
    Word symbols;
    Span span;
    bool leap; // it follows `=>*`
} SententialForm;

typedef struct {
    VEC(SententialForm) forms; // never empty; of a tree, its root and then its leaves
    VEC(Rule) nodes;           // of a tree: each inner node with its children, in preorder
} Derivation;

typedef VEC(Derivation) Derivations;

// A word on its own is a derivation with one form. Of use only if the reader has not failed.
Derivations read_derivations(Reader *reader, const Grammar *grammar, const Lines *lines);

// read_tree.c

bool starts_tree(GivenSymbols *given, Slice text);

// Reads on from `rest`, through further lines up to `last`, and leaves `rest` after the tree.
Derivation read_tree(GivenSymbols *given, Slice *rest, const Line *last);
