// Two grammars as one, so that a claim may mix their nonterminals, with a quick test of claims.
//
// A claim `left ⊆ right` relates two sentential forms. On its left, each symbol stands for its
// non-empty words only; on its right, for all its words.
#pragma once

#include "core/base/interner.h"
#include "core/grammar/analysis.h"

// Bit j of ends[symbol * (length + 1) + i] says that the symbol derives a word's letters i to j.
typedef struct {
    const uint64_t *ends; // NULL for a word too long to test
    uint32_t length;
} SpanTable;

typedef VEC(SpanTable) SpanTables;

typedef struct {
    const Grammar *whole;
    Groups rules;
    const Grammar *cases; // without ε-rules, unit rules and rules that derive nothing
    Groups case_rules;
    const bool *nullable;
    const bool *solid; // by symbol: it has a non-empty word
    Symbol starts[2];

    Words *pool; // by symbol: some of its non-empty words, shortest first
    Interner words;
    SpanTables tables; // by word
    Interner forms;
    VEC(SpanTables) samples; // by left form: words of it, made as they are needed
} Joint;

Joint *joint_new(Work *work, const Grammar *first, const Grammar *second);

// A dense id for a left form, which is not empty and has solid symbols only.
uint32_t joint_form(Work *work, Joint *joint, Word left);

// False if a sample word refutes the claim. It only guides the search: no proof rests on it.
bool joint_plausible(Work *work, Joint *joint, uint32_t left_form, Word right);
