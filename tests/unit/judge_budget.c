// A small budget may leave an answer undecided, but it never turns a wrong one into a pass.
#include <string.h>

#include "tests/support/judging.h"
#include "tests/support/test.h"

#define AB "alphabet: [a, b]\n"
#define ANBN AB "reference: {grammar: 'S -> aSb | ε'}\n"
#define EQUAL_COUNTS AB "reference: {grammar: 'S -> aSbS | bSaS | ε'}\n"
#define EVERY_WORD "start: p\naccept: f\np, a -> p, a, R\np, b -> p, b, R\np, _ -> f, _, R\n"
#define A5 "aaaaa"
#define B5 "bbbbb"

static const struct {
    const char *question;
    const char *answer;
} WRONG[] = {
    // Only the last length of the enumeration shows it.
    {"type: cfg\n" EQUAL_COUNTS, "S -> T | " A5 A5 A5 B5 "\nT -> TT | aTb | bTa | ε"},
    // Only the deep search does.
    {"type: cfg\n" ANBN, "S -> T | " A5 A5 A5 A5 A5 "T\nT -> aTb | ε"},
    // Only the last length that is tried on a machine does.
    {"type: tm\n" AB "reference: {count: {at_most: 11}}\n", EVERY_WORD},
    // Only a long test word does.
    {"type: tm\n" AB "reference: {count: {at_most: 17}}\n", EVERY_WORD},
    // The shortest word with two trees has length 20, and then 30.
    {"type: cfg\nrequire: unambiguous\n" AB "reference: {regex: '(a|b)*'}\n",
     "S -> T | " A5 A5 B5 B5 "\nT -> aTa | bTb | aTb | bTa | a | b | ε"},
    {"type: cfg\nrequire: unambiguous\n" AB "reference: {regex: 'a^27 a a*'}\n",
     "S -> aa" A5 A5 A5 A5 A5 "T\nT -> TT | a"},
};

static void assert_no_pass(Work *work, const Question *question, const char *answer) {
    WorkMark mark = work_mark(work);
    Result result = judge_text(work, question, answer);
    if (result.verdict != VERDICT_INCORRECT && result.verdict != VERDICT_UNDECIDED) {
        fail_msg("%s\nwith %u steps and %u bytes:\n%s", answer, (unsigned)question->budget.steps,
                 (unsigned)question->budget.bytes, feedback_of(work, &result));
    }
    work_release(work, mark);
}

static void no_budget_passes_a_wrong_answer(void **state) {
    for (size_t i = 0; i < COUNT_OF(WRONG); i++) {
        Question question = *question_from(*state, WRONG[i].question);
        assert_int_equal(judge_text(*state, &question, WRONG[i].answer).verdict, VERDICT_INCORRECT);
        for (uint64_t limit = 1000; limit < 20000000; limit += limit / 2) {
            question.budget = (Budget){limit, DEFAULT_BUDGET.bytes};
            assert_no_pass(*state, &question, WRONG[i].answer);
            question.budget = (Budget){DEFAULT_BUDGET.steps, limit};
            assert_no_pass(*state, &question, WRONG[i].answer);
        }
    }
}

static void a_modest_budget_still_passes_what_it_can_check(void **state) {
    const Question *question = question_from(*state, "type: tm\nbudget: {steps: 20000000}\n" AB
                                                     "reference: {regex: '(a|b)*'}\n");
    Result result = judge_text(*state, question, EVERY_WORD);
    assert_int_equal(result.verdict, VERDICT_CORRECT);
    assert_int_equal(result.checked_up_to, 12);
}

static void the_feedback_says_how_far_the_budget_went(void **state) {
    Question question = *question_from(*state, WRONG[2].question);
    question.budget.steps = 20000;
    Result result = judge_text(*state, &question, WRONG[2].answer);
    assert_int_equal(result.verdict, VERDICT_UNDECIDED);
    assert_int_equal(result.checked_up_to, NONE);
    assert_non_null(strstr(feedback_of(*state, &result), "no difference found up to length"));
}

static void a_reading_that_the_budget_cuts_short_is_still_flagged(void **state) {
    const char *by_empty_stack = "start: p\nstack: Z\np, a, ε -> p, a\np, b, a -> p, ε\n"
                                 "p, b, ε -> p, b\np, a, b -> p, ε\np, ε, Z -> p, ε\n";
    Question question = *question_from(*state, "type: pda\naccept_by: final\n" EQUAL_COUNTS);
    for (uint64_t steps = 500000; steps <= DEFAULT_BUDGET.steps; steps *= 20) {
        question.budget.steps = steps;
        assert_true(judge_text(*state, &question, by_empty_stack).review);
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {
        TEST(no_budget_passes_a_wrong_answer),
        TEST(a_modest_budget_still_passes_what_it_can_check),
        TEST(a_reading_that_the_budget_cuts_short_is_still_flagged),
        TEST(the_feedback_says_how_far_the_budget_went),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
