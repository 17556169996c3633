// What is different when a question comes from a published rubric.
#pragma once

#include "core/judge/compare/comparison.h"
#include "core/judge/question.h"

static inline bool question_is_hashed(const Question *question) {
    return question->self_check && question->self_check->salt;
}

static inline bool question_is_syntax_only(const Question *question) {
    return question->self_check && question->self_check->level == REVEAL_SYNTAX;
}

// Reads the answer and checks its form. The verdict is never VERDICT_CORRECT.
void judge_syntax_only(Work *work, const Question *question, const Source *answer, Result *result);

void say_only_syntax_is_checked(Work *work, Messages *messages);

// For a difference that only the hashes show.
void explain_hashed_difference(Work *work, const Question *question, const Comparison *comparison,
                               Messages *messages);

// Takes out what the level keeps back, and says where the final mark may differ from this result.
void add_self_check_caveat(Work *work, const Question *question, Result *result);
