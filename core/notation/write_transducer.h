// A transducer's states, labels and runs as text.
#pragma once

#include "core/notation/model.h"

// "ε" for no output.
static inline const char *output_shown(const char *output) {
    return *output ? output : "ε";
}

// All that a run has output, with blanks between the steps if one is longer than a character.
const char *run_output_text(Work *work, const TransducerRun *run);

// The start state, then each step: "p", "-a/x→ q".
Strings transducer_steps(Work *work, const Alphabet *alphabet, const Transducer *machine,
                         const TransducerRun *run);

// "q", or for a Moore machine "q/x".
const char *transducer_state_text(Work *work, const Transducer *machine, uint32_t state);

// "a/x", or for a Moore machine "a".
const char *transducer_label_text(Work *work, const Alphabet *alphabet, const Transducer *machine,
                                  const TransducerMove *move);
