// The working questions on a given grammar, for their rows in the table of types.
#pragma once

#include "core/judge/question.h"

extern const char *const DERIVATION_KEYS[];
void load_derivation(Loader *loader, const Field *fields, Question *question);
void judge_derivation(Work *work, const Question *question, const Source *answer, Result *result);
const char *describe_derivation(Work *work, const Question *question);

extern const char *const AMBIGUITY_KEYS[];
void load_ambiguity(Loader *loader, const Field *fields, Question *question);
void judge_ambiguity(Work *work, const Question *question, const Source *answer, Result *result);
const char *describe_ambiguity(Work *work, const Question *question);

extern const char *const FIRST_FOLLOW_KEYS[];
void load_first_follow(Loader *loader, const Field *fields, Question *question);
void judge_first_follow(Work *work, const Question *question, const Source *answer, Result *result);
const char *describe_first_follow(Work *work, const Question *question);
