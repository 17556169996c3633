// The prover by derivatives: what it must prove, and that it never proves what is false.
#include "core/grammar/normal_forms.h"
#include "tests/support/corpus.h"
#include "tests/support/grammar_mutants.h"
#include "tests/support/grammar_refute.h"
#include "tests/support/grammar_samples.h"
#include "tests/support/test.h"

enum { FULL_STEPS = 20 * 1000 * 1000, QUICK_STEPS = 200 * 1000, LETTERS = 3 };

static bool proves_equal(Work *work, const Grammar *left, const Grammar *right) {
    Attempt attempt = attempt_proof(work, prove_by_derivatives, left, right, FULL_STEPS);
    assert_int_equal(attempt.limit, LIMIT_NONE);
    return attempt_proved_equal(&attempt);
}

static void grammars_of_different_shapes_are_proved(void **state) {
    Work *work = *state;
    static const char *const pairs[][2] = {
        {"S:aSb|", "S:aaSbb|ab|"},
        {"S:aSbS|", "S:SS|aSb|"},
        {"S:aSbS|", "S:aRS| R:b|aRR"},
        {"S:aSb|Sb|", "S:AB A:aAb| B:bB|"},
        {"S:SSb|a", "S:aR R:SbR|"},
        {"S:aSa|bSb|a|b|", "S:E|O E:aEa|bEb| O:aOa|bOb|a|b"},
        {"S:S", "S:aS"},
    };
    for (size_t i = 0; i < COUNT_OF(pairs); i++) {
        assert_true(proves_equal(work, grammar_from(work, 2, pairs[i][0]),
                                 grammar_from(work, 2, pairs[i][1])));
    }
}

// The rules of a nonterminal begin with different letters, and the first of them ends.
static Grammar *random_simple_grammar(Work *work, Random *random, uint32_t count) {
    Grammar *grammar = grammar_new(work, LETTERS);
    for (uint32_t i = 0; i < count; i++) {
        Symbol left = grammar_add_nonterminal(work, grammar, (Nonterminal){"A"});
        Symbol letter = random_below(random, LETTERS);
        for (uint32_t r = 0; r < LETTERS; r++) {
            Symbol right[4] = {(letter + r) % LETTERS};
            uint32_t length = 1 + random_below(random, COUNT_OF(right));
            for (uint32_t at = 1; at < length; at++) {
                right[at] = random_below(random, LETTERS + (r == 0 ? i : count));
            }
            grammar_add_rule(work, grammar, (Rule){left, {right, length}});
        }
    }
    return grammar;
}

static void simple_grammars_equal_their_rewritings(void **state) {
    Work *work = *state;
    Random random = {7};
    for (uint32_t round = 0; round < 32; round++) {
        const Grammar *grammar = random_simple_grammar(work, &random, 1 + round / 2);
        assert_true(proves_equal(work, grammar, grammar_to_cnf(work, grammar)));
        // One letter no longer chooses a rule of this one.
        const Grammar *wide = grammar_unfolded_at(work, grammar, NONE, 1);
        assert_true(proves_equal(work, grammar, grammar_to_cnf(work, wide)));
    }
}

static void a_difference_beyond_the_test_words_is_not_proved(void **state) {
    Work *work = *state;
    // E is 256 letters long.
    const Grammar *plain = grammar_from(work, 2, "S:aSb|");
    const Grammar *wider = grammar_from(work, 2, "S:aSb||E E:DDDD D:CCCC C:BBBB B:aaaa");
    Attempt attempt = attempt_proof(work, prove_by_derivatives, plain, wider, FULL_STEPS);
    assert_true(attempt.proof.left_in_right);
    assert_false(attempt.proof.right_in_left);
}

static void inclusions_between_random_grammars_are_true(void **state) {
    enum { PAIRS = 600 };
    Work *work = *state;
    Random random = {8};
    uint32_t proved = 0;
    uint32_t different = 0;
    for (uint32_t round = 0; round < PAIRS; round++) {
        WorkMark mark = work_mark(work);
        const Grammar *left = grammar_random(work, &random, 2);
        const Grammar *right =
            round % 2 ? grammar_random(work, &random, 2) : mutant_edited(work, &random, left);
        Proof proof = attempt_proof(work, prove_by_derivatives, left, right, QUICK_STEPS).proof;
        Difference words = short_difference(work, left, right, 10);
        assert_false(proof.left_in_right && words.only_left.count > 0);
        assert_false(proof.right_in_left && words.only_right.count > 0);
        proved += proof.left_in_right;
        different += !difference_is_empty(&words);
        work_release(work, mark);
    }
    assert_true(proved > PAIRS / 8 && different > PAIRS / 2);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        TEST(grammars_of_different_shapes_are_proved),
        TEST(simple_grammars_equal_their_rewritings),
        TEST(a_difference_beyond_the_test_words_is_not_proved),
        TEST(inclusions_between_random_grammars_are_true),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
