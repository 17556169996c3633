// The working questions whose answers are words or options, in the ways that students write them.
#include <string.h>

#include "tests/support/judging.h"
#include "tests/support/test.h"

#define ALL(...) ((const char *const[]){__VA_ARGS__, NULL})

static void expect(Work *work, const Question *question, Verdict verdict,
                   const char *const *answers) {
    for (; *answers; answers++) {
        Result result = judge_text(work, question, *answers);
        if (result.verdict != verdict) {
            fail_msg("`%s` is %s: %s", *answers, verdict_name(result.verdict),
                     feedback_of(work, &result));
        }
    }
}

static void membership_reads_every_layout(void **state) {
    Work *work = *state;
    const Question *question =
        question_from(work, "type: membership\nalphabet: [a, b]\nwords: ['', a, ab, aba, aaabbb]\n"
                            "reference: {grammar: 'S -> aSb | ε'}\nscoring: partial\n");
    expect(work, question, VERDICT_CORRECT,
           ALL("ε ab aaabbb", "{ε, ab, a^3b^3}", "\"\", \"ab\", 'aaabbb'", "eps, ab and a³b³.",
               "- ε\n- ab\n- a^3 b^3", "yes, no, yes, no, yes", "Y N Y N Y", "out: a, aba",
               "1. yes\n2. no\n3. yes\n4. no\n5. yes", "in: ε, ab, a^{3}b^{3}; out: a, aba",
               "ε: yes\na - no\nab ∈ L\naba is not in L\naaabbb accepted",
               "ε, ab, aaabbb are in the language", "ε, a b, a a a b b b"));
    expect(work, question, VERDICT_INCORRECT, ALL("none", "{}", "ab", "ε: yes\na: no"));
    expect(work, question, VERDICT_INVALID, ALL("abc", "bb", "yes, no", "ab: yes\nab: no", "a^n"));
    expect(work, question, VERDICT_UNDECIDED, ALL("a^99999999999"));
    expect(work, question, VERDICT_MISSING, ALL("# later\n"));
    Result result = judge_text(work, question, "ab, aaabbb");
    assert_int_equal(result.score, 8 * ONE_MARK);
    assert_string_equal(result.group, judge_text(work, question, "a^3b^3\nab").group);
    assert_string_not_equal(result.group, judge_text(work, question, "ε, ab").group);
}

static void verdicts_go_by_their_numbers(void **state) {
    Work *work = *state;
    const Question *question = question_from(
        work, "type: membership\nalphabet: [a, b]\nwords: [a, ab, b]\nreference: {regex: 'ab*'}\n");
    expect(work, question, VERDICT_CORRECT,
           ALL("(i) yes (ii) yes (iii) no", "a) T, b) T, c) F", "(c) no\n(a) yes\n(b) yes", "YYN",
               "1: yes 2: yes 3: no", "1. yes\n1. yes\n1. no", "h) yes i) yes j) no",
               "Accepted: a, ab. Rejected: b.", "a and ab are in L but b is not",
               "a: yes\nab: yes (one loop)\nb: no, because it starts wrongly",
               "| word | in L? |\n|---|---|\n| a | yes |\n| ab | yes |\n| b | no |"));
    expect(work, question, VERDICT_INCORRECT,
           ALL("(c) yes\n(a) yes\n(b) no", "i) no ii) yes iii) no"));
    assert_true(judge_text(work, question, "a is in because it fits, and so does b").review);
    assert_true(judge_text(work, question, "a, ab (and b as well)").review);
    assert_false(judge_text(work, question, "abc").review);
}

static void an_empty_side_is_a_claim(void **state) {
    Work *work = *state;
    const char *keys = "type: membership\nalphabet: [a, b]\nwords: [a, b]\nreference:\n  regex: ";
    const Question *both = question_from(work, string_format(work, "%sa|b", keys));
    expect(work, both, VERDICT_CORRECT,
           ALL("out: none", "all", "in: all of them", "in: a, b\nout: -"));
    expect(work, both, VERDICT_INCORRECT, ALL("none", "out: all", "in: none\nout: none"));
    expect(work, question_from(work, string_format(work, "%sa", keys)), VERDICT_INCORRECT,
           ALL("in: none\nout: b", "all"));
}

static void examples_are_any_distinct_words(void **state) {
    Work *work = *state;
    const Question *question =
        question_from(work, "type: words\nalphabet: [0, 1]\ninside: 2\noutside: 1\n"
                            "reference: {grammar: 'S -> 0S1 | ε'}\n");
    expect(work, question, VERDICT_CORRECT,
           ALL("in: ε 01\nout: 1", "Not in L: (01)^2\nIn L: 0^31^3, 01, 0011",
               "in:\n01\n0011\nout:\n0", "in: 01, 0011, out: 10"));
    expect(work, question, VERDICT_INCORRECT,
           ALL("in: 01, 0^1 1\nout: 1", "in: ε, 01\nout: none", "in: ε, 01, 1\nout: 1"));
    expect(work, question, VERDICT_INVALID, ALL("01, 0011, 1", "in: 2\nout: 1", "yes, no"));
    expect(work,
           question_from(work, "type: words\nalphabet: [a]\noutside: 1\nreference: {regex: a}\n"),
           VERDICT_CORRECT, ALL("aa", "in: none\nout: ε"));
}

