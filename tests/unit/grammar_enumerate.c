// Enumeration against the parser, the oracle and known counts, and within the default budget.
#include "core/grammar/earley.h"
#include "core/grammar/enumerate.h"
#include "core/judge/question.h"
#include "tests/support/grammar_oracle.h"
#include "tests/support/grammar_samples.h"
#include "tests/support/test.h"

static const WordSet *words_at(Work *work, const Grammar *grammar, uint32_t length) {
    Enumerator *enumerator = enumerator_new(work, grammar);
    for (uint32_t i = 0; i < length; i++) {
        enumerator_next(work, enumerator);
    }
    return enumerator_next(work, enumerator);
}

static bool all_agree(Work *work, const Grammar *grammar, const Parser *parser, const WordSet *set,
                      uint64_t rank) {
    WorkMark scratch = work_mark(work);
    Word word = ranked_word(work, set->symbol_count, set->length, rank);
    bool member = grammar_oracle_derives(work, grammar, grammar->start, word);
    Parse parse = parser_parse(work, parser, word);
    assert_int_equal(word_set_has(set, word), member);
    assert_int_equal(parse.accepted, member);
    assert_true(!member || grammar_oracle_replays(work, grammar, parse.rules, word));
    work_release(work, scratch);
    return member;
}

static void every_short_word_agrees(void **state) {
    static const uint32_t lengths[] = {3, 12, 6, 4, 3, 3}; // by the alphabet's size
    Work *work = *state;
    Random random = {1};
    for (uint32_t round = 0; round < 300; round++) {
        uint32_t letters = round % COUNT_OF(lengths);
        const Grammar *grammar = grammar_random(work, &random, letters);
        const Parser *parser = parser_new(work, grammar);
        Enumerator *enumerator = enumerator_new(work, grammar);
        for (uint32_t length = 0; length <= lengths[letters]; length++) {
            const WordSet *set = enumerator_next(work, enumerator);
            uint64_t count = 0;
            for (uint64_t rank = 0; rank < word_set_universe(set); rank++) {
                count += all_agree(work, grammar, parser, set, rank);
            }
            assert_int_equal(set->length, length);
            assert_int_equal(set->count, count);
        }
    }
}

// Members and their neighbours in rank are where a wrong shift would show.
static void sampled_long_words_agree(void **state) {
    static const uint32_t shapes[][2] = {{2, 15}, {3, 10}, {4, 8}, {5, 7}, {40, 7}};
    Work *work = *state;
    Random random = {2};
    for (uint32_t round = 0; round < 200; round++) {
        WorkMark scratch = work_mark(work);
        const uint32_t *shape = shapes[round % COUNT_OF(shapes)];
        const Grammar *grammar = grammar_random(work, &random, shape[0]);
        const Parser *parser = parser_new(work, grammar);
        const WordSet *set = words_at(work, grammar, shape[1]);
        RankCursor cursor = {set};
        for (uint64_t i = 0; i < set->count; i++) {
            uint64_t rank = rank_cursor_next(&cursor);
            if (random_next(&random) % set->count < 8) {
                assert_true(all_agree(work, grammar, parser, set, rank));
                all_agree(work, grammar, parser, set, (rank + 1) % word_set_universe(set));
            }
        }
        all_agree(work, grammar, parser, set, random_next(&random) % word_set_universe(set));
        work_release(work, scratch);
    }
}

typedef struct {
    const char *rules;
    uint32_t letters;
    uint32_t length;
    uint64_t count;
} Known;

static void check_count(Work *work, void *context) {
    const Known *known = context;
    const Grammar *grammar = grammar_from(work, known->letters, known->rules);
    assert_int_equal(words_at(work, grammar, known->length)->count, known->count);
}

static void known_counts_fit_a_quarter_of_the_budget(void **state) {
    Known cases[] = {
        {"S:aSb|", 2, 62, 1},
        {"S:SS|aSb|", 2, 20, 16796},
        {"S:SS|aSb|bSa|", 2, 20, 184756},
        {"S:aSbS|bSaS|", 2, 20, 184756},
        {"S:aSa|bSb|a|b|", 2, 20, 1024},
        {"S:AB|BA A:XAX|a B:XBX|b X:a|b", 2, 20, 1048576 - 1024},
        {"S:Sa|Sb|Sc|", 3, 13, 1594323},
        {"S:SS|a|b|c|d", 4, 10, 1048576},
        {"S:SXS| X:a|b|c|d|e", 5, 8, 390625},
        {"S:aSz|zSa|", 30, 12, 64},
        {"S:aaS|", 1, 254, 1},
        {"S:A A:S|SS", 2, 20, 0},
    };
    Budget quarter = {DEFAULT_BUDGET.steps / 4, DEFAULT_BUDGET.bytes / 4};
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        assert_int_equal(work_try(*state, quarter, check_count, &cases[i]), LIMIT_NONE);
    }
}

