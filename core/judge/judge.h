// A question and an answer in, a result out.
#pragma once

#include "core/judge/question.h"

// Judges within the question's budget; a limit gives VERDICT_UNDECIDED. The result lives in `work`,
// beside all the scratch memory: copy it out, then release the arena.
Result judge(Work *work, const Question *question, const Source *answer);

// Whether the text reads as an answer to the question, right or wrong.
bool reads_as_answer(Work *work, const Question *question, const Source *source);
