// How a class did on one question, with its wrong answers grouped by language.
#pragma once

#include "marker/report/marked.h"

typedef struct {
    const char *key; // the `group` of its answers; NULL if they have none, and so only share a text
    Ids students;    // in order; never empty
} AnswerGroup;

typedef struct {
    Ids by_verdict[VERDICT_COUNT]; // students
    VEC(AnswerGroup) wrong;        // the incorrect answers, largest group first
} Tally;

Tally tally_question(Work *work, const MarkedClass *marked, uint32_t q);

// A warning if most of those who answered agree on a language that the rubric calls wrong, or NULL.
const char *tally_warning(Work *work, const MarkedClass *marked, uint32_t q, const Tally *tally);

// "Wrongly accepts `ab`. Wrongly rejects `ε`.", or NULL if no word shows the answer wrong.
const char *counterexample_text(Work *work, const Result *result);
