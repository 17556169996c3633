// Counting and folding: textbook pairs, and random grammars with their mutants against enumeration.
#include "core/grammar/binarise.h"
#include "tests/support/corpus.h"
#include "tests/support/grammar_mutants.h"
#include "tests/support/grammar_refute.h"
#include "tests/support/grammar_samples.h"
#include "tests/support/test.h"

enum { STEPS = 1000 * 1000 };

static Proof attempt(Work *work, Prover *prover, const Grammar *left, const Grammar *right) {
    return attempt_proof(work, prover, left, right, STEPS).proof;
}

static Proof attempt_texts(Work *work, Prover *prover, const char *left, const char *right) {
    return attempt(work, prover, grammar_from(work, 3, left), grammar_from(work, 3, right));
}

static bool is_equal(Proof proof) {
    return proof.left_in_right && proof.right_in_left;
}

static void assert_all_proved(Work *work, Prover *prover, const char *const (*pairs)[2],
                              size_t count) {
    for (size_t i = 0; i < count; i++) {
        if (!is_equal(attempt_texts(work, prover, pairs[i][0], pairs[i][1]))) {
            fail_msg("not proved: %s = %s", pairs[i][0], pairs[i][1]);
        }
    }
}

static void counting_proves_textbook_pairs(void **state) {
    static const char *const pairs[][2] = {
        {"S:aSb|", "S:aaSbb|ab|"},
        {"S:aSb|A|B A:aA|a B:Bb|b", "S:AE|EB E:aEb| A:AA|a B:bB|b"},
        {"S:aSb|aSbb|", "S:aSb|T T:aTbb|"},
        {"S:aSb|aSbb|aSbbb|", "S:aSbbb|T|aTbb T:aTb|"},
        {"S:AC A:aAb| C:bCc|", "S:A|C|aAbbCc A:aAb| C:bCc|"},
        {"S:EC|AF E:aEb| F:bFc| A:aA| C:cC|", "S:X|Y X:Xc|E Y:aY|F E:aEb| F:bFc|"},
        {"S:aSb|T T:bTa|", "S:aSb|bTa| T:bbTaa|ba|"},
        {"S:aSa|c", "S:aT|c T:Sa"},
        {"S:SS|aaa|aaaaa", "S:aaa|aaaaa|aaaaaa|aaaaaaaaA A:aA|"},
        {"S:aSS|a", "S:a|aaaA A:aaA|"},
        {"S:abSc|", "S:aTc| T:baTc|b"},
        {"S:SS|ab", "S:aTb T:baT|"},
        {"S:aS|Sb|", "S:AB A:aA| B:bB|"},
        {"S:S", "S:aS"},
        {"S:", "S:SS|"},
    };
    assert_all_proved(*state, prove_by_counting, pairs, COUNT_OF(pairs));
}

static void folding_proves_textbook_pairs(void **state) {
    static const char *const pairs[][2] = {
        {"S:aSa|bSb|a|b|", "S:aA|Bb|a|b| A:Sa B:bS"},
        {"S:aSa|bSb|", "S:AX|BY|AA|BB| X:TA Y:TB T:AX|BY|AA|BB A:a B:b"},
        {"S:aSa|bSb|aTb|bTa T:aT|bT|", "S:XSX|aTb|bTa T:XTX|X| X:a|b"},
        {"S:aSa|bSb|aTb|bTa T:Ta|Tb|", "S:XSX|aTb|bTa T:XT| X:a|b"},
        {"S:aSa|bSb|aTb|bTa T:aT|bT|", "S:aSa|bSb|ab|ba|aTb|bTa T:TT|a|b"},
        {"S:XSX|a X:a|b", "S:aSa|aSb|bSa|bSb|a"},
        {"S:aSa|bSb|c", "S:aaSaa|abSba|baSab|bbSbb|aca|bcb|c"},
        {"S:XSX| X:a|b", "S:XXS| X:a|b"},
    };
    assert_all_proved(*state, prove_by_folding, pairs, COUNT_OF(pairs));
}

