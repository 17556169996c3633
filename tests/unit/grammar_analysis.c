// Facts about symbols and rules, on worked cases and against the oracle.
#include "core/grammar/analysis.h"
#include "tests/support/grammar_oracle.h"
#include "tests/support/grammar_samples.h"
#include "tests/support/test.h"

static void a_rule_behind_a_dead_end_is_useless(void **state) {
    enum { S = 2, A, B, C };
    Work *work = *state;
    const Grammar *grammar = grammar_from(work, 2, "S:AB|a A:b B:bB C:a");
    const bool *productive = grammar_productive(work, grammar);
    assert_true(productive[S] && productive[A] && !productive[B] && productive[C]);
    const Grammar *trimmed = grammar_trim(work, grammar);
    assert_int_equal(trimmed->rules.count, 1);
    assert_int_equal(trimmed->rules.items[0].right.length, 1);
}

static void contexts_count_the_terminals_around(void **state) {
    Work *work = *state;
    const Grammar *grammar = grammar_from(work, 2, "S:aAB|aaaaB A:aa B:b|C C:C D:a");
    const uint32_t *shortest = grammar_shortest_words(work, grammar).cost;
    const uint32_t expected[] = {3, 3, 0, 2, 3, NONE, NONE};
    assert_memory_equal(grammar_shortest_contexts(work, grammar, shortest), expected,
                        sizeof expected);
}

static void a_huge_shortest_word_does_not_wrap_round(void **state) {
    Work *work = *state;
    Grammar *grammar = grammar_new(work, 1);
    grammar->start = grammar_add_tower(work, grammar, 0, 80, 2);
    const uint32_t *shortest = grammar_shortest_words(work, grammar).cost;
    assert_int_equal(shortest[10], 1024);
    assert_int_equal(shortest[grammar->start], COST_MAX);
}

static void shortest_words_agree_with_the_oracle(void **state) {
    enum { LONGEST = 10 };
    Work *work = *state;
    Random random = {4};
    const Symbol letters[LONGEST] = {0};
    for (uint32_t round = 0; round < 300; round++) {
        const Grammar *grammar = grammar_random(work, &random, 1);
        const uint32_t *shortest = grammar_shortest_words(work, grammar).cost;
        const bool *nullable = grammar_nullable(work, grammar);
        const bool *productive = grammar_productive(work, grammar);
        for (Symbol symbol = 0; symbol < grammar_symbol_count(grammar); symbol++) {
            assert_int_equal(nullable[symbol], shortest[symbol] == 0);
            assert_int_equal(productive[symbol], shortest[symbol] != NONE);
            for (uint32_t length = 0; length <= LONGEST && length <= shortest[symbol]; length++) {
                bool derives =
                    grammar_oracle_derives(work, grammar, symbol, (Word){letters, length});
                assert_int_equal(derives, length == shortest[symbol]);
            }
        }
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {
        TEST(a_rule_behind_a_dead_end_is_useless),
        TEST(contexts_count_the_terminals_around),
        TEST(a_huge_shortest_word_does_not_wrap_round),
        TEST(shortest_words_agree_with_the_oracle),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
