// Each conversion, written out and read back, has the language that it should.
#include <string.h>

#include "core/convert/constructions.h"
#include "core/convert/export.h"
#include "core/judge/language.h"
#include "marker/intake/jflap.h"
#include "tests/support/grammar_samples.h"
#include "tests/support/reading.h"
#include "tests/support/regular_generate.h"

enum { ROUNDS = 40, LONGEST = 5 };

static const Model *read_back(Work *work, const Alphabet *alphabet, const char *text) {
    Source source = {text};
    if (is_xml(text)) {
        assert_null(jflap_read(work, text, &source.drawing));
    }
    Messages messages = {0};
    Reading reading = read_model(work, &source, &(ReadOptions){alphabet}, &messages);
    if (reading.status != READ_OK) {
        fail_msg("%s\n%s", text, messages.count ? messages.items[0].text : "");
    }
    return reading.model;
}

static Word backwards(Work *work, Word word) {
    Symbol *symbols = NEW_ARRAY(work, Symbol, word.length);
    for (uint32_t i = 0; i < word.length; i++) {
        symbols[i] = word.symbols[word.length - 1 - i];
    }
    return (Word){symbols, word.length};
}

static void check_text(Work *work, const Language *given, const Language *second, Target target,
                       const char *text) {
    const Alphabet *alphabet = given->alphabet;
    const Model *model = read_back(work, alphabet, text);
    if (target == TARGET_DFA || target == TARGET_MINIMAL) {
        assert_true(nfa_is_deterministic(work, model->automaton));
    }
    if (target == TARGET_EPSILON_FREE) {
        assert_false(nfa_has_empty_moves(model->automaton));
    }
    if (target == TARGET_MINIMAL) {
        assert_int_equal(model->automaton->states.count,
                         dfa_minimise(work, dfa_from_nfa(work, model->automaton))->state_count);
    }
    const Language *result = language_of_model(work, alphabet, model);
    Words words = all_words_up_to(work, alphabet->count, LONGEST);
    for (uint32_t i = 0; i < words.count; i++) {
        Word word = words.items[i];
        bool in =
            language_has(work, given, target == TARGET_REVERSE ? backwards(work, word) : word) ==
            MEMBER_YES;
        in = target == TARGET_COMPLEMENT ? !in : in;
        in = in && (target != TARGET_PRODUCT || language_has(work, second, word) == MEMBER_YES);
        if (in != (language_has(work, result, word) == MEMBER_YES)) {
            fail_msg("target %d is wrong on %s:\n%s", target, word_shown(work, alphabet, word),
                     text);
        }
    }
}

// Returns how many conversions were refused.
static uint32_t check_all_targets(Work *work, const char *symbols, const Model *model) {
    const Alphabet *alphabet = spaced_alphabet(work, symbols);
    const Language *given = language_of_model(work, alphabet, model);
    const char *other = string_format(work, "(Σ Σ)* | %s Σ*", alphabet->names[0]);
    const Language *second = language_of_model(work, alphabet, read_back(work, alphabet, other));
    uint32_t refused = 0;
    for (Target target = TARGET_REGEX; target <= TARGET_PRODUCT; target++) {
        Conversion conversion = {work, alphabet, true};
        const Model *result =
            convert(&conversion, model, target == TARGET_PRODUCT ? second->model : NULL, target);
        if (!result) {
            assert_non_null(strstr(conversion.refusal, "self-embedding"));
            refused++;
            continue;
        }
        check_text(work, given, second, target,
                   string_format(work, "%s%s", working_as_comments(&conversion, "#"),
                                 export_text(&conversion, result)));
        const char *xml = export_jflap(&conversion, result);
        if (xml) {
            check_text(work, given, second, target, xml);
        } else {
            assert_non_null(strstr(conversion.refusal, "too many"));
        }
    }
    return refused;
}

static const char *symbols_for(uint32_t round) {
    static const char *const alphabets[] = {"a b", "0 1", "go stop"};
    return alphabets[round % COUNT_OF(alphabets)];
}

static void regexes_keep_their_language(void **state) {
    Random random = {1};
    for (uint32_t round = 0; round < ROUNDS; round++) {
        Model model = {MODEL_REGEX, .regex = random_regex(*state, &random, 2, 3 + round % 12)};
        assert_int_equal(check_all_targets(*state, symbols_for(round), &model), 0);
    }
}

static void automata_keep_their_language(void **state) {
    Random random = {2};
    for (uint32_t round = 0; round < ROUNDS; round++) {
        Work *work = *state;
        const Nfa *nfa = round % 2
                             ? random_nfa(work, &random, 2, 1 + round % 5)
                             : nfa_from_dfa(work, random_dfa(work, &random, 2, 1 + round % 5));
        Model model = {MODEL_AUTOMATON, .automaton = automaton_with_one_start(work, nfa)};
        assert_int_equal(check_all_targets(work, symbols_for(round), &model), 0);
    }
}

static void grammars_keep_their_language(void **state) {
    Random random = {3};
    uint32_t refused = 0;
    for (uint32_t round = 0; round < ROUNDS; round++) {
        Model model = {MODEL_GRAMMAR, .grammar = grammar_random(*state, &random, 2)};
        refused += check_all_targets(*state, "a b", &model) > 0;
    }
    assert_in_range(refused, 1, ROUNDS - 1);
}

static void pdas_keep_their_language(void **state) {
    const char *text = "start: p\naccept by: empty\nstack: X\np, a, X -> p, XX\np, b, X -> p, ε\n";
    check_all_targets(*state, "a b", read_back(*state, spaced_alphabet(*state, "a b"), text));
}

// The identities that tidy an expression are many, so this one is checked exactly and often.
static void state_elimination_is_exact(void **state) {
    Work *work = *state;
    Random random = {4};
    for (uint32_t round = 0; round < 25 * ROUNDS; round++) {
        const Nfa *nfa = round % 2 ? random_nfa(work, &random, 2, 1 + round % 5)
                                   : nfa_from_regex(work, random_regex(work, &random, 2, 14));
        Conversion conversion = {work, spaced_alphabet(work, "a b")};
        const Regex *regex = eliminate_states(&conversion, automaton_named(work, nfa));
        const Dfa *found = dfa_minimise(work, dfa_from_nfa(work, nfa_from_regex(work, regex)));
        assert_true(dfa_identical(found, dfa_minimise(work, dfa_from_nfa(work, nfa))));
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {
        TEST(regexes_keep_their_language),  TEST(automata_keep_their_language),
        TEST(grammars_keep_their_language), TEST(pdas_keep_their_language),
        TEST(state_elimination_is_exact),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
