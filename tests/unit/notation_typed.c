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
        {"a b", "a b\n->p q p\nq q p\nq is accepting", same},
        {"a b", "a b\np q p\nq q p\nThe start state is p.\nState q is a final state", same},
        {"a b", "-> p\n* q\np a q\np b p\nq a q\nq b p", same},
        {"a b", "a b\n->p q p\n*q q p\n(* = accepting, -> = start)", same},
        {"a b", "State | Input a | Input b\n->p | q | p\n*q | q | p", same},
        {"a b", "state a b accept\n->p q p no\nq q p yes", same},
        {"a b", "a | b | state\nq | p | ->p\nq | p | *q", same},
        {"a b", "a b\n->p q p (nothing yet)\n*q q p", same, "remark"},
        {"a", "start: p\nF: p\np, a -> p (keeps looping)", "δ a\n->*p p", "remark"},
        {"a", "start: p\nF: p\np on a goes to p", "δ a\n->*p p"},
        {"a b", "start: p\nF: p\np, a/b -> p", "δ a b\n->*p p p", "each of"},
        {"a b", "start: p\nF: p\np -Σ-> p", "δ a b\n->*p p p", "each of"},
        {"a b", "State Input a Input b\np (initial) q p\nq q p (accepting)", same},
        {"a", "start: p\nF: p\n$p \\xrightarrow{a} p$", "δ a\n->*p p"},
        {"a", "start: Q\naccept: F\nQ: a->F\nF: a->Q", "δ a\n-> Q F\n*F Q"},
        {"a", "a\n->*p final\nfinal p", "δ a\n->*p final\nfinal p"},
        {"a b", "a b\n->p q p\n*q q p\nAda Lovelace", same, "a name"},
        {"a b", "a b\n->p q p\n*q q p\nName: Émile van Dijk, 20231234", same, "a name"},
        {"a b", "a b\n->p q p\n*q q p\nIt accepts words that end in a.", same, "explanation"},
        {"a b", "a b\n->p q p\nq q p\nThe state q accepts.", same},
        {"a b", "a b\np q p\nq q p\np is the start state and q is the final state.", same},
        {"a b", "a b\n->p q p\n*q q p\nq means that the last was a.", same, "explanation"},
        {"a b", "a b\n->p q p\n(q) q p", same, "an accepting state"},
        {"a b", "a b\nStart p q p\nq q p <- final", same},
        {"a b", "a b\np q p <- start\nq (F) q p", same},
        {"a", "initial_state: p\nfinal_states: [p]\np goes to p on a", "δ a\n->*p p"},
        {"a", "I = {p}\nF = {p}\nΔ = {(p,a,p)}", "δ a\n->*p p"},
        {"a b", "a b\n-p q p\n+q q p", same, "a start state"},
        {"a b", "a b\n→ p q p\n← q q p", same},
        {"a b", "a b\n🡪𝑝 𝑞 𝑝\n((q)) q p", same},
        {"a b", "δ,a,b\n->p,q,p\nq,q,p\nFinal,q,", same},
        {"a b", "δ|a|b|Meaning\n->p|q|p|no a\n*q|q|p|an a", same, "passed over"},
        {"a b", "* start: p\n* accept: q\n* p a q\n* p b p\n* q a q\n* q b p", same},
        {"a", "1. Start state (q0): p\n2. F = {p}\n| From | On | To |\n| p | a | p |",
         "δ a\n->*p p", "title"},
        {"0 1", "start: 0\nF: 0\n| M | 0 | 1 |\n| 0 | 1 | 0 |\n| 1 | 0 | 1 |",
         "δ 0 1\n->*0 1 0\n1 0 1"},
        {"a", "start: p\nF: p\n\\delta(p, a) &= p \\\\", "δ a\n->*p p"},
        {"a", "a\n↔ p q\nq none", "δ a\n->*p q\nq -"},
        {"a", "a\n->p (q)\n(q) p", "δ a\n-> p (q)\n(q) p", "accepting"},
        {"a", "Both states are accepting\na\n->p q\nq p", "δ a\n->*p q\n*q p", "every state"},
    };
    check_good_texts(*state, MODEL_AUTOMATON, cases, COUNT_OF(cases));
}

