// What a text describes, as it was written.
#pragma once

#include "core/grammar/grammar.h"
#include "core/regular/nfa.h"

typedef enum { MODEL_REGEX, MODEL_AUTOMATON, MODEL_GRAMMAR } ModelKind;

// Sets of kinds.
#define KIND_BIT(kind) (1U << (unsigned)(kind))

typedef struct {
    ModelKind kind;
    Span span; // its first line
    union {
        const Regex *regex;
        const Nfa *automaton;
        const Grammar *grammar;
    };
} Model;

// "regular expression", "automaton", "grammar"
const char *model_kind_name(ModelKind kind);
