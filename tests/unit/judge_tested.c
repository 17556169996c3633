// Languages known only by a test: grammars with any left sides, and made-up procedures.
#include <string.h>

#include "core/judge/compare/comparison.h"
#include "tests/support/judging.h"
#include "tests/support/test.h"

#define AB "type: grammar\nalphabet: [a, b]\n"
#define ANBN AB "reference: {grammar: 'S -> aSb | ε'}\n"
#define ABC                                                                                        \
    "type: grammar\nalphabet: [a, b, c]\nreference:\n  grammar: |\n"                               \
    "    S -> abc | aSQ\n    cQ -> Qc\n    bQc -> bbcc\n"
#define STRICT "require: [noncontracting]\n"

static const struct {
    const char *question;
    const char *answer;
    Verdict verdict;
    const char *says;
} CASES[] = {
    {STRICT ABC, "S -> aSBc | abc\ncB -> Bc\nbB -> bb", VERDICT_CORRECT, "up to length 13"},
    {STRICT ABC,
     "S -> aSBC | aBC\nCB -> HB\nHB -> HC\nHC -> BC\naB -> ab\nbB -> bb\nbC -> bc\ncC -> cc",
     VERDICT_INCORRECT, "generates `aaabbcccc`"},
    {STRICT ABC, "S -> aSBC | aBC\nCB -> BC\naB -> ab\nbB -> bb\nbC -> bc\ncC -> cc",
     VERDICT_CORRECT, "not proved"},
    {ABC, "S -> aAbc | abc\nA -> aAbC | abC\nCb -> bC\nCc -> cc", VERDICT_CORRECT, "not proved"},
    {ABC, "S -> aSBc | abc\nB -> b", VERDICT_INCORRECT, "generates `aabcbc`"},
    {ABC, "S -> aSBc | abc\ncB -> Bc\nB -> b", VERDICT_INCORRECT, "S ⇒ aSBc ⇒ aabcBc ⇒ aabcbc."},
    {"scoring: partial\n" ABC, "S -> aSBc | abc | a\ncB -> Bc\nbB -> bb", VERDICT_INCORRECT,
     "earns 5 of the 10 marks"},
    {STRICT ANBN, "S -> T | ε\nT -> aTB | aB\naB -> ab\nbB -> bb", VERDICT_CORRECT, "length 20"},
    {STRICT ANBN, "S -> aSB | ε\naB -> ab\nbB -> bb", VERDICT_INCORRECT, "`S -> ε` is shorter"},
    {ANBN, "S -> aSb | ε", VERDICT_CORRECT, "exactly"},
    {ANBN, "S -> BSa | ε\nBa -> ba\nBb -> bb", VERDICT_INCORRECT, "does not generate `ab`"},
    {ANBN, "S -> bSA | ε\nbA -> ba\naA -> aa", VERDICT_INCORRECT, "reversal"},
    {ANBN, "S -> aSb | ε | X\nX -> XX\nXXa -> X", VERDICT_UNDECIDED, "derivation of `a`"},
    {ANBN, "S -> aSb | ε | b | X\nX -> XX\nXXa -> X", VERDICT_INCORRECT, "generates `b`"},
    {AB "reference: {grammar: 'S -> aSbS | bSaS | ε'}",
     "S -> ABS | ε\nAB -> BA\nBA -> AB\nA -> a\nB -> b", VERDICT_CORRECT, "not proved"},
    {AB "reference: {regex: 'aab|bb'}", "S -> A b\nA -> aa\nAb -> bb", VERDICT_INCORRECT,
     "flagged"},
    {"type: grammar\nalphabet: [a]\nbudget: {length: 9}\nreference: {words: [aa, aaaa, aaaaaaaa]}",
     "S -> LDaR\nDa -> aaD\nDR -> BR | E\naB -> Ba\nLB -> LD\naE -> Ea\nLE -> ε", VERDICT_INCORRECT,
     "generates `aaaaaaaaaaaaaaaa`"},
};

static void marks_grammars_with_any_left_sides(void **state) {
    uint32_t failures = 0;
    for (size_t i = 0; i < COUNT_OF(CASES); i++) {
        Result result =
            judge_text(*state, question_from(*state, CASES[i].question), CASES[i].answer);
        const char *feedback = feedback_of(*state, &result);
        if (result.verdict != CASES[i].verdict || !strstr(feedback, CASES[i].says)) {
            print_error("%s\nis %s:\n%s\n", CASES[i].answer, verdict_name(result.verdict),
                        feedback);
            failures++;
        }
    }
    assert_int_equal(failures, 0);
}

// Accepts the words of even length, but for its faults.
typedef struct {
    uint32_t wrong_from;
    uint32_t open_from;
    uint32_t open_below;
} Faults;

static Membership faulty_has(Work *work, const void *self, Word word) {
    const Faults *faults = self;
    if (word.length >= faults->open_from && word.length < faults->open_below) {
        work_spend(work, 1000000);
        return MEMBER_UNKNOWN;
    }
    return (word.length % 2 == 0) != (word.length >= faults->wrong_from) ? MEMBER_YES : MEMBER_NO;
}

static Comparison compare_faulty(Work *work, Faults faults) {
    static const Procedure procedure = {.has = faulty_has};
    const Question *question = question_from(work, AB "reference: {regex: '((a|b)(a|b))*'}");
    const Language *answer =
        language_of_procedure(work, question->notation.alphabet, &procedure, &faults);
    uint64_t before = work->left.steps;
    Comparison comparison = compare_languages(work, answer, question->reference, question->length);
    assert_true(before - work->left.steps < DEFAULT_BUDGET.steps / 4);
    return comparison;
}

static void a_pass_is_bounded_and_long_faults_are_found(void **state) {
    Comparison right = compare_faulty(*state, (Faults){NONE});
    assert_int_equal(right.outcome, SAME_BOUNDED);
    assert_int_equal(right.checked_up_to, 12);
    assert_int_equal(compare_faulty(*state, (Faults){17}).outcome, DIFFERENT);
}

static void an_open_word_is_neither_a_pass_nor_a_failure(void **state) {
    Comparison open = compare_faulty(*state, (Faults){NONE, 2, NONE});
    assert_int_equal(open.outcome, NOT_DECIDED);
    assert_non_null(strstr(open.why, "`aa`"));
    assert_int_equal(compare_faulty(*state, (Faults){NONE, 15, NONE}).outcome, NOT_DECIDED);
    Comparison wrong = compare_faulty(*state, (Faults){9, 2, 9});
    assert_int_equal(wrong.outcome, DIFFERENT);
    assert_int_equal(wrong.lengths_swept, 2);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        TEST(marks_grammars_with_any_left_sides),
        TEST(a_pass_is_bounded_and_long_faults_are_found),
        TEST(an_open_word_is_neither_a_pass_nor_a_failure),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