static void reads_typed_declarations(void **state) {
    static const char *const last = "δ a\n-> p q\n*q p";
    static const char *const both = "δ a\n->*p q\n*q p";
    const GoodText cases[] = {
        {"a", "Start: p Accept: q", last},
        {"a", "Q = {p, q}; s = p  Final states: F = {q}", last},
        {"a", "start: p, accept: p, q", both},
        {"a", "start: ->p\naccept: * p, *q", both},
        {"a", "start: 'p'\naccept: ['q']", last},
        {"a", "start:\n p\naccept:\n p, q\ntransitions:", both},
        {"a", "start p\naccept p and q", both},
        {"a", "start: p (also accepting)\naccept: q (final state)", both},
        {"a", "start: state p\naccept: (q) only", last},
        {"a", "start: p\nF = {p} ∪ {q}", both},
        {"a", "start: p\naccept: q (odd length)", last, "remark"},
        {"a", "start: p\naccept: all states", both, "every state"},
        {"a", "Q = {p, q}\nstart: p\nF = Q", both, "every state"},
        {"a", "start: p\nF = Q", last, "the state `q`"},
        {"a", "start: p\nF = Q \\ {p}", last, "every state but"},
        {"a", "start: p\naccept: all except p", last, "every state but"},
        {"a", "start: p\naccept: none", "δ a\n-> p q\nq p", "accepting"},
        {"a", "start: p\naccept:", "δ a\n-> p q\nq p", "accepting"},
        {"a", "δ: Q × Σ → Q\nstart == p\nF = {q}", last},
    };
    static const char *const bodies[] = {"p a q\nq a p", "δ a\np q\nq p"};
    for (size_t i = 0; i < COUNT_OF(cases) * COUNT_OF(bodies); i++) {
        GoodText whole = cases[i / COUNT_OF(bodies)];
        whole.text = string_format(*state, "%s\n%s", whole.text, bodies[i % COUNT_OF(bodies)]);
        check_good_texts(*state, MODEL_AUTOMATON, &whole, 1);
    }
}

static void keeps_a_start_state_that_is_described(void **state) {
    Messages messages = {0};
    const char *text = "start: q0 = even\nF: q0\nq0 a q0";
    const Nfa *nfa =
        read_text(*state, spaced_alphabet(*state, "a"), text, 0, &messages).model->automaton;
    assert_true(nfa_accepts(*state, nfa, (Word){0}));
}

static void reads_several_targets_however_parted(void **state) {
    static const char *const same = "δ a\n-> p {p,q}\n*q -";
    const GoodText cases[] = {
        {"a", "start: p\nF: q\np, a -> p | q", same},
        {"a", "start: p\nF: q\np a p;q", same},
        {"a", "start: p\nF: q\np, a -> p or q", same},
        {"a", "start: p\nF: q\nδ(p, a) -> [p, q]", same},
        {"a", "a\n->p (p,q)\n*q []", same},
        {"a", "start: p+\nF: p+q\np+ a p+q", "δ a\n-> p+ p+q\n*p+q -"},
        {"a", "start: [p]\nF: [p,q]\n[p] a [p,q]", "δ a\n-> [p] [p,q]\n*[p,q] -"},
        {"a", "start: p\nF: q\np, e -> q", "δ a ε\n-> p - q\n*q - -", "empty word"},
        {"a", "start: p\nF: q\np, empty -> q", "δ a ε\n-> p - q\n*q - -", "empty word"},
    };
    check_good_texts(*state, MODEL_AUTOMATON, cases, COUNT_OF(cases));
}

