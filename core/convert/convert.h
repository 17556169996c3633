// One description of a language to another, by the constructions that courses teach. Unlike the
// judge's algorithms, these keep the names of states and can show their working.
#pragma once

#include "core/base/text.h"
#include "core/notation/model.h"

typedef enum {
    TARGET_SAME,
    TARGET_REGEX,
    TARGET_NFA,
    TARGET_EPSILON_FREE,
    TARGET_DFA,
    TARGET_MINIMAL,
    TARGET_RIGHT_LINEAR,
    TARGET_GRAMMAR,
    TARGET_CNF,
    TARGET_GNF,
    TARGET_PDA,
    TARGET_COMPLEMENT,
    TARGET_REVERSE,
    TARGET_PRODUCT,
} Target;

typedef struct {
    Work *work;
    const Alphabet *alphabet;
    bool steps;          // whether to write the working
    Text working;        // whole lines
    const char *refusal; // why there is no result, in sentences
} Conversion;

// Whether it is a regular expression, an automaton, a context-free grammar or a PDA.
bool is_convertible(const Model *model);

// NULL after a refusal. `second` is NULL except for TARGET_PRODUCT.
const Model *convert(Conversion *conversion, const Model *model, const Model *second,
                     Target target);
