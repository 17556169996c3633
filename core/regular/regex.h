// A regular expression as an array of nodes, children before parents. Shorthands are expanded by
// the reader, and a repeat shares the nodes of its operand, so this is a DAG.
#pragma once

#include "core/base/alphabet.h"
#include "core/base/message.h"

typedef enum {
    REGEX_EMPTY,
    REGEX_EPSILON,
    REGEX_SYMBOL,
    REGEX_UNION,
    REGEX_CONCAT,
    REGEX_STAR,
    REGEX_PLUS, // one or more
} RegexKind;

typedef struct {
    RegexKind kind;
    uint32_t left; // a child, or the symbol of REGEX_SYMBOL
    uint32_t right;
    Span span;   // of its sign
    Span extent; // all of it, as far as its first line goes; NO_SPAN inside a shorthand
} RegexNode;

typedef struct {
    VEC(RegexNode) nodes;
    uint32_t root;
    uint32_t symbol_count;
    Span shorthand;          // the first thing written that is not basic, or NO_SPAN
    uint32_t written_length; // symbols, ε, ∅, unions and repeats; not brackets or concatenation
    // Where a `+` and a `.` were written as operators, or NO_SPAN, and how they were read.
    Span plus;
    Span dot;
    bool plus_repeats;
    bool dot_is_any;
} Regex;

static inline uint32_t regex_add(Work *work, Regex *regex, RegexNode node) {
    VEC_PUSH(work, regex->nodes, node);
    return regex->nodes.count - 1;
}
