// What marking adds to the judge's verdict when the files themselves leave a doubt.
#include <string.h>

#include "marker/grading/student.h"
#include "tests/support/sandbox.h"

static MarkedAnswer mark_ada(Work *work) {
    sandbox_write(work, "rubric.yaml",
                  "version: 1\ntitle: T\nalphabet: [a, b]\nquestions:\n"
                  "  - {id: q1, type: regex, marks: 2, reference: {regex: 'a*b'}}\n");
    const Rubric *rubric = rubric_load(work, "rubric.yaml");
    assert_non_null(rubric);
    Submission ada = submission_of_one(work, tree_of_student(work, "ada", &(Strings){0}));
    Matching matching = match_files(work, rubric, ada.files);
    Work scratch = work_new(BUDGET_UNLIMITED);
    MarkedStudent student = mark_student(work, &scratch, NULL, rubric, &ada, &matching);
    work_free(&scratch);
    return student.answers[0];
}

static void assert_marked(Work *work, Verdict verdict, bool review) {
    Result result = mark_ada(work).result;
    assert_int_equal(result.verdict, verdict);
    assert_int_equal(result.review, review);
}

static void an_unclaimed_file_flags_only_a_missing_answer(void **state) {
    sandbox_write(*state, "ada/.gitkeep", "");
    assert_marked(*state, VERDICT_MISSING, false);
    sandbox_write(*state, "ada/first.txt", "a*b");
    assert_marked(*state, VERDICT_CORRECT, false); // the only file, for the only question
    sandbox_write(*state, "ada/second.txt", "b");
    assert_marked(*state, VERDICT_MISSING, true);
    sandbox_write(*state, "ada/q1.txt", "ab");
    assert_marked(*state, VERDICT_INCORRECT, false);
}

static void an_empty_file_does_not_hide_a_looser_name(void **state) {
    sandbox_write(*state, "ada/q1.txt", "\n");
    sandbox_write(*state, "ada/q1 final.txt", "a*b");
    assert_marked(*state, VERDICT_CORRECT, false);
}

static void damaged_text_is_flagged_unless_it_is_correct(void **state) {
    sandbox_write(*state, "ada/q1.txt", "# Jos\xE9\na*b");
    assert_marked(*state, VERDICT_CORRECT, false);
    sandbox_write(*state, "ada/q1.txt", "a*\xE5 b");
    assert_marked(*state, VERDICT_INVALID, true);
}

static void the_fingerprint_ignores_how_the_text_was_saved(void **state) {
    sandbox_write(*state, "ada/q1.txt", "a*b\n");
    const char *plain = mark_ada(*state).fingerprint;
    sandbox_write(*state, "ada/q1.txt",
                  "\xEF\xBB\xBF"
                  "a*b\r\n");
    assert_string_equal(mark_ada(*state).fingerprint, plain);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        SANDBOX_TEST(an_unclaimed_file_flags_only_a_missing_answer),
        SANDBOX_TEST(an_empty_file_does_not_hide_a_looser_name),
        SANDBOX_TEST(damaged_text_is_flagged_unless_it_is_correct),
        SANDBOX_TEST(the_fingerprint_ignores_how_the_text_was_saved),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
