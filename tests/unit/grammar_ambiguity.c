// Ambiguity and the parsers' tests, against a plain count of parse trees.
#include "core/grammar/ambiguity.h"
#include "core/grammar/essential.h"
#include "core/grammar/ll.h"
#include "core/grammar/lr.h"
#include "tests/support/grammar_oracle.h"
#include "tests/support/grammar_samples.h"
#include "tests/support/test.h"

enum { LONGEST = 5, MOST_SYMBOLS = 8 };

// The trees of each symbol over each span, up to 2.
typedef struct {
    uint32_t trees[MOST_SYMBOLS][LONGEST + 1][LONGEST + 1];
} Counts;

static uint32_t form_trees(const Counts *counts, Word form, uint32_t from, uint32_t to) {
    if (form.length == 0) {
        return from == to;
    }
    uint32_t total = 0;
    for (uint32_t cut = from; cut <= to; cut++) {
        uint32_t heads = counts->trees[form.symbols[0]][from][cut];
        Word rest = {form.symbols + 1, form.length - 1};
        total += heads ? heads * form_trees(counts, rest, cut, to) : 0;
    }
    return total;
}

static bool recount(const Grammar *grammar, Counts *counts, uint32_t from, uint32_t to) {
    uint32_t totals[MOST_SYMBOLS] = {0};
    for (uint32_t r = 0; r < grammar->rules.count; r++) {
        totals[grammar->rules.items[r].left] +=
            form_trees(counts, grammar->rules.items[r].right, from, to);
    }
    bool grew = false;
    for (Symbol symbol = grammar->terminal_count; symbol < MOST_SYMBOLS; symbol++) {
        uint32_t total = totals[symbol] < 2 ? totals[symbol] : 2;
        grew |= total != counts->trees[symbol][from][to];
        counts->trees[symbol][from][to] = total;
    }
    return grew;
}

static bool has_two_trees(const Grammar *grammar, Word word) {
    Counts counts = {0};
    for (uint32_t i = 0; i < word.length; i++) {
        counts.trees[word.symbols[i]][i][i + 1] = 1;
    }
    for (uint32_t length = 0; length <= word.length; length++) {
        for (uint32_t from = 0; from + length <= word.length; from++) {
            for (bool grew = true; grew;) {
                grew = recount(grammar, &counts, from, from + length);
            }
        }
    }
    return counts.trees[grammar->start][0][word.length] == 2;
}

static bool first_ambiguous(Work *work, const Grammar *grammar, Word *word) {
    for (uint32_t length = 0; length <= LONGEST; length++) {
        for (uint64_t rank = 0; rank < 1U << length; rank++) {
            *word = ranked_word(work, 2, length, rank);
            if (has_two_trees(grammar, *word)) {
                return true;
            }
        }
    }
    return false;
}

static void assert_two_derivations(Work *work, const Grammar *grammar, const TwoTrees *trees) {
    const Ids *both = trees->derivations;
    assert_true(grammar_oracle_replays(work, grammar, both[0], trees->word));
    assert_true(grammar_oracle_replays(work, grammar, both[1], trees->word));
    assert_int_not_equal(word_compare(grammar->rules.items[both[0].items[trees->fork]].right,
                                      grammar->rules.items[both[1].items[trees->fork]].right),
                         0);
}

static void random_grammars_agree_with_the_count(void **state) {
    Work *work = *state;
    Random random = {41};
    uint32_t outcomes[AMBIGUITY_UNSHOWN + 1] = {0};
    for (uint32_t round = 0; round < 1500; round++) {
        WorkMark mark = work_mark(work);
        const Grammar *grammar = grammar_random(work, &random, 2);
        Word word = {0};
        bool ambiguous = first_ambiguous(work, grammar_essential(work, grammar), &word);
        Ambiguity found = grammar_ambiguity(work, grammar, LONGEST);
        outcomes[found.outcome]++;
        if (ambiguous) {
            assert_int_equal(found.outcome, AMBIGUITY_FOUND);
            assert_int_equal(word_compare(found.trees->word, word), 0);
        }
        if (found.outcome == AMBIGUITY_FOUND) {
            assert_two_derivations(work, grammar, found.trees);
            assert_non_null(grammar_lr_conflict(work, grammar, LR_0));
            assert_non_null(grammar_ll_conflict(work, grammar, LL_FULL, 2));
        }
        if (!grammar_ll_conflict(work, grammar, LL_FULL, 1) ||
            !grammar_lr_conflict(work, grammar, LR_0)) {
            assert_null(grammar_lr_conflict(work, grammar, LR_1));
        }
        work_release(work, mark);
    }
    assert_true(outcomes[AMBIGUITY_FOUND] > 300 && outcomes[AMBIGUITY_NONE] > 300);
    assert_int_equal(outcomes[AMBIGUITY_UNSHOWN], 0);
}

