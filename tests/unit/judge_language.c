// Verdicts, marks and feedback for questions that ask for a language.
#include <string.h>

#include "tests/support/judging.h"
#include "tests/support/test.h"

#define AB "alphabet: [a, b]\n"
#define ENDS_IN_B AB "reference: {regex: '(a|b)*b'}\n"
#define ANBN AB "reference: {grammar: 'S -> aSb | ε'}\n"

typedef struct {
    const char *question;
    const char *answer;
    Verdict verdict;
    double score;
    const char *says;
} Case;

static const Case CASES[] = {
    {"type: regex\n" ENDS_IN_B, "(a*b)(a*b)*", VERDICT_CORRECT, 10, "matches exactly"},
    {"type: regex\n" ENDS_IN_B, "(a*b)*", VERDICT_INCORRECT, 0, "matches the empty word"},
    {"type: regex\n" ENDS_IN_B, "# later", VERDICT_MISSING, 0, "no answer"},
    {"type: regex\n" ENDS_IN_B, "(a|b", VERDICT_INVALID, 0, "`(`"},
    {"type: dfa\n" ENDS_IN_B, "a b\n->p p q\n*q q q", VERDICT_INCORRECT, 0,
     "p -b→ q -a→ q (accepting)"},
    {"type: dfa\n" ENDS_IN_B, "a b\n->p p q\n*q - q", VERDICT_INCORRECT, 0,
     "no transition reads `a`"},
    {"type: dfa\n" ENDS_IN_B, "a b\n->p p {p,q}\n*q - -", VERDICT_INCORRECT, 0, "goes to both"},
    {"type: dfa\nrequire: {deterministic: 4, minimal: 3}\n" ENDS_IN_B, "a b\n->p p {p,q}\n*q - -",
     VERDICT_INCORRECT, 6, "Your automaton accepts exactly"},
    {"type: nfa\nrequire: [minimal]\n" ENDS_IN_B, "a b\n->p p {p,q}\n*q - -", VERDICT_INCORRECT, 0,
     "asks for a minimal DFA"},
    {"type: dfa\nrequire: {minimal: 3}\n" ENDS_IN_B, "a b\n*q r q\n->p p q\nr p q",
     VERDICT_INCORRECT, 7, "tells `p` and `r` apart"},
    {"type: dfa\nrequire: {minimal: 7, max_states: 7}\nmax_states: 2\n" ENDS_IN_B,
     "a b\n->p p q\n*q p q\nr p q", VERDICT_INCORRECT, 0, "costs 10 marks"},
    {"type: dfa\nrequire: [minimal]\n" AB "reference: {regex: '∅'}", "a b\n->p - -",
     VERDICT_CORRECT, 10, "exactly"},
    {"type: nfa\nrequire: [epsilon-free]\n" ENDS_IN_B, "a b ε\n->p p {p,q} p\n*q - - -",
     VERDICT_INCORRECT, 0, "no ε-moves"},
    {"type: regex\nmax_length: 4\n" ENDS_IN_B, "(a|b)*b", VERDICT_INCORRECT, 0, "has 5 symbols"},
    {"type: regex\nrequire: {type: 2}\n" ENDS_IN_B, "S -> aS | bS | b", VERDICT_INCORRECT, 8,
     "this is a grammar"},
    {"type: cfg\n" ANBN, "S -> aSb | SS | ε", VERDICT_INCORRECT, 0, "generates `abab`"},
    {"type: cfg\n" ANBN, "S -> aSb | a | ε", VERDICT_INCORRECT, 0, "S ⇒ a."},
    {"type: cfg\nrequire: {context-free: 2}\n" ANBN, "S -> aSb | ε\naS -> aS", VERDICT_INCORRECT, 8,
     "not context-free"},
    {"type: cfg\nalphabet: ['{', '}']\nreference: {words: ['{}']}", "V -> { }", VERDICT_CORRECT, 10,
     "exactly"},
    {"type: cfg\n" AB "reference: {grammar: 'S -> aSbS | bSaS | ε'}", "S -> SS | aSb | bSa | ε",
     VERDICT_CORRECT, 10, "generates exactly"},
    {"type: nfa\n" AB "reference: {regex: 'aa*'}", "start: S\naccept: R\nS, a -> L, S, R",
     VERDICT_CORRECT, 10, "Your automaton accepts exactly"},
    {"type: regex\nscoring: partial\n" AB "reference: {regex: 'a{30}a*'}", "a{40}a*",
     VERDICT_INCORRECT, 0, "a person will settle"},
    {"type: regex\n" ANBN, "ε|ab|aabb", VERDICT_INCORRECT, 0, "does not match `aaabbb`"},
    {"type: cfg\nbudget: {length: 2}\nsamples: {accept: [aabb]}\n" ANBN, "S -> ab | ε",
     VERDICT_INCORRECT, 0, "`aabb`"},
    {"type: regex\nrequire: {basic: 2}\n" ENDS_IN_B, "[ab]*b", VERDICT_INCORRECT, 8, "a shorthand"},
    {"type: regex\nrequire: basic\n" ENDS_IN_B, "(a|b)*b", VERDICT_CORRECT, 10, "exactly"},
    {"type: dfa\n" ENDS_IN_B, "a b\n->p p q\n*q p q\n->r p q", VERDICT_INCORRECT, 0,
     "both `p` and `r`"},
    {"type: dfa\nrequire: {complete: 1}\n" AB "reference: {regex: 'a*'}", "a b\n->*p p -",
     VERDICT_INCORRECT, 9, "no transition on `b`"},
    {"type: pda\nrequire: deterministic\n" AB "reference: {regex: 'a*'}",
     "start: p, q\naccept: p\np, a, ε -> p, ε\nq, a, ε -> q, ε", VERDICT_INCORRECT, 0,
     "both `p` and `q` are start"},
    {"type: grammar\nrequire: {cnf: 3}\n" AB "reference: {words: [ab]}", "S -> aB\naB -> ab",
     VERDICT_INCORRECT, 7, "not context-free"},
    {"type: regex\nplus: repeat\n" ENDS_IN_B, "(a+b)*b", VERDICT_INCORRECT, 0,
     "if `+` meant union"},
    {"type: regex\ndot: concat\n" AB "reference: {regex: 'a(a|b)b'}", "a.b", VERDICT_INCORRECT, 0,
     "if `.` meant any one symbol"},
    {"type: regex\ndot: any\n" AB "reference: {regex: 'ab'}", "a.b", VERDICT_INCORRECT, 0,
     "if `.` meant concatenation"},
    {"type: regex\ndot: any\nplus: repeat\n" AB "reference: {regex: 'ab|b'}", "a.b+b",
     VERDICT_INCORRECT, 0, "their other meanings"},
    {"type: regex\nscoring: partial\n" AB "reference: {regex: 'a*'}", "a*|b^30", VERDICT_INCORRECT,
     9.5, "right on every word up to length 16"},
    {"type: regex\nscoring: partial\n" AB "reference: {regex: 'a*'}", "(a|b)*b", VERDICT_INCORRECT,
     0, "not enough for partial marks"},
    {"type: regex\nscoring: partial\nrequire: {basic: 2}\n" AB "reference: {regex: 'a*'}",
     "a*|b{30}", VERDICT_INCORRECT, 7.5, "which costs 2 marks"},
    {"type: dfa\n" AB "reference: {count: {of: a, is: 2}}", "a b\n->p q p\nq r q\n*r - r",
     VERDICT_CORRECT, 10, "exactly"},
    {"type: regex\n" AB "reference: {count: {at_least: 1, at_most: 2}}", "(a|b)(a|b|ε)",
     VERDICT_CORRECT, 10, "exactly"},
    {"type: regex\n" AB "reference: {count: {of: [a, b], at_least: 2, mod: 2, is: 1}}", "ΣΣΣ(ΣΣ)*",
     VERDICT_CORRECT, 10, "exactly"},
    // The machine is wrong on `a`, and counts for ever on `b`.
    {"type: tm\nscoring: samples\nsamples: {accept: [a, '', b]}\n" AB "reference: {regex: 'ε|a|b'}",
     "start: s\naccept: f\ns, _ -> f, _, R\ns, b -> r, b, R\nr, b -> r, b, R\nr, _ -> l, b, L\n"
     "l, b -> l, b, L\nl, _ -> r, b, R",
     VERDICT_INCORRECT, 0, "no verdict on the test word `b`, so a person"},
};

