// No false proof: each prover, alone, is given pairs of grammars that the oracle tells apart.
//
// AUTOMARK_SOAK=N in the environment takes N as the seed, and gives every prover more steps.
#include <stdlib.h>

#include "core/base/text.h"
#include "core/notation/write.h"
#include "tests/support/corpus.h"
#include "tests/support/grammar_mutants.h"
#include "tests/support/grammar_refute.h"
#include "tests/support/grammar_samples.h"
#include "tests/support/reading.h"

enum {
    USUAL_STEPS = 60 * 1000,
    AMPLE_STEPS = 2 * 1000 * 1000, // for one pair in AMPLE_EVERY, to reach a prover's later stages
    AMPLE_EVERY = 64,
    QUICK_SAMPLES = 8,
    CLAIM_SAMPLES = 24, // to challenge a claim that the quick look did not refute
};

typedef struct {
    const Alphabet *alphabet;
    const Grammar *left;
    const Grammar *right;
    Difference known;
} Pair;

typedef struct {
    Random random;
    bool soak;
    uint32_t pairs;
    uint32_t finished[PROVER_COUNT]; // pairs on which the prover ended within its budget
} Trial;

static Trial trial_new(uint64_t seed) {
    const char *soak = getenv("AUTOMARK_SOAK");
    return (Trial){.random = {hash_mix(seed) + (soak ? strtoull(soak, NULL, 10) : 0)},
                   .soak = soak != NULL};
}

static uint32_t short_length(const Alphabet *alphabet) {
    return alphabet->count <= 2 ? 8 : 5;
}

static void fail_on(Work *work, const Pair *pair, const char *who, const char *fault, Word word) {
    fail_msg("%s: %s: %s\nleft:\n%sright:\n%s", who, fault, word_shown(work, pair->alphabet, word),
             grammar_text(work, pair->alphabet, pair->left),
             grammar_text(work, pair->alphabet, pair->right));
}

static void check_words(Work *work, const Pair *pair, const char *who, const Difference *words) {
    for (uint32_t i = 0; i < words->only_left.count; i++) {
        if (!word_tells_apart(work, pair->left, pair->right, words->only_left.items[i])) {
            fail_on(work, pair, who, "this is not only in left", words->only_left.items[i]);
        }
    }
    for (uint32_t i = 0; i < words->only_right.count; i++) {
        if (!word_tells_apart(work, pair->right, pair->left, words->only_right.items[i])) {
            fail_on(work, pair, who, "this is not only in right", words->only_right.items[i]);
        }
    }
}

static void check_proof(Work *work, const Pair *pair, const char *who, const Proof *proof) {
    if (proof->left_in_right && pair->known.only_left.count) {
        fail_on(work, pair, who, "left is not within right", pair->known.only_left.items[0]);
    }
    if (proof->right_in_left && pair->known.only_right.count) {
        fail_on(work, pair, who, "right is not within left", pair->known.only_right.items[0]);
    }
    check_words(work, pair, who, &proof->words);
}

static void sample_pair(Work *work, Random *random, Pair *pair, uint32_t left, uint32_t right) {
    sample_difference(work, random, pair->left, pair->right, left, &pair->known.only_left);
    sample_difference(work, random, pair->right, pair->left, right, &pair->known.only_right);
}

// Looks for differences, and says whether it found one.
static bool tell_apart(Work *work, Random *random, Pair *pair) {
    pair->known = short_difference(work, pair->left, pair->right, short_length(pair->alphabet));
    if (difference_is_empty(&pair->known)) {
        sample_pair(work, random, pair, QUICK_SAMPLES, QUICK_SAMPLES);
    }
    check_words(work, pair, "the search for differences", &pair->known);
    return !difference_is_empty(&pair->known);
}

static void try_provers(Work *work, Trial *trial, Pair *pair) {
    uint64_t steps = trial->soak || trial->pairs % AMPLE_EVERY == 0 ? AMPLE_STEPS : USUAL_STEPS;
    Attempt attempts[PROVER_COUNT] = {0};
    Proof claimed = {0};
    for (uint32_t p = 0; p < PROVER_COUNT; p++) {
        attempts[p] = attempt_proof(work, NAMED_PROVERS[p].prove, pair->left, pair->right, steps);
        trial->finished[p] += attempts[p].limit == LIMIT_NONE;
        claimed.left_in_right |= attempts[p].proof.left_in_right;
        claimed.right_in_left |= attempts[p].proof.right_in_left;
    }
    // A generator of its own, so that the pairs do not depend on what the provers claim.
    Random random = {trial->pairs++};
    sample_pair(work, &random, pair, claimed.left_in_right ? CLAIM_SAMPLES : 0,
                claimed.right_in_left ? CLAIM_SAMPLES : 0);
    for (uint32_t p = 0; p < PROVER_COUNT; p++) {
        check_proof(work, pair, NAMED_PROVERS[p].name, &attempts[p].proof);
    }
}

// Sets a mutant of `source` against `other`, on either side.
static void try_mutant(Work *work, Trial *trial, Mutation *mutate, const Alphabet *alphabet,
                       const Grammar *source, const Grammar *other) {
    const Grammar *mutant = mutate(work, &trial->random, source);
    Pair pair = random_below(&trial->random, 2) ? (Pair){alphabet, mutant, other}
                                                : (Pair){alphabet, other, mutant};
    if (tell_apart(work, &trial->random, &pair)) {
        try_provers(work, trial, &pair);
    }
}

// A prover that always ran out of steps would pass without having been tested.
static void check_provers_finished(const Trial *trial) {
    for (uint32_t p = 0; p < PROVER_COUNT; p++) {
        print_message("%s finished on %u of %u\n", NAMED_PROVERS[p].name, trial->finished[p],
                      trial->pairs);
        assert_true(trial->finished[p] > 0);
    }
}

