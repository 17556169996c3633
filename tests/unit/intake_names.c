// The name rule, and the names of feedback files.
#include <string.h>

#include "marker/intake/names.h"
#include "tests/support/test.h"

static void names_fit_ids_by_their_runs(void **state) {
    static const struct {
        const char *id;
        const char *name;
        Fit fit;
    } cases[] = {
        {"q1", "q1", FIT_EXACT},
        {"q1", "Q_001.TXT", FIT_EXACT},
        {"q0", "q00.txt", FIT_EXACT},
        {"2.1", "2-1.txt", FIT_EXACT},
        {"übung1",
         "U\xCC\x88"
         "BUNG 1.txt",
         FIT_EXACT},
        {"q1a", "q1a.txt.txt", FIT_START},
        {"q1a", "Kim_L03_Q01_A.jff", FIT_WITHIN},
        {"q1", "q1 (final).txt", FIT_WITHIN},
        {"q1", "q10.txt", FIT_NONE},
        {"q10", "q100.txt", FIT_NONE},
        {"q1", "faq1.txt", FIT_NONE},
        {"q12", "q1_2.txt", FIT_NONE},
        {"*", "q1.txt", FIT_NONE},
    };
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        FileKeys keys = file_keys(*state, cases[i].name);
        if (name_fit(&keys, name_key(*state, cases[i].id)) != cases[i].fit) {
            fail_msg("%s against %s", cases[i].name, cases[i].id);
        }
    }
}

static void report_names_are_safe_and_distinct(void **state) {
    static const char *const ids[] = {"Ada", "a:b", "a_b", "ada",   "ada-2",
                                      "..",  "-rf", "nul", "Zoë Ng"};
    static const char *const expected[] = {"Ada", "a_b-2", "a_b",  "ada-3", "ada-2",
                                           "_.",  "_rf",   "_nul", "Zoë Ng"};
    const char **names = report_names(*state, ids, COUNT_OF(ids));
    for (size_t i = 0; i < COUNT_OF(ids); i++) {
        assert_string_equal(names[i], expected[i]);
    }
}

static void long_names_are_cut_between_characters(void **state) {
    Text id = {0};
    for (int i = 0; i < 85; i++) {
        text_add(*state, &id, "語");
    }
    const char *ids[] = {id.items, id.items + 3};
    const char **names = report_names(*state, ids, 2);
    assert_int_equal(strlen(names[0]), 201);
    assert_string_equal(names[1], string_format(*state, "%s-2", names[0]));
}

int main(void) {
    const struct CMUnitTest tests[] = {
        TEST(names_fit_ids_by_their_runs),
        TEST(report_names_are_safe_and_distinct),
        TEST(long_names_are_cut_between_characters),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
