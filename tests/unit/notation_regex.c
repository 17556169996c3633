// Reading and writing regular expressions.
#include "tests/support/reading.h"

static void reads_each_form(void **state) {
    static const GoodText cases[] = {
        {"a b", "((a)|(b))*(ab)b", "(a|b)*abb"},
        {"a b", "a | b a* # a remark", "a|ba*"},
        {"a b", "```text\n(a ∪ b)∗ · a\n```", "(a|b)*a"},
        {"a b", "EPS|\\lambda|()|!|\"\"", "ε|ε|ε|ε|ε"},
        {"a b", "{}*Ø", "∅*∅"},
        {"a b", "(a+b)b^*", "(a|b)b*"},
        {"a b", "a+b|b", "a⁺b|b"},
        {"a b", "(a|)b", "(a|ε)b", "empty alternative"},
        {"a b", "a |\nb", "a|b"},
        {"a b", "a\u00A0\u200Bb", "ab"},
        {"e p s", "eps", "eps"},
        {"e x", "eps|ex", "ε|ex"},
        {"# U +", "#U+", "#U+"},
        {"( ) *", "('(' \\))*'*'", "('('')')*'*'"},
        {"- >", "->", "->"},
        {"1 10 go", "(101go)*", "(10 1 go)*"},
    };
    check_good_texts(*state, MODEL_REGEX, cases, COUNT_OF(cases));
}

static void places_each_error(void **state) {
    static const BadText cases[] = {
        {"a b", "ab)a", 1, 3, "no `(`"},
        {"a b", "# mine\n\na(b(a)", 3, 2, "never closed"},
        {"a b", "a(", 1, 2, "never closed"},
        {"a b", "ε\u200B\u00A0c", 1, 4, "`c` is not in the alphabet"},
        {"a b", "a|*b", 1, 3, "nothing before"},
        {"a b", "a·", 1, 2, "nothing after"},
        {"a b", "a*\nb*", 2, 1, "second expression"},
    };
    check_bad_texts(*state, MODEL_REGEX, cases, COUNT_OF(cases));
}

static void limits_nesting_but_not_length(void **state) {
    Work *work = *state;
    const char *deepest =
        string_format(work, "%sa%s", repeated(work, "(", 1000), repeated(work, ")", 1000));
    const char *lengthy = repeated(work, "a*", 50000);
    GoodText good[] = {{"a", deepest, "a"}, {"a", lengthy, lengthy}};
    check_good_texts(work, MODEL_REGEX, good, COUNT_OF(good));
    BadText bad = {"a", string_format(work, "(%s)", deepest), 1, 1001, "limit of 1000"};
    check_bad_texts(work, MODEL_REGEX, &bad, 1);
}

static void measures_what_was_written(void **state) {
    Messages messages = {0};
    const Alphabet *alphabet = spaced_alphabet(*state, "a b");
    const Regex *basic = read_text(*state, alphabet, "(a|ε)*b", 0, &messages).model->regex;
    assert_int_equal(basic->written_length, 5);
    assert_int_equal(basic->shorthand.line, 0);
    assert_int_equal(
        read_text(*state, alphabet, "ab⁺", 0, &messages).model->regex->shorthand.column, 3);
}

int main(void) {
    const struct CMUnitTest tests[] = {TEST(reads_each_form), TEST(places_each_error),
                                       TEST(limits_nesting_but_not_length),
                                       TEST(measures_what_was_written)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
