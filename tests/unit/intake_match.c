// From folders on disk to the answer for each question.
#include <string.h>
#include <unistd.h>

#include "marker/intake/answer.h"
#include "marker/intake/students.h"
#include "tests/support/sandbox.h"

enum { Q1, Q1A, Q2 };

static const Question QUESTIONS[] = {{.id = "q1"}, {.id = "q1a"}, {.id = "q2"}};

static Matching match_ada(Work *work) {
    Rubric rubric = {0};
    for (size_t q = 0; q < COUNT_OF(QUESTIONS); q++) {
        VEC_PUSH(work, rubric.questions, &QUESTIONS[q]);
    }
    return match_files(work, &rubric, tree_of_student(work, "ada", &(Strings){0}));
}

static Document answer(Work *work, uint32_t question) {
    Matching matching = match_ada(work);
    return answer_read(work, &matching, question, &QUESTIONS[question]).document;
}

static void assert_undecided(Work *work, uint32_t question, const char *cause) {
    Document document = answer(work, question);
    assert_int_equal(document.verdict, VERDICT_UNDECIDED);
    assert_non_null(strstr(document.refusal, cause));
}

static void the_longest_id_and_the_closest_name_win(void **state) {
    sandbox_write(*state, "ada/a draft of q1.txt", "draft");
    sandbox_write(*state, "ada/sheet/Q1.txt", "one");
    sandbox_write(*state, "ada/q1a.txt", "one a");
    sandbox_write(*state, "ada/q2.txt~", "backup");
    sandbox_write(*state, "ada/q20.txt", "twenty");
    assert_string_equal(answer(*state, Q1).source.text, "one");
    assert_string_equal(answer(*state, Q1A).source.text, "one a");
    assert_int_equal(answer(*state, Q2).verdict, VERDICT_MISSING);
    Matching matching = match_ada(*state);
    Answer first = answer_read(*state, &matching, Q1, &QUESTIONS[Q1]);
    assert_string_equal(places_text(*state, &matching.unclaimed), "`ada/q20.txt`");
    assert_string_equal(places_text(*state, &first.outranked), "`ada/a draft of q1.txt`");
}

static void equal_candidates_must_agree(void **state) {
    sandbox_write(*state, "ada/q1.txt", "a*\r\n");
    sandbox_write(*state, "ada/q1.md", "a*\n");
    assert_string_equal(answer(*state, Q1).source.text, "a*\n");
    sandbox_write(*state, "ada/old/q1.txt", "b*\n");
    assert_undecided(*state, Q1, "`ada/old/q1.txt`, `ada/q1.md` and `ada/q1.txt`");
}

static void a_name_that_fits_two_questions_is_not_guessed(void **state) {
    sandbox_write(*state, "ada/q1_q2.txt", "both");
    sandbox_write(*state, "ada/my q2.txt", "two");
    assert_undecided(*state, Q1, "more than one question");
    assert_string_equal(answer(*state, Q2).source.text, "two");
}

static void links_stay_in_the_folder(void **state) {
    sandbox_write(*state, "ada/work", "mine");
    sandbox_write(*state, "adam/q2.txt", "his");
    assert_int_equal(symlink("work", "ada/q1.txt"), 0);
    assert_int_equal(symlink("q1a.txt", "ada/q1a.txt"), 0);
    assert_int_equal(symlink("../adam/q2.txt", "ada/q2.txt"), 0);
    assert_int_equal(symlink(".", "ada/again"), 0);
    assert_int_equal(symlink("../adam", "ada/friend"), 0);
    assert_string_equal(answer(*state, Q1).source.text, "mine");
    assert_undecided(*state, Q1A, "link");
    assert_undecided(*state, Q2, "link");
}

static void a_folder_too_deep_is_not_a_silent_zero(void **state) {
    Text path = {0};
    text_add(*state, &path, "ada/");
    for (int i = 0; i < MOST_DEPTH; i++) {
        text_add(*state, &path, "d/");
    }
    sandbox_write(*state, string_format(*state, "%sq1.txt", path.items), "deep");
    sandbox_write(*state, string_format(*state, "%sd/q2.txt", path.items), "deeper");
    assert_string_equal(answer(*state, Q1).source.text, "deep");
    assert_undecided(*state, Q2, "limit of 32");
}

static void too_many_files_are_not_a_silent_zero(void **state) {
    sandbox_write(*state, "ada/q1.txt", "one");
    for (int i = 1; i < MOST_ENTRIES; i++) {
        assert_int_equal(link("ada/q1.txt", string_format(*state, "ada/%d", i)), 0);
    }
    assert_string_equal(answer(*state, Q1).source.text, "one");
    sandbox_write(*state, "ada/last", "");
    assert_undecided(*state, Q1, "limit of 10000");
}

static void each_folder_is_a_student(void **state) {
    Work *work = *state;
    static const char *const paths[] = {"zoe/q1.txt", "ada/.gitkeep", ".git/HEAD",
                                        "notes.txt",  "rubric.yaml",  "reports/latest/junit.xml"};
    for (size_t i = 0; i < COUNT_OF(paths); i++) {
        sandbox_write(work, paths[i], "");
    }
    assert_int_equal(symlink("zoe", "kim"), 0);
    Strings own = {0};
    VEC_PUSH(work, own, "rubric.yaml");
    VEC_PUSH(work, own, "reports/latest");
    Submissions all = submissions_of_tree(work, &(Rubric){0}, tree_of_class(work, ".", &own));
    assert_int_equal(all.students.count, 3);
    assert_string_equal(all.students.items[0].id, "ada");
    assert_non_null(all.students.items[1].files->obstacle);
    assert_string_equal(all.students.items[2].files->children.items[0]->path, "zoe/q1.txt");
    assert_int_equal(all.loose.count, 1);
    assert_string_equal(all.loose.items[0], "notes.txt");
    assert_non_null(tree_of_class(work, "./reports/latest/", &own)->obstacle);
}

static void folders_that_look_alike_stay_two_students(void **state) {
    Entry folder = {.name = "Jos�", .path = "", .is_folder = true};
    Entry top = {.name = "", .path = "", .is_folder = true};
    VEC_PUSH(*state, top.children, &folder);
    VEC_PUSH(*state, top.children, &folder);
    Submissions all = submissions_of_tree(*state, &(Rubric){0}, &top);
    assert_string_equal(all.students.items[0].id, "Jos�");
    assert_string_equal(all.students.items[1].id, "Jos� (2)");
}

int main(void) {
    const struct CMUnitTest tests[] = {
        SANDBOX_TEST(the_longest_id_and_the_closest_name_win),
        SANDBOX_TEST(equal_candidates_must_agree),
        SANDBOX_TEST(a_name_that_fits_two_questions_is_not_guessed),
        SANDBOX_TEST(links_stay_in_the_folder),
        SANDBOX_TEST(a_folder_too_deep_is_not_a_silent_zero),
        SANDBOX_TEST(too_many_files_are_not_a_silent_zero),
        SANDBOX_TEST(each_folder_is_a_student),
        TEST(folders_that_look_alike_stay_two_students),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
