#include "core/judge/answer.h"

void append_errors_first(Work *work, Messages *messages, const Messages *more) {
    for (Level level = LEVEL_ERROR; level <= LEVEL_NOTE; level++) {
        for (uint32_t i = 0; i < more->count; i++) {
            if (more->items[i].level == level) {
                VEC_PUSH(work, *messages, more->items[i]);
            }
        }
    }
}

Result result_missing(Work *work) {
    return result_refused(work, VERDICT_MISSING,
                          "There is no answer here: only blank lines or comments.");
}

const Model *read_answer(Work *work, const Question *question, const Source *answer,
                         Messages *remarks, Result *result) {
    Reading reading = read_model(work, answer, &question->notation, remarks);
    switch (reading.status) {
    case READ_OK:
        return reading.model;
    case READ_EMPTY:
        *result = result_missing(work);
        break;
    case READ_INVALID:
        result->verdict = reading.past_limit ? VERDICT_UNDECIDED : VERDICT_INVALID;
        break;
    }
    append_errors_first(work, &result->messages, remarks);
    return NULL;
}
