// The promises of `scoring: partial` and `scoring: samples`, and the edit distance behind them.
#include <string.h>

#include "core/judge/feedback/scoring.h"
#include "core/regular/edit_distance.h"
#include "tests/support/judging.h"
#include "tests/support/regular_generate.h"
#include "tests/support/test.h"

#define ANY_KIND "type: regular\nalphabet: [a, b]\n"
#define PARTIAL ANY_KIND "scoring: partial\n"
#define SAMPLES "samples: {accept: [a, aa, ba], reject: [b]}\n"

// It asks for no form, so that answers of every kind can be set side by side.
static const Question *any_form_question(Work *work, const char *keys) {
    Question *question = COPY_ARRAY(work, Question, question_from(work, keys), 1);
    question->requirements.count = 0;
    return question;
}

static const Dfa *random_minimal(Work *work, Random *random, uint32_t states) {
    for (;;) {
        const Dfa *dfa = dfa_minimise(work, random_dfa(work, random, 2, states));
        if (dfa->state_count == states) {
            return dfa;
        }
    }
}

static Language *language_of(Work *work, const Question *question, const Dfa *dfa) {
    Language *language = NEW(work, Language);
    *language = (Language){.alphabet = question->notation.alphabet, .nfa = nfa_from_dfa(work, dfa)};
    return language;
}

static Marks score_of(Work *work, Question question, const Dfa *reference, const Dfa *answer) {
    WorkMark mark = work_mark(work);
    question.reference = language_of(work, &question, reference);
    Result result = {0};
    score_wrong_language(work, &question, language_of(work, &question, answer), &(FormFindings){0},
                         &result);
    assert_false(result.review);
    work_release(work, mark);
    return result.score;
}

// Tries every set of pairs that holds the start states.
static uint32_t slow_distance(const Dfa *left, const Dfa *right) {
    uint32_t width = right->state_count;
    uint32_t best = NONE;
    for (uint32_t set = 1; set < 1U << (left->state_count * width); set += 2) {
        uint32_t edits = 0;
        uint64_t paired = 0;
        for (uint32_t pair = 0; set >> pair; pair++) {
            if (!(set >> pair & 1U)) {
                continue;
            }
            uint32_t p = pair / width;
            uint32_t q = pair % width;
            paired |= 1U << p | 1U << (left->state_count + q);
            edits += left->accepting[p] != right->accepting[q];
            for (Symbol c = 0; c < 2; c++) {
                edits += !(set >> (dfa_next(left, p, c) * width + dfa_next(right, q, c)) & 1U);
            }
        }
        uint32_t states = bits_count(set) + left->state_count + width - bits_count(paired);
        best = states <= EDIT_LEAST_ROOM && edits < best ? edits : best;
    }
    return best;
}

static void edit_distance_agrees_with_trying_every_pairing(void **state) {
    Random random = {1};
    for (uint32_t round = 0; round < 120; round++) {
        const Dfa *left = random_minimal(*state, &random, 1 + (round % 4));
        const Dfa *right = random_minimal(*state, &random, 1 + (round / 4 % 4));
        assert_int_equal(dfa_edit_distance(*state, left, right, 12), slow_distance(left, right));
    }
}

static void one_wrong_transition_keeps_half_but_not_all(void **state) {
    Question question = *any_form_question(*state, PARTIAL "reference: {regex: a}");
    question.length = 8;
    Random random = {2};
    for (uint32_t round = 0; round < 200; round++) {
        question.marks = (Marks)(2 + (round % 9)) * ONE_MARK / 2;
        question.step =
            question.marks >= 2 * (Marks)ONE_MARK && round % 2 ? ONE_MARK : ONE_MARK / 2;
        const Dfa *right =
            round < 100 ? random_minimal(*state, &random, 4) : random_dfa(*state, &random, 2, 4);
        const Dfa *goal = dfa_minimise(*state, right);
        for (uint32_t edit = 0; edit < 32 && goal->state_count > 1; edit++) {
            Dfa edited = *right;
            edited.next = COPY_ARRAY(*state, uint32_t, right->next, 8);
            edited.next[edit / 4] = edit % 4;
            const Dfa *wrong = dfa_minimise(*state, &edited);
            if (wrong->state_count > 1 && !dfa_identical(wrong, goal)) {
                assert_in_range(score_of(*state, question, right, wrong), question.marks / 2,
                                question.marks - 1);
            }
        }
    }
}

