// Decides which left sides of a grammar are the names of nonterminals (`S0`, `Expr`), and which
// are several symbols (`0S`, `CB`).
#pragma once

#include "core/notation/reader.h"

enum { MAX_NAME_BYTES = 100 };

// A line of a grammar. One that begins with a bar has the left side of the line before.
typedef struct {
    Slice left;
    Slice right;
    bool extended; // its arrow is BNF's, so brackets repeat and group
    bool named;    // the left side is one nonterminal
} RuleLine;

typedef VEC(RuleLine) RuleLines;

// name = "<" text ">" | letter (letter | digit | "_" | "'" | "-" letter | "_{" text "}")*
// The size of the name that starts the slice, or 0.
uint32_t name_size(Slice slice);

// Sets `named` on every line.
void settle_left_sides(Reader *reader, RuleLines *lines);