static Ambiguity ambiguity_of(Work *work, uint32_t terminal_count, const char *rules) {
    return grammar_ambiguity(work, grammar_from(work, terminal_count, rules), 12);
}

static void each_kind_of_proof_is_used(void **state) {
    assert_int_equal(ambiguity_of(*state, 2, "S:Sa|b|b").outcome, AMBIGUITY_NONE);
    // Only the last letter tells A from B.
    assert_int_equal(ambiguity_of(*state, 3, "S:Ab|Bc A:Aa| B:Ba|").outcome, AMBIGUITY_NONE);
    // LL(2), and LR(1) from neither end.
    assert_int_equal(ambiguity_of(*state, 3, "S:AabaA|BacaB A: B:").outcome, AMBIGUITY_NONE);
    Ambiguity palindromes = ambiguity_of(*state, 2, "S:aSa|bSb|");
    assert_int_equal(palindromes.outcome, AMBIGUITY_BOUNDED);
    assert_true(palindromes.lengths_clear > 12);
}

static void ambiguity_is_found_inside_words_too_long_to_list(void **state) {
    const Grammar *grammar = grammar_from(*state, 26, "S:abcdefghijEklmnopqrst E:EyE|z");
    Ambiguity found = grammar_ambiguity(*state, grammar, 4);
    assert_int_equal(found.outcome, AMBIGUITY_FOUND);
    assert_int_equal(found.trees->word.length, 25);
    assert_two_derivations(*state, grammar, found.trees);
}

static bool is_lr(Work *work, const char *rules, LrKind kind) {
    return !grammar_lr_conflict(work, grammar_from(work, 5, rules), kind);
}

static void the_lr_classes_are_told_apart(void **state) {
    assert_true(is_lr(*state, "S:Sa|a", LR_0));
    assert_false(is_lr(*state, "S:aS|a", LR_0));
    assert_true(is_lr(*state, "S:aS|a", LR_1));
    assert_true(is_lr(*state, "S:aAd|bBd|aBe|bAe A:c B:c", LR_1)); // not LALR(1)
    assert_false(is_lr(*state, "S:Aab|Bac A:d B:d", LR_1));
    assert_false(is_lr(*state, "S:S|a", LR_1));
}

static void ambiguity_inside_a_huge_word_is_not_taken_for_none(void **state) {
    Grammar *grammar = grammar_from(*state, 2, "S:b E:EE|a");
    Symbol right[] = {grammar_add_tower(*state, grammar, 0, 40, 2), 3};
    grammar_add_rule(*state, grammar, (Rule){grammar->start, {right, 2}});
    assert_int_equal(grammar_ambiguity(*state, grammar, 4).outcome, AMBIGUITY_UNSHOWN);
}

static void a_word_with_one_tree_or_none_has_not_two(void **state) {
    const Grammar *grammar = grammar_from(*state, 2, "S:SS|a");
    assert_null(grammar_two_trees(*state, grammar, letters_word(*state, "ab")));
    assert_null(grammar_two_trees(*state, grammar, letters_word(*state, "aa")));
    assert_non_null(grammar_two_trees(*state, grammar, letters_word(*state, "aaa")));
}

int main(void) {
    const struct CMUnitTest tests[] = {
        TEST(random_grammars_agree_with_the_count),
        TEST(each_kind_of_proof_is_used),
        TEST(ambiguity_is_found_inside_words_too_long_to_list),
        TEST(the_lr_classes_are_told_apart),
        TEST(ambiguity_inside_a_huge_word_is_not_taken_for_none),
        TEST(a_word_with_one_tree_or_none_has_not_two),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