static void a_late_difference_is_found(void **state) {
    Prover *provers[] = {prove_by_counting, prove_by_folding};
    const char *below_30 = "S:aaaaaaaaaaTbbbbbbbbbb|U T:aaaaaaaaaaUbbbbbbbbbb|U "
                           "U:aaaaaVbbbbb|V V:|ab|aabb|aaabbb|aaaabbbb";
    for (size_t p = 0; p < COUNT_OF(provers); p++) {
        Proof proof = attempt_texts(*state, provers[p], "S:aSb|", below_30);
        assert_true(proof.right_in_left && !proof.left_in_right);
        assert_int_equal(proof.words.only_left.count, PROOF_WORDS);
        assert_int_equal(proof.words.only_left.items[0].length, 60);
    }
}

static void other_grammars_are_turned_away_at_once(void **state) {
    static const char *const texts[] = {"S:aSb|SS|",      "S:aSbS|bSaS|",
                                        "S:aSaa|bSbb|",   "S:aS|P P:aPa|bPb|",
                                        "S:XSX|c X:a|bb", "S:PC P:aPa|bPb| C:cC|"};
    Work *work = *state;
    for (size_t i = 0; i < COUNT_OF(texts); i++) {
        const Grammar *grammar = grammar_from(work, 3, texts[i]);
        uint64_t before = work->left.steps;
        assert_false(attempt(work, prove_by_counting, grammar, grammar).left_in_right);
        assert_false(attempt(work, prove_by_folding, grammar, grammar).left_in_right);
        assert_in_range(before - work->left.steps, 1, 5000);
    }
}

// One direction of a proof must agree with the short words that only `inner` has.
static void check_side(Work *work, const Grammar *inner, const Grammar *outer, bool within,
                       const Words *claimed, const Words *truth) {
    assert_false(within && (truth->count > 0 || claimed->count > 0));
    for (uint32_t i = 0; i < claimed->count; i++) {
        assert_true(word_tells_apart(work, inner, outer, claimed->items[i]));
    }
    if (claimed->count > 0 && truth->count > 0) {
        assert_int_equal(claimed->items[0].length, truth->items[0].length);
    }
}

static Proof checked_attempt(Work *work, Prover *prover, const Grammar *left,
                             const Grammar *right) {
    Proof proof = attempt(work, prover, left, right);
    Difference truth = short_difference(work, left, right, left->terminal_count == 1 ? 40 : 12);
    check_side(work, left, right, proof.left_in_right, &proof.words.only_left, &truth.only_left);
    check_side(work, right, left, proof.right_in_left, &proof.words.only_right, &truth.only_right);
    return proof;
}

static Grammar *unfolded(Work *work, Random *random, const Grammar *grammar) {
    uint32_t rule = random_below(random, grammar->rules.count);
    uint32_t at = random_below(random, grammar->rules.items[rule].right.length);
    return grammar_unfolded_at(work, grammar, rule, at);
}

static const Grammar *mutant(Work *work, Random *random, const Grammar *grammar) {
    Grammar *result = unfolded(work, random, grammar);
    return result->rules.count > 0 ? mutant_edited(work, random, result) : result;
}

// Three nonterminals, each with three right sides from its own row.
typedef const char *const Menu[3][8];

static const Grammar *from_menu(Work *work, Random *random, Menu menu) {
    Text text = {0};
    for (uint32_t n = 0; n < 3; n++) {
        const char *sides[3];
        for (uint32_t i = 0; i < 3; i++) {
            sides[i] = menu[n][i == 0 ? random_below(random, 3) : random_below(random, 8)];
        }
        text_addf(work, &text, "%s%c:%s|%s|%s", n ? " " : "", "SAB"[n], sides[0], sides[1],
                  sides[2]);
    }
    return grammar_from(work, 2, text_string(&text));
}

