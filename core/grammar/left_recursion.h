// Finds a nonterminal that derives a form which begins with itself.
#pragma once

#include "core/grammar/grammar.h"

// A symbol of a rule's right side, before which everything can vanish.
typedef struct {
    uint32_t rule;
    uint32_t place;
} LeftCorner;

typedef VEC(LeftCorner) LeftCorners;

// A shortest cycle through the first rule that is on one: each corner is the left side of the next
// rule, and the last is that of the first. Empty if there is no left recursion.
LeftCorners grammar_left_recursion(Work *work, const Grammar *grammar);
