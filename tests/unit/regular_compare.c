// The lazy comparison agrees with minimal DFAs, with products and with brute force, and a spent
// budget never changes its verdict.
#include "core/regular/compare.h"
#include "tests/support/regular_generate.h"
#include "tests/support/regular_oracle.h"
#include "tests/support/test.h"

static bool found_none(RegularComparison result) {
    return result.words.only_left.count == 0 && result.words.only_right.count == 0;
}

// `found` must be the first words that `in` accepts and `out` rejects.
static void check_side(Work *work, Words found, const Nfa *in, const Nfa *out, uint32_t most) {
    const Dfa *outside = dfa_complement(work, dfa_from_nfa(work, out));
    const Dfa *only = dfa_product(work, dfa_from_nfa(work, in), outside, PRODUCT_AND);
    assert_same_words(found, dfa_first_words(work, only, most));
    for (uint32_t i = 0; i < found.count; i++) {
        assert_true(nfa_accepts(work, in, found.items[i]));
        assert_false(nfa_accepts(work, out, found.items[i]));
    }
    Words words = all_words_up_to(work, in->symbol_count, 7 - in->symbol_count);
    for (uint32_t i = 0, matched = 0; i < words.count && matched < most; i++) {
        if (nfa_accepts(work, in, words.items[i]) && !nfa_accepts(work, out, words.items[i])) {
            assert_true(matched < found.count);
            assert_int_equal(word_compare(found.items[matched++], words.items[i]), 0);
        }
    }
}

static const Nfa *random_language(Work *work, Random *random, uint32_t symbol_count) {
    uint32_t size = 1 + random_below(random, 6);
    switch (random_below(random, 3)) {
    case 0:
        return nfa_from_regex(work, random_regex(work, random, symbol_count, size * 3));
    case 1:
        return random_nfa(work, random, symbol_count, size);
    default:
        return nfa_from_dfa(work, random_dfa(work, random, symbol_count, size));
    }
}

static void all_methods_agree(void **state) {
    enum { ROUNDS = 1500 };
    Work *work = *state;
    Random random = {1};
    uint32_t equal_count = 0;
    for (uint32_t round = 0; round < ROUNDS; round++) {
        WorkMark mark = work_mark(work);
        uint32_t most = 1 + round % 7;
        const Nfa *left = random_language(work, &random, round % 4);
        const Nfa *right = random_language(work, &random, round % 4);
        const Dfa *minimal_left = dfa_minimise(work, dfa_from_nfa(work, left));
        const Dfa *minimal_right = dfa_minimise(work, dfa_from_nfa(work, right));
        RegularComparison result = regular_compare(work, left, minimal_right, most);
        assert_true(result.exhaustive);
        assert_int_equal(found_none(result), dfa_identical(minimal_left, minimal_right));
        assert_true(found_none(regular_compare(work, left, minimal_left, most)));
        check_side(work, result.words.only_left, left, right, most);
        check_side(work, result.words.only_right, right, left, most);
        equal_count += found_none(result);
        work_release(work, mark);
    }
    assert_in_range(equal_count, ROUNDS / 20, ROUNDS / 2);
}

// Words over two symbols whose length is a multiple of `period`.
static const Dfa *multiples(Work *work, uint32_t period) {
    Dfa *dfa = dfa_new(work, 2, period);
    for (uint32_t cell = 0; cell < 2 * period; cell++) {
        dfa->next[cell] = (cell / 2 + 1) % period;
    }
    dfa->accepting[0] = true;
    return dfa;
}

static void long_words_take_few_steps(void **state) {
    Work *work = *state;
    const Nfa *left = nfa_from_dfa(work, multiples(work, 5000));
    const Dfa *right = multiples(work, 10000);
    uint64_t before = work->left.steps;
    RegularComparison result = regular_compare(work, left, right, 5);
    assert_true(before - work->left.steps < 2000000);
    assert_int_equal(result.words.only_right.count, 0);
    assert_int_equal(result.words.only_left.count, 5);
    for (uint32_t i = 0; i < 5; i++) {
        Symbol *symbols = NEW_ARRAY(work, Symbol, 5000);
        symbols[4997] = i / 4;
        symbols[4998] = i / 2 % 2;
        symbols[4999] = i % 2;
        assert_int_equal(word_compare(result.words.only_left.items[i], (Word){symbols, 5000}), 0);
    }
}

typedef struct {
    const Nfa *left;
    const Dfa *right;
    RegularComparison result;
} Job;

static void run_job(Work *work, void *context) {
    Job *job = context;
    job->result = regular_compare(work, job->left, job->right, 5);
}

static void an_exploding_answer_still_gets_its_short_counterexamples(void **state) {
    Work *work = *state;
    Job job = {nfa_from_regex(work, exploding_regex(work, 40)), multiples(work, 1)};
    assert_int_equal(work_try(work, (Budget){100000, 1000000}, run_job, &job), LIMIT_NONE);
    assert_false(job.result.exhaustive);
    assert_int_equal(job.result.words.only_left.count, 0);
    Words first = all_words_up_to(work, 2, 2);
    first.count = 5;
    assert_same_words(job.result.words.only_right, first);
}

static void running_out_with_no_difference_is_a_limit(void **state) {
    Work *work = *state;
    Job job = {nfa_from_regex(work, exploding_regex(work, 40)), dfa_new(work, 2, 1)};
    assert_int_equal(work_try(work, (Budget){100000, UINT32_MAX}, run_job, &job), LIMIT_STEPS);
    assert_int_equal(work_try(work, (Budget){UINT32_MAX, 100000}, run_job, &job), LIMIT_BYTES);
}

static void check_prefix(Words part, Words whole, bool exhaustive) {
    if (!exhaustive && part.count < whole.count) {
        whole.count = part.count;
    }
    assert_same_words(part, whole);
}

// Raises one side of the budget until the comparison is complete.
static void check_each_budget(Work *work, Job job, Budget budget, Budget rise) {
    RegularComparison full = regular_compare(work, job.left, job.right, 5);
    while (!job.result.exhaustive) {
        WorkMark mark = work_mark(work);
        if (work_try(work, budget, run_job, &job) == LIMIT_NONE) {
            RegularComparison part = job.result;
            assert_int_equal(found_none(part), found_none(full));
            check_prefix(part.words.only_left, full.words.only_left, part.exhaustive);
            check_prefix(part.words.only_right, full.words.only_right, part.exhaustive);
        }
        work_release(work, mark);
        budget = (Budget){budget.steps + rise.steps, budget.bytes + rise.bytes};
    }
}

static void no_budget_changes_the_verdict(void **state) {
    Work *work = *state;
    Random random = {2};
    for (uint32_t round = 0; round < 20; round++) {
        Job job = {.left = random_language(work, &random, 2)};
        job.right = dfa_from_nfa(work, round % 4 ? random_language(work, &random, 2) : job.left);
        check_each_budget(work, job, (Budget){0, UINT32_MAX}, (Budget){1, 0});
        check_each_budget(work, job, (Budget){UINT32_MAX, 0}, (Budget){0, 16});
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {
        TEST(all_methods_agree),
        TEST(long_words_take_few_steps),
        TEST(an_exploding_answer_still_gets_its_short_counterexamples),
        TEST(running_out_with_no_difference_is_a_limit),
        TEST(no_budget_changes_the_verdict),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