static void punctuation_may_be_symbols(void **state) {
    Work *work = *state;
    expect(work,
           question_from(work, "type: words\nalphabet: ['(', ')', '[', ']']\ninside: 2\n"
                               "reference: {grammar: 'S -> (S)S | [S]S | ε'}\n"),
           VERDICT_CORRECT, ALL("(), [()]", "() []"));
    expect(work,
           question_from(work, "type: words\nalphabet: [go, stop]\ninside: 2\n"
                               "reference: {regex: 'go* stop'}\n"),
           VERDICT_CORRECT, ALL("go stop, stop", "go go stop\ngo^3 stop"));
}

static void choice_is_by_key_or_text(void **state) {
    Work *work = *state;
    const Question *question =
        question_from(work, "type: choice\nscoring: partial\ncorrect: [A, C]\n"
                            "options: {A: union, B: union and star, C: a reversal}\n");
    expect(work, question, VERDICT_CORRECT,
           ALL("a c", "AC", "(A) and (C).", "Union, a REVERSAL", "A) union\nC) a reversal",
               "- [x] A\n- [ ] B\n- [x] C", "Answer: C, A because B fails"));
    expect(work, question, VERDICT_INCORRECT, ALL("none", "A, B, C", "union and star, C"));
    expect(work, question, VERDICT_INVALID, ALL("A or C", "not B", "?", "..."));
    Result result = judge_text(work, question, "A");
    assert_int_equal(result.score, 0);
    assert_null(strstr(feedback_of(work, &result), "`C`"));
    assert_string_not_equal(result.group, judge_text(work, question, "C").group);
}

static void choice_takes_verdicts_and_loose_spellings(void **state) {
    Work *work = *state;
    const Question *question =
        question_from(work, "type: choice\noptions: [regular, context-free, finite]\ncorrect: B\n");
    expect(work, question, VERDICT_CORRECT,
           ALL("Context free", "contextfree", "B: yes", "a) false b) true c) false", "A ✗\nB ✓"));
    expect(work, question, VERDICT_INCORRECT, ALL("A: yes, B: yes", "A: no, B: no, C: no"));
    expect(work, question, VERDICT_UNDECIDED,
           ALL("A: no", "B, C: no", "B: yes\nB: no", "B because it nests, C because it ends"));
    expect(work, question, VERDICT_INVALID, ALL("B, no C", "yes: B no: A"));
    question = question_from(work, "type: choice\noptions: ['True', 'False']\ncorrect: A\n");
    expect(work, question, VERDICT_CORRECT, ALL("T", "It is true."));
    expect(work, question, VERDICT_INCORRECT, ALL("f", "T F"));
}

static void choice_may_have_no_right_option(void **state) {
    Work *work = *state;
    const Question *question = question_from(work, "type: choice\noptions: [x, y]\ncorrect: []\n");
    expect(work, question, VERDICT_CORRECT, ALL("none", "∅", "{}", "[ ] A\n[ ] B"));
    expect(work, question, VERDICT_INCORRECT, ALL("x, A"));
}

static void choice_matches_pairs(void **state) {
    Work *work = *state;
    const Question *question =
        question_from(work, "type: choice\noptions: [regular, finite]\ncorrect: {1: B, 2: A}\n");
    expect(work, question, VERDICT_CORRECT,
           ALL("1-B, 2-A", "2a 1b", "(1, B), (2, A)", "1 → finite\n2: regular", "A=2; B=1"));
    expect(work, question, VERDICT_INCORRECT, ALL("1-A, 2-B", "1-B", "1-B, 2-A, 2-B"));
    expect(work, question, VERDICT_INVALID, ALL("1-B, 2", "3-A"));
    expect(work,
           question_from(work, "type: choice\noptions: [x, y, z]\ncorrect: [[x, y], [y, z]]\n"),
           VERDICT_CORRECT, ALL("A-B, B-C", "x - y\nz - y"));
}

static void pumping_tries_every_split(void **state) {
    Work *work = *state;
    const Question *question = question_from(
        work, "type: pumping\nalphabet: [a, b]\nreference: {grammar: 'S -> aSb | aaabbb'}\n");
    expect(work, question, VERDICT_CORRECT,
           ALL("word: a^p b^p\npump: 2", "Let w = a^{n+1}b^{n+1}, i = 0",
               "pump: {1, 2}\ns = a^pb^p", "word: a^p b^p\npump: p + 1 or 0"));
    expect(work, question, VERDICT_INCORRECT,
           ALL("word: a^p b^p\npump: 1", "word: a^(3+0p) b^3\npump: 2", "word: a^30 b^30\npump: 2",
               "word: a^p b\npump: 2"));
    expect(work, question, VERDICT_INVALID, ALL("word: a^p b^p", "word: a^p b^q\npump: 2"));
    assert_false(judge_text(work, question, "word: a^p b^p\npump: 2").proved);
}

