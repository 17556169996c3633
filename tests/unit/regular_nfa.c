// Building and running NFAs, and the subset construction, against the definition of a regex.
#include "tests/support/regular_generate.h"
#include "tests/support/regular_oracle.h"
#include "tests/support/test.h"

static void check_regex(Work *work, const Regex *regex, Words words) {
    WorkMark mark = work_mark(work);
    const Nfa *nfa = nfa_from_regex(work, regex);
    const Dfa *dfa = dfa_from_nfa(work, nfa);
    for (uint32_t i = 0; i < words.count; i++) {
        bool expected = oracle_regex_matches(regex, words.items[i]);
        assert_int_equal(nfa_accepts(work, nfa, words.items[i]), expected);
        assert_int_equal(dfa_accepts(dfa, words.items[i]), expected);
    }
    work_release(work, mark);
}

static void every_small_regex_has_its_language(void **state) {
    enum { LARGEST = 6 };
    Work *work = *state;
    Regex regex = {.symbol_count = 2};
    regex_add(work, &regex, (RegexNode){REGEX_EMPTY});
    regex_add(work, &regex, (RegexNode){REGEX_EPSILON});
    regex_add(work, &regex, (RegexNode){REGEX_SYMBOL, 0});
    regex_add(work, &regex, (RegexNode){REGEX_SYMBOL, 1});
    uint32_t end[LARGEST + 1] = {0, 4}; // the regexes of each size end here among the nodes
    for (uint32_t size = 2; size <= LARGEST; size++) {
        for (uint32_t body = end[size - 2]; body < end[size - 1]; body++) {
            regex_add(work, &regex, (RegexNode){REGEX_STAR, body});
            regex_add(work, &regex, (RegexNode){REGEX_PLUS, body});
        }
        for (uint32_t left = 1, right = size - 2; right > 0; left++, right--) {
            for (uint32_t a = end[left - 1]; a < end[left]; a++) {
                for (uint32_t b = end[right - 1]; b < end[right]; b++) {
                    regex_add(work, &regex, (RegexNode){REGEX_UNION, a, b});
                    regex_add(work, &regex, (RegexNode){REGEX_CONCAT, a, b});
                }
            }
        }
        end[size] = regex.nodes.count;
    }
    assert_int_equal(regex.nodes.count, 4 + 8 + 48 + 224 + 1344 + 7808);
    Words words = all_words_up_to(work, 2, 3);
    for (regex.root = 0; regex.root < regex.nodes.count; regex.root++) {
        check_regex(work, &regex, words);
    }
}

static void random_regexes_have_their_language(void **state) {
    Work *work = *state;
    Random random = {1};
    for (uint32_t round = 0; round < 400; round++) {
        uint32_t symbol_count = round % 4;
        uint32_t size = round % 10 == 2 ? 150 : 1 + round % 25;
        check_regex(work, random_regex(work, &random, symbol_count, size),
                    all_words_up_to(work, symbol_count, 7 - symbol_count));
    }
}

static void a_regex_on_a_loop_or_an_edge_keeps_to_itself(void **state) {
    Work *work = *state;
    Random random = {2};
    Words words = all_words_up_to(work, 2, 5);
    for (uint32_t round = 0; round < 100; round++) {
        Regex regex = *random_regex(work, &random, 2, 8);
        Nfa *nfa = nfa_new(work, 2);
        nfa_add_state(work, nfa, (State){.start = true});
        nfa_add_state(work, nfa, (State){.accepting = true});
        nfa_add_regex(work, nfa, 0, 1, &regex);
        nfa_add_regex(work, nfa, 1, 1, &regex);
        nfa_finish(work, nfa);
        regex.root = regex_add(work, &regex, (RegexNode){REGEX_PLUS, regex.root});
        for (uint32_t i = 0; i < words.count; i++) {
            assert_int_equal(nfa_accepts(work, nfa, words.items[i]),
                             oracle_regex_matches(&regex, words.items[i]));
        }
    }
}

static void deep_nesting_needs_no_deep_stack(void **state) {
    Work *work = *state;
    Regex regex = {.symbol_count = 1};
    regex_add(work, &regex, (RegexNode){REGEX_SYMBOL, 0});
    for (uint32_t i = 0; i < 200000; i++) {
        regex.root = regex_add(work, &regex, (RegexNode){REGEX_STAR, regex.root});
    }
    const Dfa *dfa = dfa_minimise(work, dfa_from_nfa(work, nfa_from_regex(work, &regex)));
    assert_int_equal(dfa->state_count, 1);
    assert_true(dfa->accepting[0]);
}

