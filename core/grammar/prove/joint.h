// Two grammars as one, so that a claim may mix their nonterminals, with a quick test of claims.
//
// A claim `left ⊆ right` relates two sentential forms. On its left, each symbol stands for its
// non-empty words only; on its right, for all its words.
#pragma once

#include "core/grammar/analysis.h"
#include "core/grammar/prove/sampler.h"
#include "core/grammar/word_parts.h"

typedef struct {
    const Grammar *whole;
    Groups rules;
    const Grammar *cases; // without ε-rules, unit rules and rules that derive nothing
    Groups case_rules;
    const bool *nullable;
    const bool *solid; // by symbol: it has a non-empty word
    Symbol starts[2];
    Symbol first_of_second; // the lowest nonterminal of the second grammar
    Interner forms;         // left forms
    Sampler *sampler;
} Joint;

Joint *joint_new(Work *work, const Grammar *first, const Grammar *second);

// A dense id for a left form, which is not empty and has solid symbols only.
uint32_t joint_form(Work *work, Joint *joint, Word left);

typedef enum { EFFORT_GLANCE, EFFORT_FULL } Effort;

// False if a sample word refutes the claim. It only guides the search: no proof rests on it.
bool joint_plausible(Work *work, Joint *joint, uint32_t left_form, Word right, Effort effort);
