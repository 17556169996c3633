// Further model answers, and what becomes of a pass without a proof.
#include <string.h>

#include "tests/support/judging.h"
#include "tests/support/test.h"

#define EQUAL_COUNTS "type: cfg\nalphabet: [a, b]\nreference: {grammar: 'S -> aSbS | bSaS | ε'}\n"

// A question type whose judge gives the result that the test has chosen.
static Result chosen;

static void judge_as_chosen(Work *work, const Question *question, const Source *answer,
                            Result *result) {
    (void)work;
    (void)question;
    (void)answer;
    *result = chosen;
}

static void review_flags_only_marks_without_a_proof(void **state) {
    static const struct {
        Result result;
        bool flagged;
    } cases[] = {
        {{VERDICT_CORRECT, 1000, false}, true},  {{VERDICT_CORRECT, 0, false}, true},
        {{VERDICT_CORRECT, 1000, true}, false},  {{VERDICT_INCORRECT, 500, false}, true},
        {{VERDICT_INCORRECT, 500, true}, false}, {{VERDICT_INCORRECT, 0, false}, false},
        {{VERDICT_INVALID, 0, false}, false},
    };
    const QuestionType type = {.judge = judge_as_chosen};
    Question strict = *question_from(*state, EQUAL_COUNTS "unproved: review\n");
    Question lenient = *question_from(*state, EQUAL_COUNTS);
    strict.type = lenient.type = &type;
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        chosen = cases[i].result;
        Result result = judge_text(*state, &strict, "");
        assert_int_equal(result.review, cases[i].flagged);
        assert_int_equal(result.verdict, chosen.verdict);
        assert_int_equal(result.score, chosen.score);
        assert_int_equal(strstr(feedback_of(*state, &result), "a person") != NULL,
                         cases[i].flagged);
        assert_false(judge_text(*state, &lenient, "").review);
    }
}

static void model_answers_are_kept_with_the_reference(void **state) {
    const Question *question =
        question_from(*state, EQUAL_COUNTS "also: [{grammar: 'S -> SS | aSb | bSa | ε'}]\n");
    assert_int_equal(question->reference->also.count, 1);
    assert_int_equal(question->reference->also.items[0]->grammar->rules.count, 4);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        TEST(review_flags_only_marks_without_a_proof),
        TEST(model_answers_are_kept_with_the_reference),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
