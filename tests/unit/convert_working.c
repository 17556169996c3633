// What convert prints earns full marks on the matching working question.
#include <string.h>

#include "core/convert/constructions.h"
#include "core/convert/export.h"
#include "tests/support/judging.h"
#include "tests/support/reading.h"
#include "tests/support/regular_generate.h"

enum { ROUNDS = 200 };

static Model given_model(Work *work, const Nfa *nfa) {
    return (Model){MODEL_AUTOMATON,
                   .automaton = automaton_with_one_start(work, automaton_named(work, nfa))};
}

static const char *as_yaml(Conversion *conversion, const Model *model) {
    Text text = {0};
    for (const char *at = export_text(conversion, model); *at; at++) {
        text_add_bytes(conversion->work, &text, *at == '\n' ? "\\n" : at, *at == '\n' ? 2 : 1);
    }
    return string_format(conversion->work, "{automaton: \"%s\"}", text_string(&text));
}

// `second` is NULL except for a product.
static void check_marks(Work *work, const char *type, Target target, const Model *first,
                        const Model *second) {
    Conversion conversion = {work, spaced_alphabet(work, "a b"), true};
    const char *given = as_yaml(&conversion, first);
    if (second) {
        given = string_format(work, "[%s, %s]", given, as_yaml(&conversion, second));
    }
    const char *answer = export_text(&conversion, convert(&conversion, first, second, target));
    if (target == TARGET_MINIMAL) {
        const char *classes = strchr(strstr(text_string(&conversion.working), "Classes:"), '{');
        answer = string_slice(work, classes, strcspn(classes, "\n"));
    } else {
        answer = string_format(work, "%s%s", working_as_comments(&conversion, "#"), answer);
    }
    const char *keys = string_format(work, "type: %s\nalphabet: [a, b]\ngiven: %s\n", type, given);
    Result result = judge_text(work, question_from(work, keys), answer);
    if (result.verdict != VERDICT_CORRECT) {
        fail_msg("%s\n%s\n%s", keys, answer, feedback_of(work, &result));
    }
}

static Model some_nfa(Work *work, Random *random, uint32_t round) {
    return given_model(work, random_nfa(work, random, 2, 1 + round % 5));
}

// In every other round some moves are missing.
static Model some_dfa(Work *work, Random *random, uint32_t round) {
    const Dfa *dfa = random_dfa(work, random, 2, 1 + round % 7);
    Nfa *nfa = nfa_new(work, 2);
    for (uint32_t s = 0; s < dfa->state_count; s++) {
        nfa_add_state(work, nfa, (State){.start = s == 0, .accepting = dfa->accepting[s]});
    }
    for (uint32_t cell = 0; cell < 2 * dfa->state_count; cell++) {
        if (round % 2 || random_next(random) % 4) {
            nfa_add_edge(work, nfa, (Edge){cell / 2, cell % 2, dfa->next[cell]});
        }
    }
    nfa_finish(work, nfa);
    return given_model(work, nfa);
}

static void subsets_earn_full_marks(void **state) {
    Random random = {1};
    for (uint32_t round = 0; round < ROUNDS; round++) {
        Model nfa = some_nfa(*state, &random, round);
        check_marks(*state, "subset-construction", TARGET_DFA, &nfa, NULL);
    }
}

static void epsilon_removal_earns_full_marks(void **state) {
    Random random = {2};
    for (uint32_t round = 0; round < ROUNDS; round++) {
        Model nfa = some_nfa(*state, &random, round);
        if (nfa_has_empty_moves(nfa.automaton)) {
            check_marks(*state, "epsilon-removal", TARGET_EPSILON_FREE, &nfa, NULL);
        }
    }
}

static void products_earn_full_marks(void **state) {
    Random random = {3};
    for (uint32_t round = 0; round < ROUNDS; round++) {
        Model left = some_dfa(*state, &random, round);
        Model right = some_dfa(*state, &random, round / 2);
        check_marks(*state, "product", TARGET_PRODUCT, &left, &right);
    }
}

static void classes_earn_full_marks(void **state) {
    Random random = {4};
    for (uint32_t round = 0; round < ROUNDS; round++) {
        Model dfa = some_dfa(*state, &random, round);
        check_marks(*state, "table-filling", TARGET_MINIMAL, &dfa, NULL);
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {
        TEST(subsets_earn_full_marks),
        TEST(epsilon_removal_earns_full_marks),
        TEST(products_earn_full_marks),
        TEST(classes_earn_full_marks),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
