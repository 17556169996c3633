// Puts a comparison into words for the student.
#pragma once

#include "core/judge/compare/comparison.h"
#include "core/judge/question.h"

void explain_difference(Work *work, const Question *question, const Language *answer,
                        const Comparison *comparison, Messages *messages);

// How sure it is that the languages agree, as a sentence.
const char *explain_agreement(Work *work, const Question *question, const Language *answer,
                              const Comparison *comparison);
