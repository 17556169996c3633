// Reading and writing regular expressions.
#include "tests/support/judging.h"
#include "tests/support/reading.h"
#include "tests/support/regular_generate.h"
#include "tests/support/regular_oracle.h"

static void reads_each_form(void **state) {
    static const GoodText cases[] = {
        {"a b", "((a)|(b))*(ab)b", "(a|b)*abb"},
        {"a b", "a | b a* # a remark", "a|ba*"},
        {"a b", "```text\n(a ∪ b)∗ · a\n```", "(a|b)*a"},
        {"a b", "EPS|\\lambda|()|!|\"\"", "ε|ε|ε|ε|ε"},
        {"a b", "{}*Ø", "∅*∅"},
        {"a b", "(a+b)b^*", "(a|b)b*", "as union"},
        {"a b", "a+b|b", "a⁺b|b", "one or more"},
        {"a b", "$\\left(a \\mid b\\right)^{*} \\cdot \\Sigma\\,a^{2}$.", "(a|b)*(a|b)aa"},
        {"a b", "a²b?", "aa(b|ε)"},
        {"a b c", "^[^a][a-b]$", "(b|c)(a|b)"},
        {"a b", "Answer: `L = {a,b}*a`;", "(a|b)*a"},
        {"a b", "[(a|b)a]*", "((a|b)a)*", "group"},
        {"a b", "a.b", "ab", "concatenation"},
        {"a b", "a.", "a(a|b)", "any one symbol"},
        {"a b", "a ∪ b.", "a|b", "full stop"},
        {"a b", "Ada Lovelace\nQuestion 1 (a)\na*", "a*", "title"},
        {"0 1", "1{0,1}*", "1(0|1)*"},
        {"0 1", "1{0,1}", "1|ε", "number of repeats"},
        {"0 1", "0^21", "001", "number of repeats"},
        {"{ } a", "\\{a\\}", "{a}"},
        {"a b", "(a|)b", "(a|ε)b", "empty alternative"},
        {"a b", "a |\nb", "a|b"},
        {"a b", "R = (a|b)*\n    abb", "(a|b)*abb", "next part"},
        {"a b", "ab \\\nba", "abba", "next part"},
        {"a b", "a* ·\nb*", "a*b*"},
        {"0 1", "1{0,1}{1,0}", "1(0|1)(1|0)"},
        {"a b", "a^+?", "a⁺|ε", "lazy"},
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
        {"a b", "Answer: ab\nba", 2, 1, "second expression"},
        {"a b", "  a*\n  b*", 2, 3, "second expression"},
        {"a b", "ab\n  ba", 2, 3, "second expression"},
        {"a b", "R =", 1, 4, "no expression"},
        {"a b", "a^n", 1, 2, "no number"},
        {"a b", "a{3,2}", 1, 2, "downwards"},
        {"a b", "[ac]", 1, 3, "not in the alphabet"},
        {"a b", "(a{1000}){1000}", 1, 10, "limit of 250000"},
        {"a b", "a{99999999999}", 1, 2, "limit of 250000"},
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

typedef struct {
    const char *before, *after, *open, *close, *either, *then, *star, *plus, *epsilon, *empty;
} Notation;

static const char *printed(Work *work, const Notation *how, const Regex *regex, uint32_t index) {
    RegexNode node = regex->nodes.items[index];
    if (node.kind == REGEX_SYMBOL) {
        return node.left ? "b" : "a";
    }
    if (node.kind == REGEX_EPSILON || node.kind == REGEX_EMPTY) {
        return node.kind == REGEX_EPSILON ? how->epsilon : how->empty;
    }
    const char *left = printed(work, how, regex, node.left);
    if (node.kind == REGEX_STAR || node.kind == REGEX_PLUS) {
        return string_format(work, "%s%s", left, node.kind == REGEX_STAR ? how->star : how->plus);
    }
    return string_format(work, "%s%s%s%s%s", how->open, left,
                         node.kind == REGEX_UNION ? how->either : how->then,
                         printed(work, how, regex, node.right), how->close);
}

static void every_notation_reads_back(void **state) {
    static const Notation notations[] = {
        {"", "", "(", ")", "|", "", "*", "⁺", "ε", "∅"},
        {"R = ", ";", "(", ")", " + ", ".", "∗", "^+", "λ", "Ø"},
        {"^", "$", "(?:", ")", "|", "", "{0,}", "{1,}", "()", "[^ab]"},
        {"Question 1\n$", "$.", "\\left(", "\\right)", " \\cup ", " \\cdot ", "^{*}", "^{+}",
         "\\varepsilon ", "\\emptyset "},
        {"Answer: `", "`", "{", "}", ", ", "∘", "^*", "⁺", "eps", "{}"},
    };
    Work *work = *state;
    const Alphabet *alphabet = spaced_alphabet(work, "a b");
    Words words = all_words_up_to(work, 2, 4);
    Random random = {3};
    for (size_t round = 0; round < 500; round++) {
        const Notation *how = &notations[round % COUNT_OF(notations)];
        const Regex *regex = random_regex(work, &random, 2, 8);
        const char *text = string_format(work, "%s%s%s", how->before,
                                         printed(work, how, regex, regex->root), how->after);
        Messages messages = {0};
        Reading reading = read_text(work, alphabet, text, 0, &messages);
        if (reading.status != READ_OK) {
            fail_msg("\"%s\" was not read", text);
        }
        for (uint32_t i = 0; i < words.count; i++) {
            assert_int_equal(oracle_regex_matches(reading.model->regex, words.items[i]),
                             oracle_regex_matches(regex, words.items[i]));
        }
    }
}

static void flags_what_is_right_under_the_other_reading(void **state) {
    static const struct {
        const char *setting;
        const char *answer;
        Verdict verdict;
        bool review;
    } cases[] = {
        {"", "a+b", VERDICT_INCORRECT, true},
        {"", "a+a", VERDICT_INCORRECT, false},
        {"", "aa*b.", VERDICT_INCORRECT, true},
        {"", "(a+aa)+b+∅|∅", VERDICT_INCORRECT, false},
        {"", "((a+aa)+)b", VERDICT_INCORRECT, true},
        {"plus: repeat\n", "a+b", VERDICT_CORRECT, false},
        {"dot: concat\n", "a.a*.b.", VERDICT_CORRECT, false},
        {"dot: any\n", "a.a*b", VERDICT_INCORRECT, true},
    };
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        const char *keys =
            string_format(*state, "%stype: regex\nalphabet: [a, b]\nreference: {regex: 'aa*b'}\n",
                          cases[i].setting);
        Result result = judge_text(*state, question_from(*state, keys), cases[i].answer);
        assert_int_equal(result.verdict, cases[i].verdict);
        assert_int_equal(result.review, cases[i].review);
    }
}

static void flags_counts_that_may_be_symbols(void **state) {
    static const char *const cases[][2] = {
        {"0(0|1)1", "0{0,1}1"}, {"0{21}", "0^21"}, {"00", "0^10"}};
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        const char *keys = string_format(
            *state, "type: regex\nalphabet: [0, 1]\nreference: {regex: '%s'}\n", cases[i][0]);
        Result result = judge_text(*state, question_from(*state, keys), cases[i][1]);
        assert_int_equal(result.verdict, VERDICT_INCORRECT);
        assert_true(result.review);
    }
}

static void learns_no_operator_as_a_symbol(void **state) {
    Source source = {.text = "Question 1\nR = $[a-c]{2,}Σ^3x?.$"};
    assert_string_equal(alphabet_text(*state, read_alphabet(*state, &source, 1)), "{a, b, c, x}");
}

int main(void) {
    const struct CMUnitTest tests[] = {TEST(reads_each_form),
                                       TEST(places_each_error),
                                       TEST(limits_nesting_but_not_length),
                                       TEST(measures_what_was_written),
                                       TEST(every_notation_reads_back),
                                       TEST(flags_what_is_right_under_the_other_reading),
                                       TEST(flags_counts_that_may_be_symbols),
                                       TEST(learns_no_operator_as_a_symbol)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
