// Clean-up, the bridges between grammars and automata, and the two provers built on them.
#include "core/grammar/analysis.h"
#include "core/grammar/from_automaton.h"
#include "core/grammar/outside.h"
#include "core/grammar/prove/provers.h"
#include "core/grammar/simplify.h"
#include "core/grammar/to_automaton.h"
#include "tests/support/grammar_oracle.h"
#include "tests/support/grammar_samples.h"
#include "tests/support/regular_generate.h"
#include "tests/support/regular_oracle.h"
#include "tests/support/test.h"

enum { A, B, LETTERS, ROUNDS = 600, LONGEST = 5 };

static bool generates(Work *work, const Grammar *grammar, Word word) {
    return grammar_oracle_derives(work, grammar, grammar->start, word);
}

// X0 -> a, and each further nonterminal is `copies` of the one before.
static Grammar *tower(Work *work, uint32_t height, uint32_t copies) {
    Grammar *grammar = grammar_from(work, LETTERS, "X:a");
    grammar->start = grammar_add_tower(work, grammar, grammar->start, height, copies);
    return grammar;
}

static void simplifying_keeps_the_language(void **state) {
    Work *work = *state;
    Random random = {1};
    Words words = all_words_up_to(work, LETTERS, LONGEST);
    for (uint32_t round = 0; round < ROUNDS; round++) {
        const Grammar *grammar = grammar_random(work, &random, LETTERS);
        const Grammar *simple = grammar_simplify(work, grammar);
        assert_int_equal(simple->start, LETTERS);
        assert_int_equal(grammar_trim(work, simple)->rules.count, simple->rules.count);
        for (uint32_t i = 0; i < words.count; i++) {
            assert_int_equal(generates(work, simple, words.items[i]),
                             generates(work, grammar, words.items[i]));
        }
    }
}

static void simplifying_finds_the_plain_grammar(void **state) {
    Work *work = *state;
    const char *const disguises[] = {
        "S:aSb||aSb|S|aD D:aD U:a", "S:T| T:S|aTb", "S:T T:U U:aG| G:Sb", "S:aTb| T:aSb|",
        "S:aESb|E E:EE|",
    };
    for (size_t i = 0; i < COUNT_OF(disguises); i++) {
        const Grammar *simple = grammar_simplify(work, grammar_from(work, LETTERS, disguises[i]));
        assert_int_equal(simple->nonterminals.count, 1);
        assert_int_equal(simple->rules.count, 2);
    }
}

static void simplifying_does_not_spell_out_a_huge_word(void **state) {
    const Grammar *simple = grammar_simplify(*state, tower(*state, 200, 2));
    uint32_t size = 0;
    for (uint32_t r = 0; r < simple->rules.count; r++) {
        size += simple->rules.items[r].right.length;
    }
    assert_in_range(size, 200, 1200);
}

static void automata_agree_with_the_oracle(void **state) {
    Work *work = *state;
    Random random = {2};
    Words words = all_words_up_to(work, LETTERS, LONGEST);
    uint32_t made = 0;
    for (uint32_t round = 0; round < 3 * ROUNDS; round++) {
        Grammar *grammar = grammar_random(work, &random, LETTERS);
        grammar->rules.count = 1 + grammar->rules.count / 2;
        grammar->start = LETTERS + random_below(&random, grammar->nonterminals.count);
        const Nfa *nfa = grammar_to_nfa(work, grammar);
        made += nfa != NULL;
        for (uint32_t i = 0; nfa && i < words.count; i++) {
            assert_int_equal(nfa_accepts(work, nfa, words.items[i]),
                             generates(work, grammar, words.items[i]));
        }
    }
    assert_in_range(made, ROUNDS, 3 * ROUNDS - 1);
}

static void sharing_does_not_multiply_states(void **state) {
    Work *work = *state;
    Grammar *grammar = tower(work, 60, 2);
    grammar_add_rule(work, grammar, (Rule){LETTERS, {(Symbol[]){A, LETTERS}, 2}});
    grammar_add_rule(work, grammar, (Rule){.left = LETTERS});
    assert_in_range(grammar_to_nfa(work, grammar)->states.count, 1, 1000);
}

static void a_dfa_comes_back_from_its_grammar(void **state) {
    Work *work = *state;
    Random random = {3};
    for (uint32_t round = 0; round < ROUNDS; round++) {
        const Dfa *dfa = random_dfa(work, &random, LETTERS, 1 + round % 9);
        const Grammar *grammar = grammar_from_dfa(work, dfa);
        const Dfa *back = dfa_from_nfa(work, grammar_to_nfa(work, grammar));
        assert_true(dfa_identical(dfa_minimise(work, back), dfa_minimise(work, dfa)));
    }
}

static void words_outside_agree_with_the_oracle(void **state) {
    Work *work = *state;
    Random random = {4};
    Words words = all_words_up_to(work, LETTERS, LONGEST + 1);
    for (uint32_t round = 0; round < ROUNDS; round++) {
        const Grammar *grammar = grammar_random(work, &random, LETTERS);
        const Dfa *dfa = random_dfa(work, &random, LETTERS, 1 + round % 5);
        uint32_t most = 1 + round % 7;
        Words expected = {0};
        for (uint32_t i = 0; i < words.count && expected.count < most; i++) {
            if (!dfa_accepts(dfa, words.items[i]) && generates(work, grammar, words.items[i])) {
                VEC_PUSH(work, expected, words.items[i]);
            }
        }
        Words found = grammar_words_outside(work, grammar, dfa, most);
        assert_int_equal(grammar_lies_within(work, grammar, dfa), found.count == 0);
        while (found.count > 0 && found.items[found.count - 1].length > LONGEST + 1) {
            Word word = found.items[--found.count];
            assert_false(dfa_accepts(dfa, word));
            assert_true(word.length > 60 || generates(work, grammar, word));
        }
        assert_same_words(found, expected);
    }
}