static void every_word_and_no_word_earn_nothing(void **state) {
    static const char *const references[] = {"regex: 'a*'",
                                             "words: [abab]",
                                             "words: ['']",
                                             "regex: 'a^30'",
                                             "regex: '(a|b)*a(a|b)*'",
                                             "regex: '(a|b)(a|b)*'",
                                             "grammar: 'S -> aSb | ε'",
                                             "grammar: 'S -> aSbS | bSaS | ε'",
                                             "grammar: 'S -> aSa | bSb | aSb | bSa | ε'"};
    static const char *const answers[] = {"(a|b)*", "∅", "S -> SS | a | b | ε", "S -> aSb"};
    for (size_t r = 0; r < COUNT_OF(references); r++) {
        const Question *question = any_form_question(
            *state, string_format(*state, PARTIAL "reference: {%s}", references[r]));
        for (size_t a = 0; a < COUNT_OF(answers); a++) {
            Result result = judge_text(*state, question, answers[a]);
            assert_int_equal(result.verdict, VERDICT_INCORRECT);
            assert_int_equal(result.score, 0);
        }
    }
    const Question *question = any_form_question(*state, PARTIAL "reference: {regex: a}");
    const Dfa *none = dfa_new(*state, 2, 1);
    Random random = {3};
    for (uint32_t round = 0; round < 100; round++) {
        const Dfa *right = random_minimal(*state, &random, 2 + (round % 5));
        assert_int_equal(score_of(*state, *question, right, none), 0);
        assert_int_equal(score_of(*state, *question, right, dfa_complement(*state, none)), 0);
    }
}

// With `hidden`, a rule that adds no word makes the grammar self-embedding wherever it can.
static const char *grammar_text(Work *work, const Dfa *dfa, bool hidden) {
    Text text = {0};
    for (uint32_t q = 0; q < dfa->state_count; q++) {
        text_addf(work, &text, "%c -> a%c | b%c%s\n", 'S' + q, 'S' + dfa_next(dfa, q, 0),
                  'S' + dfa_next(dfa, q, 1), dfa->accepting[q] ? " | ε" : "");
        if (hidden && dfa->accepting[q] && dfa_next(dfa, q, 0) == q) {
            text_addf(work, &text, "%c -> A\nA -> aAa | ε\n", 'S' + q);
        }
    }
    return text_string(&text);
}

static void a_grammar_earns_what_its_dfa_earns(void **state) {
    const Question *question = any_form_question(*state, PARTIAL "reference: {regex: '(a|b)*ba'}");
    Random random = {4};
    for (uint32_t round = 0; round < 100; round++) {
        const Dfa *dfa = random_minimal(*state, &random, 2 + (round % 3));
        if (!dfa_identical(dfa, question->reference->minimal)) {
            Result result = judge_text(*state, question, grammar_text(*state, dfa, round % 4));
            assert_int_equal(result.score,
                             score_of(*state, *question, question->reference->minimal, dfa));
        }
    }
}

static void one_language_earns_one_mark_however_written(void **state) {
    const Question *question = any_form_question(*state, PARTIAL "reference: {regex: '(a|b)*a'}");
    static const char *const answers[] = {
        "(a|b)*a(a|b)*", "δ a b\n-> p q p\n*q q q", "δ a b\n-> p {p,q} p\n*q q q",
        "S -> bS | aT\nT -> aT | bT | ε", "S -> TST | a\nT -> a | b | ε"};
    for (size_t i = 0; i < COUNT_OF(answers); i++) {
        Result result = judge_text(*state, question, answers[i]);
        assert_int_equal(result.score, 5000);
        assert_non_null(strstr(feedback_of(*state, &result), "one change"));
    }
}

