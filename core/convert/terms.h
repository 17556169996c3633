// Regular expressions that tidy themselves as they are built. Equal terms have equal ids.
#pragma once

#include "core/base/interner.h"
#include "core/regular/regex.h"

enum { TERM_EMPTY, TERM_EPSILON };

typedef struct {
    RegexKind kind; // never REGEX_PLUS
    Ids parts;      // of a union, a concatenation or a star
    bool nullable;
    uint32_t size; // symbols and stars, up to a ceiling
    uint32_t node; // in the regex
} Term;

typedef struct {
    Work *work;
    Interner known;
    VEC(Term) items;
    Regex regex;
    uint32_t depth; // of factoring
} Terms;

Terms *terms_new(Work *work, uint32_t symbol_count);
uint32_t term_symbol(Terms *terms, Symbol symbol); // or EPSILON
uint32_t term_union(Terms *terms, uint32_t left, uint32_t right);
uint32_t term_concat(Terms *terms, uint32_t left, uint32_t right);
uint32_t term_star(Terms *terms, uint32_t term);
const Regex *term_regex(const Terms *terms, uint32_t term);

// The same language, or its reversal, with union, concatenation and star only.
const Regex *regex_tidied(Work *work, const Regex *regex, bool reversed);
