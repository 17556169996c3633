// Each rewriting keeps the language, by the oracle, and gives the form that it promises.
#include "core/grammar/analysis.h"
#include "core/grammar/earley.h"
#include "core/grammar/normal_forms.h"
#include "tests/support/grammar_oracle.h"
#include "tests/support/grammar_samples.h"
#include "tests/support/test.h"

enum { ROUNDS = 150, LONGEST = 5 };

typedef Grammar *Rewriting(Work *work, const Grammar *grammar);
typedef bool Shape(const Grammar *grammar, Rule rule);

static bool begins_with_terminal(const Grammar *grammar, Rule rule) {
    return rule.right.length == 0 || grammar_is_terminal(grammar, rule.right.symbols[0]);
}

static bool is_not_empty(const Grammar *grammar, Rule rule) {
    (void)grammar;
    return rule.right.length > 0;
}

static bool is_not_unit(const Grammar *grammar, Rule rule) {
    return rule.right.length != 1 || begins_with_terminal(grammar, rule);
}

static bool is_start_erasure(const Grammar *grammar, Rule rule) {
    for (uint32_t r = 0; r < grammar->rules.count; r++) {
        Word right = grammar->rules.items[r].right;
        for (uint32_t i = 0; i < right.length; i++) {
            if (right.symbols[i] == grammar->start) {
                return false;
            }
        }
    }
    return rule.left == grammar->start;
}

static bool is_greibach(const Grammar *grammar, Rule rule) {
    for (uint32_t i = 0; i < rule.right.length; i++) {
        if (grammar_is_terminal(grammar, rule.right.symbols[i]) != (i == 0)) {
            return false;
        }
    }
    return rule.right.length > 0 || is_start_erasure(grammar, rule);
}

static bool is_chomsky(const Grammar *grammar, Rule rule) {
    if (rule.right.length != 2) {
        return rule.right.length < 2 && is_greibach(grammar, rule);
    }
    return !begins_with_terminal(grammar, rule) &&
           !grammar_is_terminal(grammar, rule.right.symbols[1]);
}

// Compares the short words of one symbol in each grammar, from `shortest` letters up.
static void assert_same_words(Work *work, const Grammar *old, Symbol symbol, Grammar rewritten,
                              uint32_t shortest) {
    const Parser *parser = parser_new(work, &rewritten);
    for (uint32_t length = shortest; length <= LONGEST; length++) {
        for (uint64_t rank = 0; rank < 1U << length; rank++) {
            Word word = ranked_word(work, 2, length, rank);
            assert_int_equal(parser_accepts(work, parser, word),
                             grammar_oracle_derives(work, old, symbol, word));
        }
    }
}

static void assert_shape(const Grammar *grammar, Shape *shape) {
    for (uint32_t r = 0; r < grammar->rules.count; r++) {
        assert_true(shape(grammar, grammar->rules.items[r]));
    }
}

static const Grammar *check(Work *work, const Grammar *grammar, Rewriting *rewrite, Shape *shape) {
    const Grammar *rewritten = rewrite(work, grammar);
    assert_shape(rewritten, shape);
    assert_same_words(work, grammar, grammar->start, *rewritten, 0);
    assert_int_equal(grammar_trim(work, rewritten)->rules.count, rewritten->rules.count);
    return rewritten;
}

static void check_forms(Work *work, const Grammar *grammar) {
    check(work, grammar, grammar_terminal_first, begins_with_terminal);
    check(work, grammar, grammar_to_cnf, is_chomsky);
    check(work, grammar, grammar_to_gnf, is_greibach);
}

static void normal_forms_keep_the_language(void **state) {
    Work *work = *state;
    Random random = {1};
    for (uint32_t round = 0; round < ROUNDS; round++) {
        WorkMark mark = work_mark(work);
        check_forms(work, grammar_random(work, &random, 2));
        work_release(work, mark);
    }
    check_forms(work, grammar_from(work, 2, "S:ABABABAB|bABABAaAB A:a| B:Sb|"));
    check_forms(work, grammar_from(work, 2, "S:S"));
    check_forms(work, grammar_from(work, 2, "S:SS|"));
}

static void every_symbol_keeps_its_words(void **state) {
    Work *work = *state;
    Random random = {2};
    for (uint32_t round = 0; round < ROUNDS; round++) {
        const Grammar *grammar = grammar_random(work, &random, 2);
        Grammar *solid = grammar_without_epsilon(work, grammar);
        Grammar *direct = grammar_without_units(work, grammar);
        assert_shape(solid, is_not_empty);
        assert_shape(direct, is_not_unit);
        Symbol symbol = 2 + random_below(&random, grammar->nonterminals.count);
        Grammar opened = *grammar_all_terminal_first(work, grammar);
        assert_shape(&opened, begins_with_terminal);
        solid->start = direct->start = opened.start = symbol;
        assert_same_words(work, grammar, symbol, opened, 0);
        assert_same_words(work, grammar, symbol, *solid, 1);
        assert_same_words(work, grammar, symbol, *direct, 0);
    }
}

static void reversal_turns_words_round(void **state) {
    Work *work = *state;
    const Grammar *reversed = grammar_reverse(work, grammar_from(work, 2, "S:aSB| B:ab"));
    assert_same_words(work, grammar_from(work, 2, "S:baSa|"), 2, *reversed, 0);
}

static void greibach_form_stays_polynomial(void **state) {
    Work *work = *state;
    // Substitution alone would give the start symbol 2^14 rules.
    const Grammar *grammar = grammar_from(
        work, 2,
        "S:Aa|Ab|a A:Ba|Bb|Sb B:Ca|Cb|b C:Da|Db D:Ea|Eb E:Fa|Fb F:Ga|Gb G:Ha|Hb H:Ia|Ib I:Ja|Jb "
        "J:Ka|Kb K:La|Lb L:Ma|Mb M:a|b");
    assert_in_range(check(work, grammar, grammar_to_gnf, is_greibach)->rules.count, 1, 200);
}

static void made_up_names_are_not_taken(void **state) {
    Work *work = *state;
    Grammar *grammar = grammar_from(work, 2, "S:aAbS| A:bb");
    grammar->nonterminals.items[1].name = "T1";
    const Grammar *cnf = grammar_to_cnf(work, grammar);
    for (uint32_t i = 0; i < cnf->nonterminals.count; i++) {
        for (uint32_t j = 0; j < i; j++) {
            assert_string_not_equal(cnf->nonterminals.items[i].name,
                                    cnf->nonterminals.items[j].name);
        }
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {
        TEST(normal_forms_keep_the_language), TEST(every_symbol_keeps_its_words),
        TEST(reversal_turns_words_round),     TEST(greibach_form_stays_polynomial),
        TEST(made_up_names_are_not_taken),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
