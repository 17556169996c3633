// Questions that ask for a Turing machine: its language, what it computes, or both.
#pragma once

#include "core/judge/question.h"

extern const char *const TM_KEYS[];
void load_tm_question(Loader *loader, const Field *fields, Question *question);
void judge_tm_question(Work *work, const Question *question, const Source *answer, Result *result);

// A line for each input under `computes`; NULL for any question without them.
const char *describe_computations(Work *work, const Question *question);

// True also for a question without `computes`.
bool leaves_the_right_tapes(Work *work, const Question *question, const Model *model);
