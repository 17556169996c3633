// Answers as students type them, with words around them.
#include "tests/support/reading.h"

static void reads_typed_automata(void **state) {
    static const char *const same = "δ a b\n-> p q p\n*q q p";
    const GoodText cases[] = {
        {"a b", "start: p\naccept: q\np a q\np b p\nq a q\nq b p", same},
        {"a b", "start p\naccept q\np a q\np b p\nq a q\nq b p", same},
        {"a b", "a b\np q p\nq q p\nStart state is p\nFinal - q", same},
        {"a b", "start: p\naccept: q\np: a->q, b->p\nq: a -> q; b -> p", same},
        {"a b", "starting state: p\nend: q\n1. p a q\n2. p b p\n3) q a q\n4) q b p", same},
        {"a", "start: p\nF: p\np -> a -> p", "δ a\n->*p p"},
        {"a", "start: Q\naccept: F\nQ: a->F\nF: a->Q", "δ a\n-> Q F\n*F Q"},
        {"a", "a\n->*p final\nfinal p", "δ a\n->*p final\nfinal p"},
        {"a b", "a b\n->p q p\n*q q p\nIt accepts words that end in a.", same, "explanation"},
    };
    check_good_texts(*state, MODEL_AUTOMATON, cases, COUNT_OF(cases));
}

static void refuses_what_may_matter(void **state) {
    static const BadText cases[] = {
        {"a", "start: p\nwinning: p\np, a -> p", 2, 1, "cannot be read"},
        {"a b", "start: p\nF: p\np, a -> p, b->p", 3, 9, "not a state"},
        {"a b", "start: p\np, a -> p\nThe final state is p", 3, 11, "not a state"},
    };
    check_bad_texts(*state, MODEL_AUTOMATON, cases, COUNT_OF(cases));
}

static void reads_typed_regexes(void **state) {
    static const GoodText cases[] = {
        {"a b", "1. ab*", "ab*", "number"},
        {"a b", "(a) b*", "ab*", "part of the expression"},
        {"0 1", "1) 01*", "01*", "number"},
        {"0 1", "1. 01*", "101*", "part of the expression"},
        {"0 1", "0*1\nIt ends in 1", "0*1", "explanation"},
    };
    check_good_texts(*state, MODEL_REGEX, cases, COUNT_OF(cases));
}

static void reads_typed_grammars(void **state) {
    static const GoodText cases[] = {
        {"a b", "2031-03-12\nS -> a", "S -> a", "title"},
        {"a b", "S -> a\nThis makes one a.", "S -> a", "explanation"},
    };
    check_good_texts(*state, MODEL_GRAMMAR, cases, COUNT_OF(cases));
}

int main(void) {
    const struct CMUnitTest tests[] = {TEST(reads_typed_automata), TEST(refuses_what_may_matter),
                                       TEST(reads_typed_regexes), TEST(reads_typed_grammars)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
