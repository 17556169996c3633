// Questions from YAML, and the judge's results for answers to them.
#pragma once

#include "core/judge/judge.h"

// `keys` is one question's mapping, unindented, without `id` and `marks`. It is worth 10 marks.
const Question *question_from(Work *work, const char *keys);

Result judge_text(Work *work, const Question *question, const char *answer);

// The texts of all messages, one a line.
const char *feedback_of(Work *work, const Result *result);
