// Antichains find the same first words as the full subset construction, and stay quick where that
// explodes.
#include <string.h>

#include "core/regular/nfa_compare.h"
#include "tests/support/judging.h"
#include "tests/support/regular_generate.h"
#include "tests/support/regular_oracle.h"
#include "tests/support/test.h"

static Words oracle_only(Work *work, const Nfa *in, const Nfa *out, uint32_t most) {
    const Dfa *only =
        dfa_product(work, dfa_from_nfa(work, in), dfa_from_nfa(work, out), PRODUCT_MINUS);
    return dfa_first_words(work, only, most);
}

static void check_whole(Work *work, RegularComparison found, const Nfa *left, const Nfa *right,
                        uint32_t most) {
    assert_true(found.exhaustive);
    assert_same_words(found.words.only_left, oracle_only(work, left, right, most));
    assert_same_words(found.words.only_right, oracle_only(work, right, left, most));
}

// Now and then a set of states needs more than one machine word.
static const Nfa *random_language(Work *work, Random *random, uint32_t symbol_count) {
    uint32_t size = 1 + random_below(random, 8);
    switch (random_below(random, 3)) {
    case 0:
        return nfa_from_regex(work, random_regex(work, random, symbol_count, size * 3));
    case 1:
        return random_nfa(work, random, symbol_count, size);
    default:
        return nfa_from_dfa(work, random_dfa(work, random, symbol_count, size == 8 ? 70 : size));
    }
}

static void antichains_agree_with_subsets(void **state) {
    Work *work = *state;
    Random random = {1};
    for (uint32_t round = 0; round < 3000; round++) {
        WorkMark mark = work_mark(work);
        uint32_t most = 1 + round % 7;
        const Nfa *left = random_language(work, &random, round % 4);
        const Nfa *right = round % 5 ? random_language(work, &random, round % 4)
                                     : nfa_from_dfa(work, dfa_from_nfa(work, left));
        check_whole(work, nfa_compare_by_antichains(work, left, right, most), left, right, most);
        check_whole(work, regular_compare_lazily(work, left, right, most), left, right, most);
        work_release(work, mark);
    }
}

typedef struct {
    const Nfa *left;
    const Nfa *right;
    RegularComparison found;
} Job;

static void run_antichains(Work *work, void *context) {
    Job *job = context;
    job->found = nfa_compare_by_antichains(work, job->left, job->right, 5);
}

static void check_start(Words part, Words whole, bool exhaustive) {
    whole.count = !exhaustive && part.count < whole.count ? part.count : whole.count;
    assert_same_words(part, whole);
}

static void a_limit_leaves_only_true_first_words(void **state) {
    Work *work = *state;
    Random random = {2};
    for (uint32_t round = 0; round < 12; round++) {
        Job job = {random_nfa(work, &random, 2, 5), random_nfa(work, &random, 2, 5)};
        Words extra = oracle_only(work, job.left, job.right, 5);
        Words lost = oracle_only(work, job.right, job.left, 5);
        for (uint64_t steps = 0; !job.found.exhaustive; steps += 200) {
            WorkMark mark = work_mark(work);
            if (work_try(work, (Budget){steps, UINT32_MAX}, run_antichains, &job) == LIMIT_NONE) {
                check_start(job.found.words.only_left, extra, job.found.exhaustive);
                check_start(job.found.words.only_right, lost, job.found.exhaustive);
            }
            work_release(work, mark);
        }
    }
}

static void exploding_pairs_take_few_steps(void **state) {
    Work *work = *state;
    const Nfa *left = nfa_from_regex(work, exploding_regex(work, 40));
    const Nfa *right = nfa_from_regex(work, exploding_regex(work, 39));
    uint64_t before = work->left.steps;
    RegularComparison found = nfa_compare(work, left, right, NULL, 5);
    assert_true(before - work->left.steps < 2000000);
    assert_true(found.exhaustive);
    Symbol symbols[41] = {0};
    assert_int_equal(word_compare(found.words.only_right.items[0], (Word){symbols, 40}), 0);
    symbols[1] = 1;
    assert_int_equal(word_compare(found.words.only_left.items[0], (Word){symbols, 41}), 0);
    assert_int_equal(nfa_first_words(work, left, true, 3).items[2].length, 41);
    assert_int_equal(nfa_first_words(work, left, false, 3).items[2].length, 1);
}

static void an_exploding_reference_is_marked(void **state) {
    Work *work = *state;
    const Question *question = question_from(
        work, "type: regex\nalphabet: [a, b]\nreference: {regex: '(a|b)*a(a|b)^40'}\n");
    assert_null(question->reference->minimal);
    Result right = judge_text(work, question, "(a*b*)*a(a|b)^40");
    assert_int_equal(right.verdict, VERDICT_CORRECT);
    assert_true(right.proved);
    assert_int_equal(judge_text(work, question, "(a|b)*b(a|b)^40").verdict, VERDICT_INCORRECT);
    // It is the complement on all short words, but not in truth.
    Result everything = judge_text(work, question, "(a|b)*");
    assert_int_equal(everything.verdict, VERDICT_INCORRECT);
    assert_null(strstr(feedback_of(work, &everything), "complement"));
}

int main(void) {
    const struct CMUnitTest tests[] = {
        TEST(antichains_agree_with_subsets),
        TEST(a_limit_leaves_only_true_first_words),
        TEST(exploding_pairs_take_few_steps),
        TEST(an_exploding_reference_is_marked),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