static void check_random(Work *work, Prover *prover, Menu menu) {
    Random random = {4};
    uint32_t proved = 0;
    uint32_t refuted = 0;
    for (uint32_t round = 0; round < 900; round++) {
        WorkMark scratch = work_mark(work);
        bool applies = round % 3 == 0;
        const Grammar *grammar =
            applies ? from_menu(work, &random, menu) : grammar_random(work, &random, round % 3);
        const Grammar *same = grammar_binarise(work, unfolded(work, &random, grammar));
        Proof proof = checked_attempt(work, prover, grammar, same);
        assert_true(difference_is_empty(&proof.words));
        // Only the budget may keep a prover from deciding a grammar of its own kind.
        assert_true(!applies || is_equal(proof) ||
                    attempt_proof(work, prover, grammar, same, STEPS).limit != LIMIT_NONE);
        proved += applies && is_equal(proof);
        for (uint32_t i = 0; i < 2; i++) {
            proof = checked_attempt(work, prover, grammar, mutant(work, &random, grammar));
            refuted += !difference_is_empty(&proof.words);
        }
        work_release(work, scratch);
    }
    assert_in_range(proved, 200, 300);
    assert_in_range(refuted, 250, 1800);
}

static void counting_agrees_with_enumeration(void **state) {
    check_random(*state, prove_by_counting,
                 (Menu){{"AB", "BA", "B", "aSb", "aaSb", "aSbbb", "Sb", "ASb"},
                        {"", "aa", "aaa", "AA", "aAA", "aaA", "Aaaa", "AAA"},
                        {"", "b", "Ab", "abBa", "abB", "ababBaa", "Baa", "abBA"}});
}

static void folding_agrees_with_enumeration(void **state) {
    check_random(*state, prove_by_folding,
                 (Menu){{"B", "aBb", "BaB", "aSa", "bSb", "ASA", "abSAa", "aSb"},
                        {"a", "b", "a", "b", "A", "a", "b", "A"},
                        {"", "a", "bb", "aB", "bB", "AB", "abB", "B"}});
}

// Counts past 2^32 must not wrap round, nor a form or a word that is too long be cut short.
static void a_huge_difference_is_not_lost(void **state) {
    static const uint32_t heights[] = {7, 13, 25, 32, 40};
    Prover *provers[] = {prove_by_counting, prove_by_folding};
    Work *work = *state;
    const Grammar *empty_word = grammar_from(work, 1, "S:");
    for (size_t i = 0; i < COUNT_OF(heights) * COUNT_OF(provers); i++) {
        Grammar *wider = grammar_from(work, 1, "S:");
        Symbol tower = grammar_add_tower(work, wider, 0, heights[i / 2], 2);
        grammar_add_rule(work, wider, (Rule){wider->start, {&tower, 1}});
        assert_false(attempt(work, provers[i % 2], wider, empty_word).left_in_right);
    }
}

static void folding_gives_up_on_a_form_that_is_too_long(void **state) {
    enum { LENGTH = 200 };
    Work *work = *state;
    Symbol letters[LENGTH] = {0};
    Grammar *grammars[2];
    for (Symbol i = 0; i < 2; i++) {
        letters[LENGTH / 4] = i;
        grammars[i] = grammar_from(work, 2, "S:");
        grammar_add_rule(work, grammars[i], (Rule){grammars[i]->start, {letters, LENGTH}});
    }
    Proof proof = attempt(work, prove_by_folding, grammars[0], grammars[1]);
    assert_false(proof.left_in_right || proof.right_in_left);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        TEST(counting_proves_textbook_pairs),   TEST(folding_proves_textbook_pairs),
        TEST(a_late_difference_is_found),       TEST(other_grammars_are_turned_away_at_once),
        TEST(counting_agrees_with_enumeration), TEST(folding_agrees_with_enumeration),
        TEST(a_huge_difference_is_not_lost),    TEST(folding_gives_up_on_a_form_that_is_too_long),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
