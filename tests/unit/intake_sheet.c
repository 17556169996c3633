// Which lines of an answer sheet are headings.
#include "marker/intake/sheet.h"
#include "tests/support/sandbox.h"

static const char *const KEYS[] = {" q 1 ", " q 2 "};

// "question@line" for each heading.
static void assert_cuts(Work *work, const char *text, const char *expected) {
    Sections sections = sheet_split(work, text, KEYS, COUNT_OF(KEYS));
    Text cuts = {0};
    for (uint32_t i = 1; i < sections.count; i++) {
        text_addf(work, &cuts, "%u@%u ", sections.items[i].question + 1, sections.items[i].line);
    }
    assert_string_equal(text_string(&cuts), expected);
}

static void headings_come_in_many_styles(void **state) {
    static const char *const sheets[] = {
        "## q1\na\n## q2 (4 marks)\nb\n", "[q1]\na\n[Q02]\nb",    "Q1:\na\nQ2: b\n",
        "Question 1\na\nQuestion 2.\nb",  "**Q1**\na\n**Q2:** b", "1) a\n\n2) b\n",
        "q1: (a|b)*\n\nq2: b\n",          "# Q1\na\n# Q2\nb\n",
    };
    for (size_t i = 0; i < COUNT_OF(sheets); i++) {
        assert_cuts(*state, sheets[i], "1@1 2@3 ");
    }
}

static void states_and_comments_are_not_headings(void **state) {
    assert_cuts(*state, "## q1\n# q2\nq2:\nq2\nq2 q1 q1\n", "1@1 ");
    assert_cuts(*state, "q1:\nq1: a -> q2\nq2 a q1\n# q2\n", "1@1 ");
    assert_cuts(*state, "q0:\n a\nq1:\n b\n", "");
}

static void an_answer_keeps_its_line_and_column(void **state) {
    Source source = sheet_split(*state, "Ada\n\nQ2: ab\n", KEYS, 2).items[1].source;
    assert_int_equal(source.line_offset, 2);
    assert_string_equal(source.text, "    ab\n");
}

int main(void) {
    const struct CMUnitTest tests[] = {
        TEST(headings_come_in_many_styles),
        TEST(states_and_comments_are_not_headings),
        TEST(an_answer_keeps_its_line_and_column),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
