// What the judge says of one answer.
#pragma once

#include "core/base/message.h"
#include "core/judge/marks.h"

typedef enum {
    VERDICT_CORRECT,
    VERDICT_INCORRECT,
    VERDICT_INVALID,
    VERDICT_MISSING,
    VERDICT_UNDECIDED,
    VERDICT_COUNT,
} Verdict;

// How many words each list of a result holds at most.
enum { MOST_WORDS = 5 };

typedef struct Mistake Mistake; // core/judge/question.h

typedef struct {
    Verdict verdict;
    Marks score;
    bool proved;
    uint32_t checked_up_to; // NONE unless every word up to this length agrees, without a proof
    bool review;
    const char *method;     // what decided the language, as a constant string; or NULL
    const char *group;      // 16 hex digits that answers with one language share; or NULL
    const Mistake *mistake; // the one of the question's that the answer makes, or NULL
    Strings wrongly_accepted;
    Strings wrongly_rejected;
    Strings violations;
    Messages messages; // the whole feedback, in the order in which it is to be read
} Result;

const char *verdict_name(Verdict verdict);

// A result with no marks and one message, for an answer that never reaches the judge.
Result result_refused(Work *work, Verdict verdict, const char *why);

// A deep copy, which outlives the arena in which the answer was judged.
Result result_copy(Work *work, const Result *result);