#define EQUAL_COUNTS "type: pumping\nalphabet: [0, 1]\nreference: {set: '0^n 1^n'}\n"

static void pumping_is_read_from_a_written_proof(void **state) {
    Work *work = *state;
    const Question *question = question_from(work, EQUAL_COUNTS);
    expect(
        work, question, VERDICT_CORRECT,
        ALL("Suppose that L is regular.\nLet s be the string $0^p1^p$.\nTake i = 2, so xyyz ∉ L.",
            "w = xyz\nw = 0ᵖ1ᵖ ∈ L, |w| >= p\nx = 0^a, y = 0^k, z = 1^p, k = |y|\ni = 0",
            "1. **word:** `0^p1^p`\n2. **pump:** 2 (pump upwards)", "word:\n0^p1^p\npump:\n2",
            "w = 0^k 1^k = xyz and n = 0", "word: w = 0ⁿ⁺¹1ⁿ⁺¹ pump down",
            "w = 0^p1^p\ni ∈ \\{1 2\\}"));
    expect(work, question, VERDICT_INCORRECT,
           ALL("word: 0^p1^p\npump: 1\nn = 2", "Suppose that L is regular.\nw = 0^p1\ni = 2"));
    expect(work, question, VERDICT_INVALID,
           ALL("w = 0^p1^p\nw = 0^p\ni = 2", "w = xyz\ni = 2", "pump: 2",
               "word: 0^p c\nz = 0^p1^p\ni = 2"));
}

static void a_doubtful_pump_is_flagged(void **state) {
    Work *work = *state;
    const Question *question = question_from(work, EQUAL_COUNTS);
    assert_true(judge_text(work, question, "w = 0^p1^p where y = 0^k, k = 2").review);
    assert_true(judge_text(work, question, "w = 0^p1^p\nfor i = 0, 1, 2, ... all is well").review);
    assert_false(judge_text(work, question, "w = 0^p1^p\nxy^kz is out for k = 2").review);
    assert_false(judge_text(work, question, "Pick the string 0^p1^p. Take i = 2: too long").review);
}

static void pumping_that_cannot_be_checked_goes_to_a_person(void **state) {
    Work *work = *state;
    expect(work, question_from(work, EQUAL_COUNTS), VERDICT_UNDECIDED,
           ALL("word: 0^p1^p\npump: k", "word: 0^p1^p\npump: xyyz",
               "word: 0^p1^p\npump: 1 or p/|y|", "word: 0^(p!)1^(p!)\npump: 2",
               "word: 0^(p/2)1^(p/2)\npump: 2", "word: 0^p1^p\npump: -1",
               "w = 0^n1^n, n = 5, i = 2", "word: 0^p1 where the rest follows\npump: 2",
               "word: 0^((p mod 2) + p)1^p\npump: 2", "word: 0^p1^(min(p, 30-p))\npump: 2"));
    expect(work,
           question_from(work,
                         "type: pumping\nalphabet: [0, 1]\nreference: {set: '0^n 1^n | n > 50'}\n"),
           VERDICT_UNDECIDED, ALL("word: 0^p1^p\npump: 2"));
}

static void pumping_has_two_parts_if_context_free(void **state) {
    Work *work = *state;
    const Question *question =
        question_from(work, "type: pumping\nclass: context-free\nalphabet: [a, b, c]\n"
                            "reference: {set: 'a^i b^j c^k | i <= j and j <= k'}\n");
    expect(work, question, VERDICT_CORRECT, ALL("word: a^p b^p c^p\npump: 0, 2"));
    expect(work, question, VERDICT_INCORRECT,
           ALL("word: a^p b^p c^p\npump: 2", "word: b^p c^p\npump: 0, 2"));
}

int main(void) {
    const struct CMUnitTest tests[] = {
        TEST(membership_reads_every_layout),
        TEST(verdicts_go_by_their_numbers),
        TEST(choice_takes_verdicts_and_loose_spellings),
        TEST(a_doubtful_pump_is_flagged),
        TEST(an_empty_side_is_a_claim),
        TEST(examples_are_any_distinct_words),
        TEST(punctuation_may_be_symbols),
        TEST(choice_is_by_key_or_text),
        TEST(choice_may_have_no_right_option),
        TEST(choice_matches_pairs),
        TEST(pumping_tries_every_split),
        TEST(pumping_is_read_from_a_written_proof),
        TEST(pumping_that_cannot_be_checked_goes_to_a_person),
        TEST(pumping_has_two_parts_if_context_free),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