static void a_long_word_is_found_and_a_huge_one_is_known_of(void **state) {
    Work *work = *state;
    Words words = grammar_words_outside(work, tower(work, 10, 3), dfa_new(work, LETTERS, 1), 3);
    assert_int_equal(words.count, 1);
    assert_int_equal(words.items[0].length, 59049);
    const Dfa *nothing = dfa_new(work, LETTERS, 1);
    assert_false(grammar_lies_within(work, tower(work, 50, 3), nothing));
    assert_int_equal(grammar_words_outside(work, tower(work, 50, 3), nothing, 1).count, 0);
}

static Proof proof_of(Work *work, Prover *prove, const char *left, const char *right) {
    Proof proof = {0};
    prove(work, grammar_from(work, LETTERS, left), grammar_from(work, LETTERS, right), &proof);
    return proof;
}

static void assert_proves(Work *work, Prover *prove, const char *one, const char *other) {
    Proof forth = proof_of(work, prove, one, other);
    Proof back = proof_of(work, prove, other, one);
    if (!(forth.left_in_right && forth.right_in_left && back.left_in_right && back.right_in_left)) {
        fail_msg("not proved: %s and %s", one, other);
    }
}

static void rewritten_grammars_are_the_same(void **state) {
    assert_proves(*state, prove_same_grammar, "S:aSb|", "T:|aTG G:b");
    assert_proves(*state, prove_same_grammar, "S:aSb|", "S:aaSbb|ab|");
    assert_proves(*state, prove_same_grammar, "S:aSb|", "S:aaaSbbb|aabb|ab|");
    assert_proves(*state, prove_same_grammar, "S:aSa|aSb|bSa|bSb|a", "S:XSX|a X:a|b");
    assert_proves(*state, prove_same_grammar, "S:aS", "S:SS");
}

static void easy_self_embedding_is_decided(void **state) {
    assert_proves(*state, prove_regular, "S:SS|a", "S:aS|a");
    assert_proves(*state, prove_regular, "S:aS|Sb|", "S:AB A:Aa| B:bB|");
    assert_proves(*state, prove_regular, "S:SaS|b", "S:baS|b");
    assert_proves(*state, prove_regular, "S:aSb|aS|Sb|", "S:aS|B B:bB|");
}

static void a_regular_side_gives_the_words_it_lacks(void **state) {
    Work *work = *state;
    Proof proof = proof_of(work, prove_regular, "S:aAbS| A:abA|", "S:aSbS|");
    assert_false(proof.right_in_left);
    assert_int_equal(proof.words.only_left.count, 0);
    assert_int_equal(word_compare(proof.words.only_right.items[0], letters_word(work, "aaabbb")),
                     0);
}

static void an_nfa_and_its_grammar_agree(void **state) {
    Work *work = *state;
    Random random = {5};
    Words words = all_words_up_to(work, LETTERS, LONGEST);
    for (uint32_t round = 0; round < ROUNDS / 4; round++) {
        const Nfa *nfa = random_nfa(work, &random, LETTERS, 1 + round % 6);
        const Grammar *grammar = grammar_from_nfa(work, nfa);
        for (uint32_t i = 0; i < words.count; i++) {
            assert_int_equal(generates(work, grammar, words.items[i]),
                             nfa_accepts(work, nfa, words.items[i]));
        }
    }
}

// The minimal DFA of A has 128 states.
static void a_part_stays_nondeterministic_where_that_is_smaller(void **state) {
    const Grammar *grammar = grammar_from(*state, LETTERS, "S:AA A:aA|bA|aXXXXXX X:a|b");
    const Nfa *nfa = grammar_to_nfa(*state, grammar);
    assert_in_range(nfa->states.count, 1, 100);
    assert_true(nfa_accepts(*state, nfa, letters_word(*state, "babbbbbbabbbbbb")));
    assert_false(nfa_accepts(*state, nfa, letters_word(*state, "abbbbbbbabbbbb")));
}

// The words of a's up to this length, with a nonterminal for each length.
static Grammar *chain(Work *work, uint32_t length) {
    Grammar *grammar = grammar_from(work, LETTERS, "X:");
    for (uint32_t i = 0; i < length; i++) {
        Symbol right[] = {A, grammar->start};
        grammar->start = grammar_add_nonterminal(work, grammar, (Nonterminal){"X"});
        grammar_add_rule(work, grammar, (Rule){grammar->start, {right, 2}});
        grammar_add_rule(work, grammar, (Rule){grammar->start});
    }
    return grammar;
}

// Each round of refinement tells one more link of a chain from the rest.
static void classes_that_never_settle_are_not_merged(void **state) {
    enum { LENGTH = 300 };
    assert_int_equal(grammar_simplify(*state, chain(*state, LENGTH))->nonterminals.count, LENGTH);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        TEST(simplifying_keeps_the_language),
        TEST(simplifying_finds_the_plain_grammar),
        TEST(simplifying_does_not_spell_out_a_huge_word),
        TEST(automata_agree_with_the_oracle),
        TEST(sharing_does_not_multiply_states),
        TEST(a_dfa_comes_back_from_its_grammar),
        TEST(words_outside_agree_with_the_oracle),
        TEST(a_long_word_is_found_and_a_huge_one_is_known_of),
        TEST(rewritten_grammars_are_the_same),
        TEST(easy_self_embedding_is_decided),
        TEST(a_regular_side_gives_the_words_it_lacks),
        TEST(an_nfa_and_its_grammar_agree),
        TEST(a_part_stays_nondeterministic_where_that_is_smaller),
        TEST(classes_that_never_settle_are_not_merged),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
