// Reading and writing grammars.
#include "tests/support/reading.h"

static void reads_each_form(void **state) {
    static const GoodText cases[] = {
        {"a b", "S → a S b\nS --> λ", "S -> aSb | ε"},
        {"a b", "S ::= a\n  | b // more", "S -> a | b"},
        {"a b", "S -> aS |", "S -> aS | ε", "empty alternative"},
        {"( ) * +", "S -> (S) | S*S | +", "S -> (S) | S*S | +"},
        {"0 1", "S -> 0S1 | 01", "S -> 0S1 | 01"},
        {"a |", "S -> '|' \"a\"", "S -> '|'a"},
        {"a b", "S' -> aS\nS -> S'b", "start: S'\nS' -> a S\nS -> S' b"},
        {"x", "Expr -> xExprE\nE -> Epsilon", "start: Expr\nExpr -> x Expr E\nE -> ε"},
        {"a", "<a list> ::= a<a list> | a", "start: <a list>\n<a list> -> a <a list> | a"},
        {"a b", "B -> b\nS -> aB", "S -> aB\nB -> b", "start symbol"},
        {"a b", "S -> a\nT -> bS\nStart = T", "start: T\nT -> bS\nS -> a"},
        {"a b", "S -> aC | b", "S -> aC | b\nC -> ∅", "`C` has no rule"},
        {"0 1", "S0 -> S\nS -> 1", "start: S0\nS0 -> S\nS -> 1", "one nonterminal"},
        {"a b", "S -> XaXb\nXa -> a\nXb -> b", "S -> Xa Xb\nXa -> a\nXb -> b"},
    };
    check_good_texts(*state, MODEL_GRAMMAR, cases, COUNT_OF(cases));
}

static void keeps_longer_left_sides(void **state) {
    static const GoodText cases[] = {
        {"0 1", "S -> 1\n0S -> 00S", "S -> 1\n0 S -> 0 0 S"},
        {"b c", "S -> cB\ncB -> Bc", "S -> cB\nB -> ∅\nc B -> B c"},
        {"a", "S -> Ba\nBa -> aB", "S -> Ba\nB -> ∅\nB a -> a B"},
        {"a b", "S -> AB\nAB -> BA\nA -> a\nB -> b", "S -> AB\nA -> a\nB -> b\nA B -> B A"},
        {"a", "S -> CB\nCB -> BC\naB -> a", "S -> CB\nC -> ∅\nB -> ∅\nC B -> B C\na B -> a"},
    };
    check_good_texts(*state, MODEL_GRAMMAR, cases, COUNT_OF(cases));
}

static void places_each_error(void **state) {
    static const BadText cases[] = {
        {"a b", "S -> aB\nB  b\nB -> a", 2, 1, "no arrow"},
        {"a b", "S = aSb | ε", 1, 1, "no arrow"},
        {"a b", "S → aSc", 1, 7, "`c` is not in the alphabet"},
        {"a b", "S -> aB B -> b", 1, 11, "second arrow"},
        {"a b", "S -> a\n -> b", 2, 2, "no left side"},
        {"a b", "S -> a\nS | T -> b", 2, 1, "cannot hold"},
        {"a b", "start: T\nS -> a", 1, 8, "`T` has no rule"},
        {"a b", "aS -> b", 1, 1, "no start symbol"},
    };
    check_bad_texts(*state, MODEL_GRAMMAR, cases, COUNT_OF(cases));
}

int main(void) {
    const struct CMUnitTest tests[] = {TEST(reads_each_form), TEST(keeps_longer_left_sides),
                                       TEST(places_each_error)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