static const Grammar *any_grammar(Random *random, const CorpusLanguage *language) {
    return language->grammars.items[random_below(random, language->grammars.count)];
}

static void try_corpus_mutants(Work *work, Mutation *mutate, uint32_t pairs) {
    Corpus corpus = corpus_load(work);
    Trial trial = trial_new(pairs);
    for (uint32_t i = 0; trial.pairs < pairs; i++) {
        WorkMark scratch = work_mark(work);
        const CorpusLanguage *language = &corpus.items[i % corpus.count];
        const Grammar *source = any_grammar(&trial.random, language);
        const Grammar *other = any_grammar(&trial.random, language);
        try_mutant(work, &trial, mutate, language->alphabet, source, other);
        work_release(work, scratch);
    }
    check_provers_finished(&trial);
}

static void edited_grammars_are_not_proved(void **state) {
    try_corpus_mutants(*state, mutant_edited, 600);
}

static void one_inclusion_is_not_taken_for_both(void **state) {
    try_corpus_mutants(*state, mutant_one_sided, 400);
}

static void a_slip_in_a_long_rule_is_not_missed(void **state) {
    try_corpus_mutants(*state, mutant_long_rule, 250);
}

static void a_slip_deep_in_the_tree_is_not_missed(void **state) {
    try_corpus_mutants(*state, mutant_deep, 120);
}

static void mutants_of_random_grammars_are_not_proved(void **state) {
    enum { PAIRS = 630 };
    Work *work = *state;
    Mutation *const mutations[] = {mutant_edited, mutant_one_sided, mutant_edited, mutant_long_rule,
                                   mutant_deep};
    const char *const alphabets[] = {"a", "a b", "a b", "a b c"};
    Trial trial = trial_new(PAIRS);
    for (uint32_t i = 0; trial.pairs < PAIRS; i++) {
        WorkMark scratch = work_mark(work);
        const Alphabet *alphabet = spaced_alphabet(work, alphabets[i % COUNT_OF(alphabets)]);
        const Grammar *source = grammar_random(work, &trial.random, alphabet->count);
        try_mutant(work, &trial, mutations[i % COUNT_OF(mutations)], alphabet, source, source);
        work_release(work, scratch);
    }
    check_provers_finished(&trial);
}

static void the_grammars_of_a_corpus_language_agree(void **state) {
    Work *work = *state;
    Corpus corpus = corpus_load(work);
    Random random = {1};
    assert_true(corpus.count >= 35);
    for (const CorpusLanguage *at = corpus.items; at < corpus.items + corpus.count; at++) {
        assert_true(at->grammars.count >= 4);
        for (uint32_t i = 1; i < at->grammars.count; i++) {
            Pair pair = {at->alphabet, at->grammars.items[i], at->grammars.items[0]};
            tell_apart(work, &random, &pair);
            check_proof(work, &pair, at->name, &(Proof){true, true});
        }
    }
}

static bool proves_some_pair(Work *work, const Corpus *corpus, Prover *prove) {
    bool proved = false;
    for (const CorpusLanguage *at = corpus->items; at < corpus->items + corpus->count; at++) {
        for (uint32_t i = 1; i < at->grammars.count && !proved; i++) {
            WorkMark scratch = work_mark(work);
            Attempt attempt = attempt_proof(work, prove, at->grammars.items[i],
                                            at->grammars.items[0], USUAL_STEPS);
            proved = attempt_proved_equal(&attempt);
            work_release(work, scratch);
        }
    }
    return proved;
}

// On the same steps as the mutants get, so that those are enough to reach a claim.
static void each_prover_proves_something(void **state) {
    Corpus corpus = corpus_load(*state);
    for (uint32_t p = 0; p < PROVER_COUNT; p++) {
        if (!proves_some_pair(*state, &corpus, NAMED_PROVERS[p].prove)) {
            fail_msg("%s proves nothing in the corpus", NAMED_PROVERS[p].name);
        }
    }
}

// The ladder hands each prover what the others have shown.
static void one_inclusion_given_is_kept_and_is_not_turned_round(void **state) {
    static const char *const pairs[][2] = {{"S:aSb|", "S:AB A:aA| B:bB|"},
                                           {"S:ab|", "S:aSb|"},
                                           {"S:aSb|ab", "S:aSb|"},
                                           {"S:aSb|", "S:aSbS|"}};
    Work *work = *state;
    for (size_t i = 0; i < COUNT_OF(pairs) * PROVER_COUNT; i++) {
        const Grammar *inner = grammar_from(work, 2, pairs[i / PROVER_COUNT][0]);
        const Grammar *outer = grammar_from(work, 2, pairs[i / PROVER_COUNT][1]);
        Proof forth = {.left_in_right = true};
        Proof back = {.right_in_left = true};
        Prover *prove = NAMED_PROVERS[i % PROVER_COUNT].prove;
        forth = attempt_proof_from(work, prove, inner, outer, AMPLE_STEPS, forth).proof;
        back = attempt_proof_from(work, prove, outer, inner, AMPLE_STEPS, back).proof;
        assert_true(forth.left_in_right && !forth.right_in_left);
        assert_true(back.right_in_left && !back.left_in_right);
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {
        TEST(the_grammars_of_a_corpus_language_agree),
        TEST(each_prover_proves_something),
        TEST(edited_grammars_are_not_proved),
        TEST(one_inclusion_is_not_taken_for_both),
        TEST(a_slip_in_a_long_rule_is_not_missed),
        TEST(a_slip_deep_in_the_tree_is_not_missed),
        TEST(mutants_of_random_grammars_are_not_proved),
        TEST(one_inclusion_given_is_kept_and_is_not_turned_round),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