// Thirty nonterminals, each of which has every word, and nothing that must stand around it.
static void enumerate_dense_grammar(Work *work, void *context) {
    enum { COUNT = 30 };
    const Known *known = context;
    Grammar *grammar = grammar_new(work, known->letters);
    for (uint32_t i = 0; i < COUNT; i++) {
        Symbol left = grammar_add_nonterminal(work, grammar, (Nonterminal){"A"});
        Symbol right[] = {known->letters + (i + 1) % COUNT, known->letters + (i + 7) % COUNT};
        grammar_add_rule(work, grammar, (Rule){left, {right, 2}});
        grammar_add_rule(work, grammar, (Rule){left, {right, i + 1 < COUNT}});
        for (Symbol letter = 0; letter < known->letters; letter++) {
            grammar_add_rule(work, grammar, (Rule){left, {&letter, 1}});
        }
    }
    assert_int_equal(words_at(work, grammar, known->length)->count, known->count);
}

static void a_large_dense_grammar_fits_too(void **state) {
    Known cases[] = {{NULL, 2, 20, 1048576}, {NULL, 3, 13, 1594323}};
    Budget quarter = {DEFAULT_BUDGET.steps / 4, DEFAULT_BUDGET.bytes / 4};
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        assert_int_equal(work_try(*state, quarter, enumerate_dense_grammar, &cases[i]), LIMIT_NONE);
    }
}

static void a_sparse_language_costs_little(void **state) {
    Known known = {"S:aSb|", 2, 20, 1};
    assert_int_equal(work_try(*state, (Budget){5000, 20000}, check_count, &known), LIMIT_NONE);
}

static void take_next(Work *work, void *enumerator) {
    enumerator_next(work, enumerator);
}

static void a_limit_spoils_nothing(void **state) {
    Work *work = *state;
    Enumerator *enumerator = enumerator_new(work, grammar_from(work, 2, "S:aSbS|bSaS|"));
    const WordSet *last = NULL;
    for (uint32_t length = 0; length <= 14; length++) {
        last = enumerator_next(work, enumerator);
    }
    assert_int_equal(enumerator_next(work, enumerator)->count, 0);
    assert_int_equal(work_try(work, (Budget){5000, 1U << 20U}, take_next, enumerator), LIMIT_STEPS);
    assert_true(word_set_has(last, letters_word(work, "aaaabbbbbbbaaa")));
    assert_int_equal(enumerator_next(work, enumerator)->count, 12870);
}

static void assert_first(Work *work, const WordSet *in, const WordSet *out, Words words) {
    uint32_t found = 0;
    for (uint64_t rank = 0; rank < word_set_universe(in) && found < 5; rank++) {
        Word word = ranked_word(work, in->symbol_count, in->length, rank);
        if (word_set_has(in, word) && !word_set_has(out, word)) {
            assert_true(found < words.count);
            assert_int_equal(word_compare(word, words.items[found++]), 0);
        }
    }
    assert_int_equal(words.count, found);
}

static void differences_are_the_first_words(void **state) {
    Work *work = *state;
    Random random = {3};
    const WordSet *all = words_at(work, grammar_from(work, 3, "S:aS|bS|cS|"), 6);
    const WordSet *none = words_at(work, grammar_from(work, 3, "S:S"), 6);
    for (uint32_t round = 0; round < 100; round++) {
        const WordSet *left = words_at(work, grammar_random(work, &random, 3), 6);
        const WordSet *right = words_at(work, grammar_random(work, &random, 3), 6);
        Difference difference = {0};
        Words inside = {0};
        Words outside = {0};
        word_set_difference(work, left, right, 5, &difference);
        word_set_first(work, left, true, 5, &inside);
        word_set_first(work, left, false, 5, &outside);
        assert_first(work, left, right, difference.only_left);
        assert_first(work, right, left, difference.only_right);
        assert_first(work, left, none, inside);
        assert_first(work, all, left, outside);
    }
}

static void a_length_whose_ranks_do_not_fit_is_a_limit(void **state) {
    Enumerator *enumerator = enumerator_new(*state, grammar_from(*state, 2, "S:aSb|"));
    for (uint32_t length = 0; length <= word_set_max_length(2); length++) {
        assert_int_equal(enumerator_next(*state, enumerator)->count, length % 2 == 0);
    }
    assert_int_equal(work_try(*state, BUDGET_UNLIMITED, take_next, enumerator), LIMIT_BYTES);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        TEST(every_short_word_agrees),
        TEST(sampled_long_words_agree),
        TEST(known_counts_fit_a_quarter_of_the_budget),
        TEST(a_large_dense_grammar_fits_too),
        TEST(a_sparse_language_costs_little),
        TEST(a_limit_spoils_nothing),
        TEST(differences_are_the_first_words),
        TEST(a_length_whose_ranks_do_not_fit_is_a_limit),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