static void refuses_what_may_matter(void **state) {
    static const BadText cases[] = {
        {"a", "start: p\nwinning: p\np, a -> p", 2, 1, "cannot be read"},
        {"a b", "start: p\nF: p\np, a -> p, b->p", 3, 9, "not a state"},
        {"a b", "a b\n->p p p (not accepting)", 2, 9, "3 cells"},
        {"a", "start: p\nF: q, not p\np a q", 2, 7, "not the name"},
        {"a", "start: p\nF: p-q\np a q", 2, 4, "not the name"},
        {"a", "start: p\nF: all but r\np a q", 2, 12, "not the name"},
        {"a", "start: p\nδ(p, a) = {p, q", 2, 11, "not a state"},
        {"a b", "p, a -> p\na b\n->*p - p", 1, 1, "outside the table"},
        {"a b", "a b\nstart p q\np p q\n*q q q", 2, 1, "start state"},
        {"a b", "a b\n->*p p Dead\nDead Trap", 3, 1, "1 cell"},
        {"a b", "a b\n->*p p p\nDead Dead", 3, 1, "1 cell"},
        {"a b", "a b\n->*p p p\nTrap: Dead", 3, 1, "1 cell"},
        {"a b c d", "start: p\np, e -> p", 2, 4, "not in the alphabet"},
    };
    check_bad_texts(*state, MODEL_AUTOMATON, cases, COUNT_OF(cases));
}

static void reads_typed_regexes(void **state) {
    static const GoodText cases[] = {
        {"a b", "1. ab*", "ab*", "number"},
        {"a b", "(a) b*", "ab*", "part of the expression"},
        {"a b", "a) ab*", "ab*", "number"},
        {"a b", "The regex is ab*", "ab*"},
        {"a b", "a or b", "a|b", "union"},
        {"a b", "a u b", "a|b", "union"},
        {"a b", "a|e", "a|ε", "empty word"},
        {"a b", "ab* (one then many)", "ab*", "remark"},
        {"a b", "- $ab^*$ .", "ab*"},
        {"a b", "ab*\nAda Lovelace", "ab*", "a name"},
        {"a b", "**Question 1**\nab*", "ab*", "title"},
        {"a b", "**Answer:** `ab*`", "ab*", "title"},
        {"a b", "Q2. 〖𝑎𝑏〗^∗", "(ab)*", "title"},
        {"a b", "\\verb!ab*!", "ab*"},
        {"a b", "One a and then bs: ab*", "ab*", "title"},
        {"a b", "\\begin{equation}\n\\boxed{ab^*}\n\\end{equation}", "ab*"},
        {"0 1", "1) 01*", "01*", "number"},
        {"0 1", "1. 01*", "101*", "part of the expression"},
        {"0 1", "0*1\nIt ends in 1", "0*1", "explanation"},
    };
    check_good_texts(*state, MODEL_REGEX, cases, COUNT_OF(cases));
}

static void reads_typed_grammars(void **state) {
    static const GoodText cases[] = {
        {"a b", "S -> e", "S -> ε", "empty word"},
        {"a b", "S -> a or b", "S -> a | b", "bar"},
        {"a b", "S -> a/b", "S -> a | b", "bar"},
        {"a b", "S -> a (base case)", "S -> a", "remark"},
        {"a b", "start T\nT -> a", "start: T\nT -> a"},
        {"a b", "T -> a\nwhere T is the start symbol", "start: T\nT -> a"},
        {"a b", "S -> a\nS => aS => aa", "S -> a", "derivation"},
        {"a b", "S -> a, and S -> b", "S -> a | b"},
        {"a b", "S \\to \\mathbf{a}", "S -> a"},
        {"a b", "2031-03-12\nS -> a", "S -> a", "title"},
        {"a b", "S -> a\nThis makes one a.", "S -> a", "explanation"},
    };
    check_good_texts(*state, MODEL_GRAMMAR, cases, COUNT_OF(cases));
}

static void reads_equations_where_a_grammar_is_asked(void **state) {
    Messages messages = {0};
    Reading reading = read_text(*state, spaced_alphabet(*state, "a b"), "S = aSb | A\nA = a",
                                KIND_BIT(MODEL_GRAMMAR), &messages);
    assert_int_equal(reading.status, READ_OK);
    assert_int_equal(reading.model->grammar->rules.count, 3);
    assert_int_equal(messages.count, 1);
}

int main(void) {
    const struct CMUnitTest tests[] = {TEST(reads_typed_automata),
                                       TEST(reads_typed_declarations),
                                       TEST(keeps_a_start_state_that_is_described),
                                       TEST(reads_several_targets_however_parted),
                                       TEST(refuses_what_may_matter),
                                       TEST(reads_typed_regexes),
                                       TEST(reads_typed_grammars),
                                       TEST(reads_equations_where_a_grammar_is_asked)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
