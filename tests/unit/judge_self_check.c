// Published questions. The hashes here were worked out from the manual by another program, and
// stand for files that students already hold: they must never change.
#include <string.h>

#include "marker/publish/samples.h"
#include "tests/support/judging.h"
#include "tests/support/regular_generate.h"
#include "tests/support/test.h"

#define SALT "0000000000000000000000000000000000000000000000000000000000000000"
#define HASHED(level) "alphabet: [a, b]\nself_check:\n  level: " level "\n  salt: " SALT "\n"

// a*b
#define DFA "  dfa: 863b8b3f08b7efa6e29345976fa29a620c3d7369848e2cd9692664768c4b940f\n"

// a^n b^n
#define LENGTHS                                                                                    \
    "  lengths:\n"                                                                                 \
    "  - 56d0139a4dc3e7f1c975139806a3c23e7bb7ed8061ad12819b1e1fdf870b23e7\n"                       \
    "  - 5b4d0b39296adbbd7192af65b37cfda53fbe8fbc6d5366df307b2946faefecff\n"                       \
    "  - 2e84a1965044392020d64560909d1ef6dbe77778c82cf93ae16fd4c50d56bf86\n"                       \
    "  - 61b81f8172b6043fea6c508429f35c4dc43a21d4737c1f9cca84218e0eac4f84\n"                       \
    "  - 5c9911fb4b5fc3cdbc53c04d0c2850a495a67d89469613ace40506adacf8c1d8\n"

static void a_stored_dfa_hash_decides_exactly(void **state) {
    Work *work = *state;
    const Question *question = question_from(work, "type: regex\n" HASHED("verdict") DFA);
    Result right = judge_text(work, question, "b|aa*b");
    assert_true(right.verdict == VERDICT_CORRECT && right.proved);
    Result wrong = judge_text(work, question, "a*b|b^40");
    assert_true(wrong.verdict == VERDICT_INCORRECT && wrong.proved);
    assert_int_equal(wrong.wrongly_accepted.count, 0);
}

static void a_regular_grammar_is_decided_exactly(void **state) {
    Work *work = *state;
    const Question *question = question_from(work, "type: cfg\n" HASHED("verdict") DFA);
    Result right = judge_text(work, question, "S -> aS | b");
    assert_true(right.verdict == VERDICT_CORRECT && right.proved);
    assert_int_equal(judge_text(work, question, "S -> aSb | b").verdict, VERDICT_UNDECIDED);
}

static void stored_word_hashes_decide_up_to_their_length(void **state) {
    Work *work = *state;
    const Question *quiet = question_from(work, "type: cfg\n" HASHED("verdict") LENGTHS);
    Result right = judge_text(work, quiet, "S -> aSb | ε");
    assert_true(right.verdict == VERDICT_CORRECT && !right.proved);
    assert_int_equal(right.checked_up_to, 4);
    assert_non_null(strstr(feedback_of(work, &right), "may differ"));

    Result wrong = judge_text(work, quiet, "S -> aSb | SS | ε");
    assert_int_equal(wrong.verdict, VERDICT_INCORRECT);
    assert_null(strstr(feedback_of(work, &wrong), "length"));
    const Question *open = question_from(work, "type: cfg\n" HASHED("samples") LENGTHS);
    wrong = judge_text(work, open, "S -> aSb | SS | ε");
    assert_non_null(strstr(feedback_of(work, &wrong), "has length 4"));
}

static void syntax_alone_is_never_correct(void **state) {
    Work *work = *state;
    const Question *question = question_from(
        work, "type: regex\nalphabet: [a]\nmax_length: 3\nself_check: {level: syntax}\n");
    assert_int_equal(judge_text(work, question, "a*").verdict, VERDICT_UNDECIDED);
    assert_int_equal(judge_text(work, question, "(a").verdict, VERDICT_INVALID);
    assert_int_equal(judge_text(work, question, "aaaaaa").verdict, VERDICT_INCORRECT);

    // A form that costs only some marks leaves the rest open.
    question =
        question_from(work, "type: regex\nalphabet: [a]\nmax_length: 3\nrequire: {max_length: 1}\n"
                            "self_check: {level: syntax}\n");
    Result result = judge_text(work, question, "aaaaaa");
    assert_true(result.verdict == VERDICT_UNDECIDED && result.violations.count == 1);
}

static void assert_side(Work *work, const Dfa *side, const Words *words) {
    for (uint32_t i = 0; i < words->count; i++) {
        assert_true(dfa_accepts(side, words->items[i]));
    }
    uint32_t size = dfa_first_words(work, side, 100).count;
    assert_true(2 * words->count <= size);
    assert_true(size < 2 || words->count > 0);
}

static void samples_are_true_and_leave_half_unsaid(void **state) {
    Work *work = *state;
    Question question = *question_from(work, "type: dfa\nalphabet: [a, b]\nreference: {regex: a}");
    Random random = {1};
    for (uint32_t round = 0; round < 200; round++) {
        Language language = {.alphabet = question.notation.alphabet,
                             .nfa =
                                 nfa_from_dfa(work, random_dfa(work, &random, 2, 1 + round % 7))};
        language_prepare(work, &language, question.type->kinds, question.length);
        question.reference = &language;
        Samples samples = choose_samples(work, &question, language.minimal);
        assert_side(work, language.minimal, &samples.accept);
        assert_side(work, dfa_complement(work, language.minimal), &samples.reject);
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {
        TEST(a_stored_dfa_hash_decides_exactly),
        TEST(a_regular_grammar_is_decided_exactly),
        TEST(stored_word_hashes_decide_up_to_their_length),
        TEST(syntax_alone_is_never_correct),
        TEST(samples_are_true_and_leave_half_unsaid),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
