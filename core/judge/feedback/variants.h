// A machine as it would be under a convention that its text cannot show.
#pragma once

#include "core/notation/model.h"

typedef enum {
    VARIANT_SAME_NAMES, // `y` is `Y`, and `Z` is `Z0`
    VARIANT_BOTTOM,     // the stack starts with a symbol that is never pushed
    VARIANT_WILDCARD,   // `*` on a tape, or such a symbol on a stack, stands for any
    VARIANT_TOP_RIGHT,
    VARIANT_COUNT,
} Variant;

// Puts a changed copy of its machine in the model, and says what was supposed. Without
// `otherwise`, the variant does not apply and the model is as before.
Doubt model_vary(Work *work, const Alphabet *alphabet, Model *model, Variant variant);
