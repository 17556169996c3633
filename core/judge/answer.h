// The first step of every question type whose answer is a model.
#pragma once

#include "core/judge/question.h"

// Returns the model, with the reader's notes and warnings in `remarks`. For an answer that is empty
// or cannot be read, it completes the result and returns NULL.
const Model *read_answer(Work *work, const Question *question, const Source *answer,
                         Messages *remarks, Result *result);

Result result_missing(Work *work); // for an empty answer
void append_errors_first(Work *work, Messages *messages, const Messages *more);
