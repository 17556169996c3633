// Puts a comparison into words for the student.
#pragma once

#include "core/judge/comparison.h"
#include "core/judge/question.h"

// What the student's answer is called: "DFA", "grammar".
const char *answer_noun(const Question *question, const Model *model);

void explain_difference(Work *work, const Question *question, const Language *answer,
                        const Comparison *comparison, Messages *messages);

// How sure it is that the languages agree, as a sentence.
const char *explain_agreement(Work *work, const Question *question, const Language *answer,
                              const Comparison *comparison);