static void finishing_sorts_edges_and_keeps_the_first_of_two(void **state) {
    Work *work = *state;
    Nfa *nfa = nfa_new(work, 2);
    nfa_add_state(work, nfa, (State){0});
    nfa_add_state(work, nfa, (State){0});
    const Edge edges[] = {{1, 0, 0}, {0, EPSILON, 0}, {0, 1, 1}, {0, 1, 0}, {0, 1, 1}, {0, 0, 1}};
    for (uint32_t i = 0; i < COUNT_OF(edges); i++) {
        nfa_add_edge(work, nfa, (Edge){edges[i].from, edges[i].symbol, edges[i].to, {.line = i}});
    }
    nfa_finish(work, nfa);
    const uint32_t lines[] = {5, 3, 2, 1, 0};
    assert_int_equal(nfa->edges.count, COUNT_OF(lines));
    for (uint32_t i = 0; i < COUNT_OF(lines); i++) {
        assert_int_equal(nfa->edges.items[i].span.line, lines[i]);
    }
    assert_memory_equal(nfa->first_edge, ((uint32_t[]){0, 4, 5}), 3 * sizeof(uint32_t));
}

static void check_path(const Nfa *nfa, Word word, NfaRun run) {
    uint32_t at = run.from;
    uint32_t read = 0;
    assert_true(nfa->states.items[at].start);
    for (uint32_t i = 0; i < run.path.count; i++) {
        Edge edge = nfa->edges.items[run.path.items[i]];
        assert_int_equal(edge.from, at);
        if (edge.symbol != EPSILON) {
            assert_int_equal(edge.symbol, word.symbols[read++]);
        }
        at = edge.to;
    }
    assert_int_equal(read, word.length);
    assert_true(nfa->states.items[at].accepting);
}

static void check_run(Work *work, const Nfa *nfa, const Dfa *dfa, Word word) {
    NfaRun run = nfa_run(work, nfa, word);
    assert_int_equal(run.accepted, dfa_accepts(dfa, word));
    if (run.accepted) {
        check_path(nfa, word, run);
    }
    for (uint32_t length = 0; length <= word.length; length++) {
        Ids reached = run.reached[length];
        bool accepting = false;
        for (uint32_t i = 0; i < reached.count; i++) {
            assert_true(i == 0 || reached.items[i - 1] < reached.items[i]);
            accepting = accepting || nfa->states.items[reached.items[i]].accepting;
        }
        assert_int_equal(accepting, dfa_accepts(dfa, (Word){word.symbols, length}));
    }
}

static void runs_agree_with_the_subset_construction(void **state) {
    Work *work = *state;
    Random random = {3};
    Words words = all_words_up_to(work, 2, 4);
    for (uint32_t round = 0; round < 200; round++) {
        const Nfa *nfa = random_nfa(work, &random, 2, 1 + round % 8);
        const Dfa *dfa = dfa_from_nfa(work, nfa);
        for (uint32_t i = 0; i < words.count; i++) {
            check_run(work, nfa, dfa, words.items[i]);
        }
    }
}

// Unused states at the front push the real ones up to, and past, the last bit of a mask.
static const Nfa *padded(Work *work, const Nfa *nfa, uint32_t state_count) {
    Nfa *result = nfa_new(work, nfa->symbol_count);
    uint32_t shift = state_count - nfa->states.count;
    for (uint32_t i = 0; i < state_count; i++) {
        nfa_add_state(work, result, i < shift ? (State){0} : nfa->states.items[i - shift]);
    }
    for (uint32_t i = 0; i < nfa->edges.count; i++) {
        Edge edge = nfa->edges.items[i];
        nfa_add_edge(work, result, (Edge){edge.from + shift, edge.symbol, edge.to + shift});
    }
    nfa_finish(work, result);
    return result;
}

static void masks_and_lists_give_the_same_subsets(void **state) {
    Work *work = *state;
    Random random = {4};
    for (uint32_t round = 0; round < 600; round++) {
        const Nfa *nfa = random_nfa(work, &random, round % 4, round % 13);
        const Dfa *dfa = dfa_from_nfa(work, nfa);
        assert_true(dfa_identical(dfa, dfa_from_nfa(work, padded(work, nfa, 64))));
        assert_true(dfa_identical(dfa, dfa_from_nfa(work, padded(work, nfa, 65))));
    }
}

static void a_list_of_words_is_exactly_those_words(void **state) {
    Work *work = *state;
    Words words = all_words_up_to(work, 3, 3);
    for (; words.count > 0; words.count--) {
        const Dfa *dfa = dfa_from_nfa(work, nfa_from_words(work, 3, &words));
        assert_same_words(dfa_first_words(work, dfa, 100), words);
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {
        TEST(every_small_regex_has_its_language),
        TEST(random_regexes_have_their_language),
        TEST(a_regex_on_a_loop_or_an_edge_keeps_to_itself),
        TEST(deep_nesting_needs_no_deep_stack),
        TEST(finishing_sorts_edges_and_keeps_the_first_of_two),
        TEST(runs_agree_with_the_subset_construction),
        TEST(masks_and_lists_give_the_same_subsets),
        TEST(a_list_of_words_is_exactly_those_words),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
