// Reading and writing finite automata.
#include <string.h>

#include "core/notation/write.h"
#include "tests/support/reading.h"
#include "tests/support/regular_generate.h"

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

static void reads_each_layout(void **state) {
    static const char *const same = "δ a b\n-> p q -\n*q q p";
    const GoodText cases[] = {
        {"a b", "| δ | a | b |\n|:--|---|---|\n| → **p** | `q` | |\n| \\*q | q | p |", same},
        {"a b", "| | a | b |\n|-|-|-|\n|->p|q||\n|*q|q|p|", same},
        {"a b", "start: p\naccept: q\np, a -> q.\nq, a -> q.\nq, b -> p.", same},
        {"a", "start: no-a\nF: no-a\nno-a -> no-a (a)", "δ a\n->*no-a no-a"},
        {"a b", "sep=;\n;a;b;;\n;;;;\n\"->p\";\"q\";;;\n*q;q;p;;", same},
        {"a b", ",,a,b\n->,p,q,\n*,q,q,p", same},
        {"a b", "a,b\n>p,q,\nq*,q,p", same},
        {"a b", "\ta\tb\n->p\tq\t\n*q\tq\tp", same},
        {"a b", "\t\ta\tb\n->p\tq\t\t-\n*q\t\tq\tp", same},
        {"a b", "State,a,b,Accepting\n->p,q,,no\nq,q,p,yes", same},
        {"a b", "    | a b\n----+----\n->p | q -\n *q | q p", same},
        {"a b",
         "\\begin{tabular}{c|cc}\n & a & b \\\\ \\hline\n$\\to p$ & $\\{q\\}$ & $\\emptyset$ "
         "\\\\\n$*q$ & q & p\n\\end{tabular}",
         same},
        {"a b", "a b\np q -\nq q p\nSTART = p\nFinal states: {q}", same},
        {"a b", "A B\n->p q -\n*q q p", same, "read as the symbol `a`"},
        {"a b", "a b\n->p Q -\n*q q p", same, "read as the state `q`"},
        {"0 1", "Question 1\nδ 0 1\n->*p p p", "δ 0 1\n->*p p p", "title"},
        {"0 1", "X 0 1\n0 0 1\n1 1 0\nstart: 0\nF: 1", "δ 0 1\n-> 0 0 1\n*1 1 0"},
        {"0 1", "start: 0\nF: 1\n0 1 1\n1 0 0", "δ 0 1\n-> 0 - 1\n*1 0 -"},
        {"a b", "start: p\naccept: q\np a q\nq, a -> q\nq-b->p", same},
        {"a b", "My DFA\nstart: p\naccept: q\np -> q (a)\nq -> q: a\n(q, b) -> p", same, "title"},
        {"a b", "M = (Q, Σ, δ, p, {q})\nδ(p,a) = q, δ(q,a) = {q}\nδ(q, b) = p", same},
        {"a b", "q0 = p\nF = {q}\nδ = {(p,a,q), (q,a,q), (q,b,p)}", same},
        {"( )", "start: p\nF: p\nδ(p, () = p\np, ) -> p", "δ ( )\n->*p p p"},
        {"a b", "\"\",\"a\",\"b\"\n\"->p\",\"q\",\"\"\n\"*q\",\"q\",\"p\"", same},
        {"a", "start: p\nF: p\np a p\nP a p", "δ a\n->*p p\nP p", "look alike"},
        {"a", "start: p\naccept: p, z\np a p", "δ a\n->*p p\n*z -", "no move leads"},
    };
    check_good_texts(*state, MODEL_AUTOMATON, cases, COUNT_OF(cases));
}

static void reads_transposed_tables(void **state) {
    static const char *const same = "δ a b\n-> p q -\n*q q p";
    const GoodText cases[] = {
        {"a b", "-> p * q\na q q\nb - p", same, "a column for each state"},
        {"a b", "My DFA\nδ ->p *q\nb - p\na {q} {q}", same, "a column for each state"},
        {"a b", "| | → p | *q |\n|--|--|--|\n| a | q | q |\n| b | | p |", same, "each state"},
        {"a b", "start: p\nF: q\ninput,p,q\na,q,q\nb,,p", same, "each state"},
        {"0 1", "->0 *1\n0 1 1\n1 0 0", "δ 0 1\n-> 0 1 0\n*1 1 0", "each state"},
        {"0 1", "start: 0\nF: 1\nδ 0 1\n0 1 1\n1 0 0", "δ 0 1\n-> 0 1 1\n*1 0 0"},
        {"0 1", "My DFA\nstart: 0\nF: 1\n0 0 1\n1 1 0", "δ 0 1\n-> 0 1 -\n*1 - 0", "title"},
    };
    check_good_texts(*state, MODEL_AUTOMATON, cases, COUNT_OF(cases));
}

