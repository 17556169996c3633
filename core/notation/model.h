// What a text describes, as it was written.
#pragma once

#include "core/grammar/grammar.h"
#include "core/machine/pda.h"
#include "core/machine/tm.h"
#include "core/machine/transducer.h"
#include "core/regular/nfa.h"

typedef enum {
    MODEL_REGEX,
    MODEL_AUTOMATON,
    MODEL_GRAMMAR,
    MODEL_PDA,
    MODEL_MEALY,
    MODEL_MOORE,
    MODEL_TM,
    MODEL_POST,
    MODEL_TWO_STACK
} ModelKind;

// Sets of kinds.
#define KIND_BIT(kind) (1U << (unsigned)(kind))
#define TRANSDUCER_KINDS (KIND_BIT(MODEL_MEALY) | KIND_BIT(MODEL_MOORE))
#define TM_KINDS (KIND_BIT(MODEL_TM) | KIND_BIT(MODEL_POST) | KIND_BIT(MODEL_TWO_STACK))

// A place that was read by the rules, but may well be meant otherwise.
typedef struct {
    Span span;
    const char *otherwise; // ends "would be right if …"; NULL if there is no doubt
} Doubt;

typedef struct {
    ModelKind kind;
    Span span; // its first line
    union {
        const Regex *regex;
        const Nfa *automaton;
        const Grammar *grammar;
        const Pda *pda;
        const Transducer *transducer; // of either kind
        const Tm *tm;                 // of any of the TM_KINDS
    };
    Doubt doubt;
} Model;

// "regular expression", "automaton", "grammar", "PDA"
const char *model_kind_name(ModelKind kind);
