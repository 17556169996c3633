// Minimisation against table filling, and the other DFA operations against brute force.
#include "tests/support/regular_generate.h"
#include "tests/support/regular_oracle.h"
#include "tests/support/test.h"

// The same language, with each state in several copies.
static const Dfa *inflated(Work *work, Random *random, const Dfa *dfa, uint32_t copies) {
    uint32_t n = dfa->state_count;
    Dfa *big = dfa_new(work, dfa->symbol_count, n * copies);
    uint32_t *cell = big->next;
    for (uint32_t state = 0; state < big->state_count; state++) {
        big->accepting[state] = dfa->accepting[state % n];
        for (Symbol symbol = 0; symbol < dfa->symbol_count; symbol++) {
            *cell++ = dfa_next(dfa, state % n, symbol) + n * random_below(random, copies);
        }
    }
    return big;
}

static void classes_agree_with_table_filling(void **state) {
    Work *work = *state;
    Random random = {1};
    for (uint32_t round = 0; round < 1500; round++) {
        const Dfa *small = random_dfa(work, &random, round % 4, 1 + round % 17);
        const Dfa *dfa = inflated(work, &random, small, 1 + round % 3);
        const uint32_t *classes = dfa_state_classes(work, dfa);
        const bool *apart = oracle_distinguishable(work, dfa);
        uint32_t n = dfa->state_count;
        for (uint32_t cell = 0; cell < n * n; cell++) {
            assert_int_equal(classes[cell / n] != classes[cell % n], apart[cell]);
        }
    }
}

static void the_minimal_dfa_is_canonical_and_has_no_two_states_alike(void **state) {
    Work *work = *state;
    Random random = {2};
    for (uint32_t round = 0; round < 500; round++) {
        const Dfa *dfa = random_dfa(work, &random, round % 4, 1 + round % 23);
        const Dfa *minimal = dfa_minimise(work, dfa);
        assert_true(dfa_identical(minimal, dfa_minimise(work, inflated(work, &random, dfa, 4))));
        assert_true(dfa_identical(minimal, dfa_from_nfa(work, nfa_from_dfa(work, minimal))));
        const bool *apart = oracle_distinguishable(work, minimal);
        uint32_t n = minimal->state_count;
        for (uint32_t cell = 0; cell < n * n; cell++) {
            assert_int_equal(apart[cell], cell / n != cell % n);
        }
    }
}

static void a_known_family_has_its_known_size(void **state) {
    Work *work = *state;
    for (uint32_t n = 0; n < 12; n++) {
        const Dfa *dfa = dfa_from_nfa(work, nfa_from_regex(work, exploding_regex(work, n)));
        assert_int_equal(dfa_minimise(work, dfa)->state_count, 2U << n);
    }
}

static void operations_agree_with_brute_force(void **state) {
    Work *work = *state;
    Random random = {3};
    for (uint32_t round = 0; round < 200; round++) {
        Words words = all_words_up_to(work, round % 4, 4);
        const Dfa *a = random_dfa(work, &random, round % 4, 1 + round % 7);
        const Dfa *b = random_dfa(work, &random, round % 4, 1 + round % 5);
        const Dfa *results[] = {
            dfa_product(work, a, b, PRODUCT_AND), dfa_product(work, a, b, PRODUCT_OR),
            dfa_product(work, a, b, PRODUCT_MINUS), dfa_complement(work, a), dfa_minimise(work, a)};
        for (uint32_t i = 0; i < words.count; i++) {
            bool in_a = dfa_accepts(a, words.items[i]);
            bool in_b = dfa_accepts(b, words.items[i]);
            const bool expected[] = {in_a && in_b, in_a || in_b, in_a && !in_b, !in_a, in_a};
            for (uint32_t k = 0; k < COUNT_OF(results); k++) {
                assert_int_equal(dfa_accepts(results[k], words.items[i]), expected[k]);
            }
        }
    }
}

static void a_state_is_live_if_it_differs_from_a_dump_state(void **state) {
    Work *work = *state;
    Random random = {4};
    for (uint32_t round = 0; round < 500; round++) {
        Dfa *dfa = random_dfa(work, &random, round % 3, 1 + round % 8);
        dfa->accepting[0] = false;
        for (Symbol symbol = 0; symbol < dfa->symbol_count; symbol++) {
            dfa->next[symbol] = 0;
        }
        assert_memory_equal(dfa_live_states(work, dfa), oracle_distinguishable(work, dfa),
                            dfa->state_count * sizeof(bool));
    }
}

static void word_sets_agree_with_brute_force(void **state) {
    const uint32_t lengths[] = {3, 70, 10, 6, 5, 4, 4, 3, 3, 3};
    Work *work = *state;
    Random random = {5};
    for (uint32_t round = 0; round < 100; round++) {
        uint32_t symbol_count = round % COUNT_OF(lengths);
        const Dfa *dfa = random_dfa(work, &random, symbol_count, 1 + round % 7);
        Words words = all_words_up_to(work, symbol_count, lengths[symbol_count]);
        for (uint32_t length = 0, i = 0; length <= lengths[symbol_count]; length++) {
            const WordSet *set = dfa_words_of_length(work, dfa, length);
            uint64_t count = 0;
            for (; i < words.count && words.items[i].length == length; i++) {
                count += dfa_accepts(dfa, words.items[i]);
                assert_int_equal(word_set_has(set, words.items[i]),
                                 dfa_accepts(dfa, words.items[i]));
            }
            assert_int_equal(set->count, count);
        }
    }
}

static void a_few_long_words_make_a_sparse_set(void **state) {
    Work *work = *state;
    Dfa *dfa = dfa_new(work, 2, 3); // a*b*
    const uint32_t next[] = {0, 1, 2, 1, 2, 2};
    dfa->next = COPY_ARRAY(work, uint32_t, next, COUNT_OF(next));
    dfa->accepting[0] = dfa->accepting[1] = true;
    const WordSet *set = dfa_words_of_length(work, dfa, 60);
    assert_null(set->bits);
    assert_int_equal(set->count, 61);
    for (uint32_t bs = 0; bs <= 60; bs++) {
        assert_int_equal(set->ranks[bs], ((uint64_t)1 << bs) - 1);
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {
        TEST(classes_agree_with_table_filling),
        TEST(the_minimal_dfa_is_canonical_and_has_no_two_states_alike),
        TEST(a_known_family_has_its_known_size),
        TEST(operations_agree_with_brute_force),
        TEST(a_state_is_live_if_it_differs_from_a_dump_state),
        TEST(word_sets_agree_with_brute_force),
        TEST(a_few_long_words_make_a_sparse_set),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