static void renames_states_that_would_not_read_back(void **state) {
    static const char *const names[] = {"q*", "p->", "\"q\"", "a b", ""};
    for (size_t i = 0; i < COUNT_OF(names); i++) {
        Nfa *nfa = nfa_new(*state, 1);
        nfa_add_state(*state, nfa, (State){.name = names[i], .start = true});
        nfa_finish(*state, nfa);
        assert_non_null(strstr(automaton_text(*state, spaced_alphabet(*state, "a"), nfa), "q0"));
    }
}

static void refuses_doubtful_lists(void **state) {
    static const BadText cases[] = {
        {"a b", "start: p\np c q\nq a p\nq b p", 2, 3, "`c` is not in the alphabet"},
        {"a b", "start: p\np, a -> q\nq -> p", 3, 1, "as a move"},
        {"a b", "start: p\np, a -> q r", 2, 9, "not a state"},
        {"a b", "start: p\np, a -> p/1", 2, 9, "not a state"},
        {"a b", "accept: p\np, a -> p", 1, 1, "start state"},
        {"a", "a\n->ab AB\nAb ab", 2, 6, "look alike"},
        {"a b", ",a,b\n->p,p\n*q,q,q", 2, 1, "1 cell"},
    };
    check_bad_texts(*state, MODEL_AUTOMATON, cases, COUNT_OF(cases));
}

static const char *const labels[] = {"a", "b", "ε"};

static uint32_t column_of(Edge edge) {
    return edge.symbol == EPSILON ? 2 : edge.symbol;
}

static void print_table(Work *work, Text *text, const Nfa *nfa, const char *gap) {
    text_addf(work, text, "δ%sa%sb%sε\n", gap, gap, gap);
    for (uint32_t from = 0; from < nfa->states.count; from++) {
        text_addf(work, text, "q%u", from);
        for (uint32_t column = 0; column < COUNT_OF(labels); column++) {
            text_addf(work, text, "%s{", gap);
            for (uint32_t i = nfa->first_edge[from]; i < nfa->first_edge[from + 1]; i++) {
                if (column_of(nfa->edges.items[i]) == column) {
                    text_addf(work, text, "q%u,", nfa->edges.items[i].to);
                }
            }
            text_add(work, text, "}");
        }
        text_add(work, text, "\n");
    }
}

// Each form is what stands before the state, the label and the target.
static void print_list(Work *work, Text *text, const Nfa *nfa, const char *const *form) {
    for (uint32_t i = 0; i < nfa->edges.count; i++) {
        Edge edge = nfa->edges.items[i];
        text_addf(work, text, "%sq%u%s%s%sq%u\n", form[0], edge.from, form[1],
                  labels[column_of(edge)], form[2], edge.to);
    }
}

static const char *printed(Work *work, const Nfa *nfa, uint32_t style) {
    static const char *const gaps[] = {" ", "\t", ",", ";", " | ", " & "};
    static const char *const forms[][3] = {{"", " ", " "},      {"", ", ", " -> "},
                                           {"", " --", "--> "}, {"δ(", ", ", ") = "},
                                           {"", ",", ","},      {"", ", '(", ")' → "}};
    Text text = {0};
    for (uint32_t i = 0; i < nfa->states.count; i++) {
        State state = nfa->states.items[i];
        text_addf(work, &text, "%s: q%u\n", state.start ? "start" : "states", i);
        text_addf(work, &text, "%s: q%u\n", state.accepting ? "accept" : "states", i);
    }
    if (style % 2) {
        print_table(work, &text, nfa, gaps[style / 2 % COUNT_OF(gaps)]);
    } else {
        print_list(work, &text, nfa, forms[style / 2 % COUNT_OF(forms)]);
    }
    return text_string(&text);
}

static void reads_back_random_automata(void **state) {
    Work *work = *state;
    Random random = {1};
    Words words = all_words_up_to(work, 2, 5);
    for (uint32_t round = 0; round < 600; round++) {
        const Nfa *nfa = random_nfa(work, &random, 2, 1 + round % 5);
        bool started = false;
        for (uint32_t i = 0; i < nfa->states.count; i++) {
            started |= nfa->states.items[i].start;
        }
        Messages messages = {0};
        const char *text = printed(work, nfa, round);
        Reading reading = read_text(work, spaced_alphabet(work, "a b"), text, 0, &messages);
        if ((reading.status == READ_OK) != started) {
            fail_msg("%s", text);
        }
        for (uint32_t i = 0; i < words.count && started; i++) {
            if (nfa_accepts(work, nfa, words.items[i]) !=
                nfa_accepts(work, reading.model->automaton, words.items[i])) {
                fail_msg("%s", text);
            }
        }
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {TEST(reads_each_form),
                                       TEST(places_each_error),
                                       TEST(reads_each_layout),
                                       TEST(reads_transposed_tables),
                                       TEST(renames_states_that_would_not_read_back),
                                       TEST(refuses_doubtful_lists),
                                       TEST(reads_back_random_automata)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