static void a_nearly_right_grammar_keeps_all_but_a_step(void **state) {
    const Question *question =
        any_form_question(*state, PARTIAL "step: 1\nreference: {grammar: 'S -> aSbS | bSaS | ε'}");
    Result result = judge_text(*state, question, "S -> aTbT | bTaT\nT -> S | ε");
    assert_int_equal(result.score, 9000);
}

static void rounding_is_to_the_nearest_step_below_full_marks(void **state) {
    (void)state;
    assert_int_equal(marks_partial(1000, (Fraction){1, 1}, 500), 500);
    assert_int_equal(marks_partial(1000, (Fraction){1, 5}, 500), 0);
    assert_int_equal(marks_partial(1000, (Fraction){9, 10}, 1000), 0);
    assert_int_equal(marks_partial(2000, (Fraction){2, 3}, 500), 1500);
    assert_int_equal(marks_partial(2500, (Fraction){1, 2}, 1000), 2000);
    assert_int_equal(marks_partial(0, (Fraction){1, 2}, 500), 0);
}

static void a_spent_budget_is_flagged(void **state) {
    const Question *question =
        any_form_question(*state, PARTIAL "budget: {steps: 300000}\nreference: {regex: 'b*'}");
    Result result = judge_text(*state, question, "(a|b)*a(a|b)^18");
    assert_true(result.review);
}

static void samples_give_their_share_but_never_all(void **state) {
    const Question *question = any_form_question(*state, ANY_KIND SAMPLES
                                                 "scoring: samples\nreference: {regex: '(a|b)*a'}");
    assert_int_equal(judge_text(*state, question, "a*").score, 7500);
    assert_int_equal(judge_text(*state, question, "a|aa|ba").score, 9500);
    assert_int_equal(judge_text(*state, question, "(b*a)*b*a").score, 10000);
}

static void samples_alone_prove_nothing(void **state) {
    const Question *question = any_form_question(*state, ANY_KIND SAMPLES "scoring: samples");
    Result right = judge_text(*state, question, "a|aa|ba");
    assert_int_equal(right.verdict, VERDICT_CORRECT);
    assert_int_equal(right.checked_up_to, NONE);
    Result wrong = judge_text(*state, question, "δ a b\n-> *p p q\nq q q");
    assert_int_equal(wrong.score, 7500);
    assert_int_equal(judge_text(*state, question, "S -> aS | a").score, 7500);
    assert_false(right.proved || wrong.proved);
}

static void a_known_mistake_sets_the_mark(void **state) {
    const Question *question = any_form_question(
        *state, PARTIAL SAMPLES "mistakes: [{language: {regex: 'a*'}, feedback: No., marks: 1}]");
    assert_int_equal(judge_text(*state, question, "(a|aa)*").score, 1000);
    assert_int_equal(judge_text(*state, question, "aa*").score, 7500);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        TEST(edit_distance_agrees_with_trying_every_pairing),
        TEST(one_wrong_transition_keeps_half_but_not_all),
        TEST(every_word_and_no_word_earn_nothing),
        TEST(a_grammar_earns_what_its_dfa_earns),
        TEST(one_language_earns_one_mark_however_written),
        TEST(a_nearly_right_grammar_keeps_all_but_a_step),
        TEST(rounding_is_to_the_nearest_step_below_full_marks),
        TEST(a_spent_budget_is_flagged),
        TEST(samples_give_their_share_but_never_all),
        TEST(samples_alone_prove_nothing),
        TEST(a_known_mistake_sets_the_mark),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