static void gives_each_verdict_mark_and_reason(void **state) {
    uint32_t failures = 0;
    for (const Case *c = CASES; c < CASES + COUNT_OF(CASES); c++) {
        Result result = judge_text(*state, question_from(*state, c->question), c->answer);
        const char *feedback = feedback_of(*state, &result);
        if (result.verdict != c->verdict || result.score != (Marks)(c->score * ONE_MARK) ||
            !strstr(feedback, c->says)) {
            print_error("%s\nis %s:\n%s", c->answer, verdict_name(result.verdict), feedback);
            failures++;
        }
    }
    assert_int_equal(failures, 0);
}

static void a_doubt_that_costs_the_mark_is_flagged(void **state) {
    Work *work = *state;
    const Question *regex =
        question_from(work, "type: regex\nalphabet: [a, b]\nreference: {regex: 'b*'}\n");
    const Question *grammar =
        question_from(work, "type: cfg\nalphabet: [a, b]\nreference: {grammar: 'S -> bS | ε'}\n");
    assert_true(judge_text(work, regex, "(a) b*").review);
    assert_false(judge_text(work, regex, "(a) bb*").review);
    assert_true(judge_text(work, grammar, "S -> bS | E").review);
    assert_int_equal(judge_text(work, grammar, "S -> bS | E").verdict, VERDICT_INCORRECT);
}

