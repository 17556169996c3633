// The pruned search over sentential forms, against one that rewrites strings and prunes nothing.
#include <string.h>

#include "core/base/hash.h"
#include "core/base/interner.h"
#include "core/base/text.h"
#include "core/grammar/rewriting.h"
#include "tests/support/grammar_samples.h"
#include "tests/support/test.h"

enum { TERMINALS = 2, SYMBOLS = 5, LONGEST_WORD = 4, LONGEST_FORM = 6, ROUNDS = 300 };

static Word random_form(Work *work, Random *random, uint32_t length) {
    Symbol *symbols = NEW_ARRAY(work, Symbol, length);
    for (uint32_t i = 0; i < length; i++) {
        symbols[i] = random_below(random, SYMBOLS);
    }
    return (Word){symbols, length};
}

static const Grammar *random_grammar(Work *work, Random *random, bool contracting) {
    Grammar *grammar = grammar_new(work, TERMINALS);
    for (Symbol symbol = TERMINALS; symbol < SYMBOLS; symbol++) {
        grammar_add_nonterminal(work, grammar, (Nonterminal){"X"});
    }
    grammar->start = TERMINALS;
    for (uint32_t i = 0; i < 5; i++) {
        uint32_t length = contracting ? random_below(random, 4) : 1 + random_below(random, 2);
        Word right = random_form(work, random, length);
        grammar_add_rule(work, grammar, (Rule){TERMINALS + i % 3, right});
    }
    for (uint32_t i = random_below(random, 3); i < 3; i++) {
        Word left = random_form(work, random, 2);
        Word right = random_form(work, random, contracting ? random_below(random, 3) : 2);
        VEC_PUSH(work, grammar->general_rules, (GeneralRule){left, right});
    }
    return grammar;
}

static const char *spelt(Work *work, Word form) {
    char *text = NEW_ARRAY(work, char, form.length + 1);
    for (uint32_t i = 0; i < form.length; i++) {
        text[i] = "abSAB"[form.symbols[i]];
    }
    return text;
}

static void add_successors(Work *work, const Rewriter *rewriter, const char *form, size_t longest,
                           Interner *forms) {
    for (uint32_t r = 0; r < rewriter->rules.count; r++) {
        const char *left = spelt(work, rewriter->rules.items[r].left);
        const char *right = spelt(work, rewriter->rules.items[r].right);
        for (const char *at = strstr(form, left); at; at = strstr(at + 1, left)) {
            if (strlen(form) - strlen(left) + strlen(right) <= longest) {
                intern_string(work, forms,
                              string_format(work, "%.*s%s%s", (int)(at - form), form, right,
                                            at + strlen(left)));
            }
        }
    }
}

static bool holds(const Interner *forms, const char *form) {
    return interner_find(forms, form, strlen(form)) != NONE;
}

static void check_derivation(Work *work, const Rewriter *rewriter, const Words *forms, Word word) {
    assert_string_equal(spelt(work, forms->items[0]), "S");
    assert_int_equal(word_compare(forms->items[forms->count - 1], word), 0);
    for (uint32_t i = 1; i < forms->count; i++) {
        Interner next = {0};
        add_successors(work, rewriter, spelt(work, forms->items[i - 1]), SIZE_MAX, &next);
        assert_true(holds(&next, spelt(work, forms->items[i])));
    }
}

// Returns how many words were derived.
static uint32_t check_grammar(Work *work, const Grammar *grammar, bool contracting) {
    const Rewriter *rewriter = rewriter_new(work, grammar);
    Interner forms = {0};
    intern_string(work, &forms, "S");
    for (uint32_t i = 0; i < forms.keys.count; i++) {
        add_successors(work, rewriter, forms.keys.items[i].bytes,
                       contracting ? LONGEST_FORM : LONGEST_WORD, &forms);
    }
    uint32_t derived = 0;
    for (uint32_t length = 0; length <= (contracting ? 2 : LONGEST_WORD); length++) {
        const WordSet *set = contracting ? NULL : rewriter_words(work, rewriter, length);
        Symbol symbols[LONGEST_WORD] = {0};
        do {
            Word word = {symbols, length};
            Words steps = {0};
            Membership found = rewriter_derives(work, rewriter, word, &steps);
            bool seen = holds(&forms, spelt(work, word));
            assert_false(seen && found == MEMBER_NO);
            if (!contracting) {
                assert_int_equal(found, seen ? MEMBER_YES : MEMBER_NO);
                assert_int_equal(word_set_has(set, word), seen);
            }
            if (found == MEMBER_YES) {
                check_derivation(work, rewriter, &steps, word);
                derived++;
            }
        } while (word_advance(symbols, length, TERMINALS));
    }
    return derived;
}

static void check_random_grammars(Work *work, bool contracting, uint32_t rounds) {
    Random random = {7};
    uint32_t derived = 0;
    for (uint32_t round = 0; round < rounds; round++) {
        WorkMark mark = work_mark(work);
        derived += check_grammar(work, random_grammar(work, &random, contracting), contracting);
        work_release(work, mark);
    }
    assert_true(derived > rounds / 2);
}

static void is_exact_on_noncontracting_grammars(void **state) {
    check_random_grammars(*state, false, ROUNDS);
}

static void never_denies_a_derivable_word(void **state) {
    check_random_grammars(*state, true, ROUNDS / 5);
}

typedef struct {
    const Rewriter *rewriter;
    uint32_t length;
} Listing;

static void list_words(Work *work, void *context) {
    const Listing *listing = context;
    rewriter_words(work, listing->rewriter, listing->length);
}

static void too_many_forms_are_a_limit_and_never_a_no(void **state) {
    Work *work = *state;
    const Rewriter *rewriter = rewriter_new(work, grammar_from(work, 2, "S:SS|A|B A:a B:b"));
    assert_int_equal(work_try(work, BUDGET_UNLIMITED, list_words, &(Listing){rewriter, 20}),
                     LIMIT_STEPS);
    assert_int_equal(work_try(work, BUDGET_UNLIMITED, list_words, &(Listing){rewriter, 40}),
                     LIMIT_BYTES);
    Word word = letters_word(work, "abababababababababababab");
    assert_int_equal(rewriter_derives(work, rewriter, word, NULL), MEMBER_UNKNOWN);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        TEST(is_exact_on_noncontracting_grammars),
        TEST(never_denies_a_derivable_word),
        TEST(too_many_forms_are_a_limit_and_never_a_no),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
