// FIRST and FOLLOW sets of a given grammar, as they were written.
#pragma once

#include "core/notation/working/given_symbols.h"

typedef enum { SET_FIRST, SET_FOLLOW, SET_NULLABLE } SetKind;

typedef struct {
    Word word;
    bool ended; // an end mark follows the word
    Span span;
} SetMember;

typedef VEC(SetMember) SetMembers;

typedef struct {
    SetKind kind; // SET_FIRST or SET_FOLLOW
    uint32_t k;   // as in `FIRST_2`, or 0
    Word of;
    Span span;
    SetMembers members;
} WrittenSet;

typedef VEC(WrittenSet) WrittenSets;

// The lines of such an answer, in which `#` may be an end mark.
Lines set_lines(Work *work, const Source *source, const Alphabet *alphabet);

// A nonterminal that the answer calls nullable gets `ε` in its FIRST set.
WrittenSets read_sets(Reader *reader, const Grammar *grammar, const Lines *lines, uint32_t k);

// read_set_members.c

// Takes sets in braces, joined by unions; or else a bare list, which is all of `rest`.
SetMembers parse_set(GivenSymbols *given, Slice *rest, uint32_t k);
