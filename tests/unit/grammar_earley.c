// What the parser promises beyond membership, which grammar_enumerate.c checks.
#include "core/grammar/earley.h"
#include "tests/support/grammar_oracle.h"
#include "tests/support/grammar_samples.h"
#include "tests/support/test.h"

static Parse parse(Work *work, const char *rules, const char *letters) {
    const Parser *parser = parser_new(work, grammar_from(work, 2, rules));
    return parser_parse(work, parser, letters_word(work, letters));
}

static void derivations_take_no_detours(void **state) {
    assert_int_equal(parse(*state, "S:S|SS|aSb|", "aabb").rules.count, 3);
    assert_int_equal(parse(*state, "S:A|a A:S", "a").rules.count, 1);
    assert_int_equal(parse(*state, "S:AAA|B A: B:", "").rules.count, 2);
}

static void a_viable_prefix_begins_some_word(void **state) {
    assert_int_equal(parse(*state, "S:aSb|", "aabab").viable, 3);
    assert_int_equal(parse(*state, "S:aSb|", "aaa").viable, 3);
    assert_int_equal(parse(*state, "S:aSb|", "ba").viable, 0);
    assert_int_equal(parse(*state, "S:ab|aaA A:aA", "aaa").viable, 1);
    assert_int_equal(parse(*state, "S:aS", "aaa").viable, 0);
}

static void a_foreign_symbol_is_not_taken_for_a_nonterminal(void **state) {
    assert_false(parse(*state, "S:aSb|", "acb").accepted);
}

static void a_deep_tree_needs_no_stack(void **state) {
    enum { HALF = 100000, LENGTH = 2 * HALF };
    Work *work = *state;
    const Grammar *grammar = grammar_from(work, 2, "S:aSb|");
    Symbol *symbols = NEW_ARRAY(work, Symbol, LENGTH);
    for (uint32_t i = HALF; i < LENGTH; i++) {
        symbols[i] = 1;
    }
    Word word = {symbols, LENGTH};
    Parse result = parser_parse(work, parser_new(work, grammar), word);
    assert_true(result.accepted);
    assert_true(grammar_oracle_replays(work, grammar, result.rules, word));
}

static void accepting_gives_its_memory_back(void **state) {
    Work *work = *state;
    const Parser *parser = parser_new(work, grammar_from(work, 2, "S:SS|a|b"));
    Word word = ranked_word(work, 2, 200, 12345);
    uint64_t bytes = work->left.bytes;
    assert_true(parser_accepts(work, parser, word));
    assert_int_equal(work->left.bytes, bytes);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        TEST(derivations_take_no_detours),
        TEST(a_viable_prefix_begins_some_word),
        TEST(a_foreign_symbol_is_not_taken_for_a_nonterminal),
        TEST(a_deep_tree_needs_no_stack),
        TEST(accepting_gives_its_memory_back),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
