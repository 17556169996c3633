#include "tests/support/marked_class.h"

static const QuestionType TYPE = {.name = "regex", .asks_for = "a regular expression"};
static const Question QUESTIONS[] = {{.id = "q1", .type = &TYPE, .marks = 4000},
                                     {.id = "q2", .type = &TYPE, .marks = 2500}};

MarkedClass *marked_class_new(Work *work, const char *title, const char *const *ids,
                              uint32_t count) {
    Rubric *rubric = NEW(work, Rubric);
    rubric->title = title;
    for (size_t q = 0; q < COUNT_OF(QUESTIONS); q++) {
        VEC_PUSH(work, rubric->questions, &QUESTIONS[q]);
        rubric->total += QUESTIONS[q].marks;
    }
    MarkedClass *marked = NEW(work, MarkedClass);
    marked->rubric = rubric;
    for (uint32_t s = 0; s < count; s++) {
        MarkedAnswer *answers = NEW_ARRAY(work, MarkedAnswer, COUNT_OF(QUESTIONS));
        for (size_t q = 0; q < COUNT_OF(QUESTIONS); q++) {
            Result *result = &answers[q].result;
            *result = (Result){VERDICT_CORRECT, QUESTIONS[q].marks, true, NONE};
            message_add(work, &result->messages, LEVEL_NOTE, NO_SPAN, "Correct.");
        }
        VEC_PUSH(work, marked->students,
                 (MarkedStudent){.id = ids[s], .report_name = ids[s], .answers = answers});
    }
    return marked;
}
