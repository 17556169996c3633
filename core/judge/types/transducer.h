// The question types `mealy` and `moore`. Their task is the reference, a Transducer.
#pragma once

#include "core/judge/forms.h"

extern const char *const TRANSDUCER_KEYS[];

void load_transducer_question(Loader *loader, const Field *fields, Question *question);
void judge_transducer_question(Work *work, const Question *question, const Source *answer,
                               Result *result);
const char *describe_transducer_question(Work *work, const Question *question);
void hash_transducer_question(Work *work, const Question *question, SelfCheck *hashes);

// "outputs `xy`", or "gets stuck after the output `x`"
const char *outcome_phrase(Work *work, const TransducerRun *run);
