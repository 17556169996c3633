// A result from the memo is the one that the judge would give.
#include "marker/grading/memo.h"
#include "tests/support/judging.h"
#include "tests/support/test.h"

static void assert_same(Work *work, const Result *found, const Result *judged) {
    assert_int_equal(found->verdict, judged->verdict);
    assert_int_equal(found->score, judged->score);
    assert_string_equal(feedback_of(work, found), feedback_of(work, judged));
    assert_int_equal(found->messages.items[0].span.line, judged->messages.items[0].span.line);
}

static void the_question_the_text_and_its_place_all_count(void **state) {
    Work *work = *state;
    Question questions[] = {
        *question_from(work, "type: regex\nalphabet: [a, b]\nreference: {regex: 'a*b'}"),
        *question_from(work, "type: regex\nalphabet: [a, b]\nreference: {regex: 'ab'}"),
    };
    questions[1].id = "q2";
    const Source sources[] = {{"a*b"}, {"ab"}, {"(ab"}, {"(ab", 7}};
    const size_t pairs = COUNT_OF(questions) * COUNT_OF(sources);
    Work scratch = work_new(BUDGET_UNLIMITED);
    Memo memo;
    memo_open(&memo);
    for (size_t i = 0; i < 3 * pairs; i++) {
        const Question *question = &questions[i % COUNT_OF(questions)];
        const Source *source = &sources[i / COUNT_OF(questions) % COUNT_OF(sources)];
        Result found = memo_judge(work, &scratch, &memo, question, source);
        Result judged = judge(work, question, source);
        assert_same(work, &found, &judged);
        found.messages.items[0].text = "one student's own";
    }
    assert_int_equal(memo.results.count, pairs);
    memo_close(&memo);
    work_free(&scratch);
}

int main(void) {
    const struct CMUnitTest tests[] = {TEST(the_question_the_text_and_its_place_all_count)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
