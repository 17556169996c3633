// Reading and writing transition tables.
#include "tests/support/reading.h"

static void reads_each_form(void **state) {
    static const GoodText cases[] = {
        {"a b", "a b\n->p q -\n*q q p", "δ a b\n-> p q -\n*q q p"},
        {"a b", "State\tb\ta\n* → p\tp\t—", "δ a b\n->*p - p"},
        {"a", "a eps\n>p {p, q} ∅\n>@q {} p,q", "δ a ε\n-> p {p,q} -\n->*q - {p,q}"},
        {"a", "a\n->q₀ q_1\n*q_{1} q0", "δ a\n-> q0 q1\n*q1 q0"},
        {"0 1", "0 1\n->0 00 0\n*00 - -", "δ 0 1\n-> 0 00 0\n*00 - -"},
        {"a", "a\n->{0,1} {1, 0}\n*∅ {}", "δ a\n-> {0,1} {0,1}\n*∅ ∅"},
        {"a", "a\n->*(p,x) (p, x)", "δ a\n->*(p,x) (p,x)"},
        {"( )", "( )\n->*p p -", "δ ( )\n->*p p -"},
        {"* >", "* >\n->*p p -", "δ * >\n->*p p -"},
        {"a", "a\n->p p", "δ a\n-> p p", "accepting"},
        {"a b", "a\n->*p p", "δ a b\n->*p p -", "no column for `b`"},
    };
    check_good_texts(*state, MODEL_AUTOMATON, cases, COUNT_OF(cases));
}

static void places_each_error(void **state) {
    static const BadText cases[] = {
        {"a b", "a b\np p p\n*q q q", 2, 1, "start state"},
        {"a b", "a b\n→p p {p,x}", 2, 9, "`x` has no row"},
        {"a b", "δ a b\n->p p\nq q q", 2, 1, "1 cell"},
        {"a b", "a b\n->p p p p", 2, 9, "3 cells"},
        {"a b", "a c\n->p p p", 1, 3, "`c` is not in the alphabet"},
        {"a b", "c b\n->p p p", 1, 1, "`c` is not in the alphabet"},
        {"a b", "a a\n->p p p", 1, 3, "two columns"},
        {"a b", "a b\n->p p p\n*p p p", 3, 2, "on line 2"},
        {"a b", "a b\n->p {p,p p", 2, 5, "never closed"},
        {"a b", "->p p q\n*q q q", 1, 1, "line of symbols"},
        {"a b", "a b\n->p p p\n*", 3, 1, "names no state"},
    };
    check_bad_texts(*state, MODEL_AUTOMATON, cases, COUNT_OF(cases));
}

int main(void) {
    const struct CMUnitTest tests[] = {TEST(reads_each_form), TEST(places_each_error)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