static void another_kind_does_not_escape_a_form_unseen(void **state) {
    Work *work = *state;
    const Question *minimal =
        question_from(work, "type: dfa\nrequire: {type: 1, minimal: all}\n" ENDS_IN_B);
    const Question *plain = question_from(work, "type: dfa\nrequire: {type: 1}\n" ENDS_IN_B);
    assert_true(judge_text(work, minimal, "(a|b)*b").review);
    assert_false(judge_text(work, minimal, "(a|b)*a").review);
    assert_false(judge_text(work, minimal, "a b\n->p p q\n*q p q").review);
    assert_false(judge_text(work, plain, "(a|b)*b").review);
}

static void a_mistake_with_marks_that_stays_open_is_flagged(void **state) {
    Work *work = *state;
    const char *keys = "type: tm\n" AB "reference: {regex: 'ε|a'}\n"
                       "mistakes: [{language: {regex: 'ε'}, feedback: Too few.%s}]";
    // It accepts ε, rejects `a`, and counts for ever on `b`.
    const char *answer = "start: s\naccept: f\ns, _ -> f, _, R\ns, b -> r, b, R\nr, b -> r, b, R\n"
                         "r, _ -> l, b, L\nl, b -> l, b, L\nl, _ -> r, b, R";
    const Question *with = question_from(work, string_format(work, keys, ", marks: 2"));
    Result result = judge_text(work, with, answer);
    assert_true(result.review);
    assert_non_null(strstr(feedback_of(work, &result), "a known mistake with marks"));
    assert_false(
        judge_text(work, question_from(work, string_format(work, keys, "")), answer).review);
}

static void a_small_budget_never_changes_a_verdict(void **state) {
    Work *work = *state;
    Question question = *question_from(work, "type: dfa\n" ENDS_IN_B);
    unsigned undecided = 0;
    Result result = {0};
    for (question.budget.steps = 0; question.budget.steps < 20000; question.budget.steps += 37) {
        WorkMark mark = work_mark(work);
        result = judge_text(work, &question, "a b\n->p p q\n*q q q");
        undecided += result.verdict == VERDICT_UNDECIDED;
        assert_true(result.verdict == VERDICT_UNDECIDED ? result.review
                                                        : result.verdict == VERDICT_INCORRECT);
        work_release(work, mark);
    }
    assert_true(undecided > 0);
    assert_int_equal(result.verdict, VERDICT_INCORRECT);
}

static void marks_read_back_as_written(void **state) {
    static const char *const good[] = {"0", "7", "7.5", "0.125", "10.05", "1000000"};
    static const char *const bad[] = {"",    ".",      "-1",  "1000000.5",
                                      "1e3", "0.0005", "1,5", "99999999999999999999"};
    Marks marks = 0;
    for (size_t i = 0; i < COUNT_OF(good); i++) {
        assert_true(marks_read(good[i], &marks));
        assert_string_equal(marks_text(*state, marks), good[i]);
    }
    for (size_t i = 0; i < COUNT_OF(bad); i++) {
        assert_false(marks_read(bad[i], &marks));
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {
        TEST(gives_each_verdict_mark_and_reason),
        TEST(a_doubt_that_costs_the_mark_is_flagged),
        TEST(a_mistake_with_marks_that_stays_open_is_flagged),
        TEST(another_kind_does_not_escape_a_form_unseen),
        TEST(a_small_budget_never_changes_a_verdict),
        TEST(marks_read_back_as_written),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
