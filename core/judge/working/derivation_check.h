// What the questions on parsing share: their grammar, and the check of one derivation or tree.
#pragma once

#include "core/grammar/steps.h"
#include "core/judge/load/loader.h"
#include "core/judge/working/working.h"
#include "core/notation/working/read_derivation.h"

// The required `given`, which must be context-free; NULL after an error.
const Language *get_given_cfg(Loader *loader, const Field *fields, Question *question);

typedef struct {
    Working *working;
    const Grammar *grammar;
    Word word; // where it must end
    StepOrder order;
    Ids rules; // filled in: the rule of each step or node that is right
} DerivationCheck;

// Reports each fault with working_wrong. A step is judged from the form before it, right or not.
void check_derivation(DerivationCheck *check, const Derivation *derivation);

// "S ⇒ aSb ⇒ ab", from rules in preorder.
const char *derivation_shown(Work *work, const Language *given, const Ids *rules, StepOrder order);
