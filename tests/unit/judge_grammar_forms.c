// What a student is told about the form of a grammar.
#include <string.h>

#include "tests/support/judging.h"
#include "tests/support/test.h"

// The answer is its own reference, so only its form can be wrong.
static Result judge_form(Work *work, const char *keys, const char *answer) {
    const char *rubric = string_format(
        work, "type: cfg\nalphabet: [a, b]\n%s\nreference: {grammar: '%s'}\n", keys, answer);
    return judge_text(work, question_from(work, rubric), answer);
}

static void each_form_names_its_fault(void **state) {
    static const struct {
        const char *keys;
        const char *good;
        const char *bad;
        const char *said;
    } cases[] = {
        {"require: right-linear", "S -> abS | ε", "S -> Sa | b", "`S` before its end"},
        {"require: left-linear", "S -> Sab | ε", "S -> aS | b", "`S` after its beginning"},
        {"require: cnf", "S -> AA | ε; A -> a", "S -> SS | a | ε", "`S` is on no right side"},
        {"require: cnf", "S -> SS | a", "S -> aS | b", "terminal `a` in a pair"},
        {"require: gnf", "S -> aSS | b", "S -> aSb | b", "`b` after its first symbol"},
        {"require: epsilon-free", "S -> a | ε", "S -> aA; A -> ε", "only the start symbol"},
        {"require: unit-free", "S -> a", "S -> A; A -> a", "`S -> A` has a single"},
        {"require: no-useless", "S -> a", "S -> a | A; A -> aA", "`A` derives no word"},
        {"require: no-useless", "S -> a", "S -> a; A -> b", "`A` is in no derivation"},
        {"require: no-left-recursion", "S -> ASb | a; A -> a", "S -> AB | a; A -> ε; B -> Sb",
         "`S -> AB` (where `A` can vanish), then `B -> Sb`"},
        {"require: unambiguous", "S -> a | a; A -> A | b", "S -> SS | a", "`aaa` has two"},
        {"require: unambiguous", "S -> aSb | ε", "S -> S | a", "S ⇒ S ⇒ a"},
        {"require: ll1", "S -> aS | ε", "S -> aS | a",
         "`S -> aS` and `S -> a` when the lookahead is `a`"},
        {"ll: 2", "S -> aAaa | bAba; A -> b | ε", "S -> aab | aa", "lookahead is `aa`"},
        {"ll: 1000", "S -> aS | bS | ε", "S -> Sa | Sb | ε", "left-recursive"},
        {"strong-ll: 2", "S -> aS | a", "S -> aAaa | bAba; A -> b | ε", "lookahead is `ba`"},
        {"require: lr0", "S -> Sa | a", "S -> aS | a", "reduce by `S -> a` or shift"},
        {"require: lr0", "S -> a", "S -> A | B; A -> a; B -> a", "or reduce by"},
        {"require: lr0", "S -> a", "S -> aS | ε", "with nothing on its stack"},
        {"require: ll1", "S -> a", "S -> A | B; A -> ε; B -> ε", "at the end of the input"},
        {"ll: 2", "S -> a", "S -> A | a; A -> a", "`a` and then the end of the input"},
        {"require: ll1", "S -> a", "S -> Sa | b", "For one thing, a parser"},
        {"require: gnf", "S -> a | ε", "S -> Sa | b", "`S` in first place"},
        {"require: cnf", "S -> a", "S -> aa | ab | ba | bb | aaa", "are 2 more such rules"},
        {"require: noncontracting", "S -> a | ε", "S -> aA; A -> ε", "`A -> ε` is shorter"},
        {"max_nonterminals: 1", "<s> ::= \"a\" {\"b\"}", "S -> A; A -> a", "has 2 nonterminals"},
    };
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        assert_int_equal(judge_form(*state, cases[i].keys, cases[i].good).verdict, VERDICT_CORRECT);
        Result bad = judge_form(*state, cases[i].keys, cases[i].bad);
        const char *feedback = feedback_of(*state, &bad);
        if (bad.violations.count != 1 || !strstr(feedback, cases[i].said)) {
            fail_msg("%s: %s", cases[i].bad, feedback);
        }
        assert_int_equal(bad.messages.items[0].span.line, 1);
    }
}

static void unambiguous_without_a_proof_is_not_proved(void **state) {
    Result result = judge_form(*state, "require: unambiguous", "S -> aSa | bSb | ε");
    assert_int_equal(result.verdict, VERDICT_CORRECT);
    assert_false(result.proved);
    assert_in_range(result.checked_up_to, 16, 64);
    assert_non_null(strstr(feedback_of(*state, &result), "not proved to be unambiguous"));
}

static void a_form_past_the_budget_matters_only_if_the_language_is_right(void **state) {
    const Question *question = question_from(
        *state, "type: cfg\nalphabet: [a, b]\nll: 60\nbudget: {steps: 20000000, length: 8}\n"
                "reference: {regex: '(a|b)+'}\nplus: repeat\n");
    const char *right = "S -> Ta | Tb; T -> aT | bT | ε";
    assert_int_equal(judge_text(*state, question, right).verdict, VERDICT_UNDECIDED);
    const char *wrong = "S -> Taa | Tb; T -> aT | bT | ε";
    assert_int_equal(judge_text(*state, question, wrong).verdict, VERDICT_INCORRECT);
}

static void a_general_rule_is_reported_once(void **state) {
    const Question *question =
        question_from(*state, "type: cfg\nalphabet: [a, b]\nrequire: [cnf, unambiguous, ll1, lr0]\n"
                              "reference: {regex: 'ab'}\n");
    Result result = judge_text(*state, question, "S -> aB\naB -> ab\n");
    assert_int_equal(result.violations.count, 1);
    assert_string_equal(result.violations.items[0], "context-free");
}

int main(void) {
    const struct CMUnitTest tests[] = {
        TEST(each_form_names_its_fault),
        TEST(unambiguous_without_a_proof_is_not_proved),
        TEST(a_form_past_the_budget_matters_only_if_the_language_is_right),
        TEST(a_general_rule_is_reported_once),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
