// The working questions on given automata: typed answers, and their marks and feedback.
#include <string.h>

#include "tests/support/judging.h"
#include "tests/support/test.h"

#define AB "alphabet: [a, b]\nscoring: partial\nstep: 0.1\n"
#define SUBSETS(table) "type: subset-construction\n" AB "given: {automaton: \"" table "\"}\n"
#define REMOVAL(table) "type: epsilon-removal\n" AB "given: {automaton: \"" table "\"}\n"
#define FILLING(table) "type: table-filling\n" AB "given: {automaton: \"" table "\"}\n"
#define PRODUCT(operation)                                                                         \
    "type: product\n" AB "operation: " operation "\ngiven: [{automaton: \"a b\\n->*p p -\"}, "     \
    "{automaton: \"a b\\n->x y x\\n*y x y\"}]\n"
#define SIMULATION(from, to)                                                                       \
    "type: simulation\n" AB "from: {automaton: \"" from "\"}\nto: {automaton: \"" to "\"}\n"

#define GUESS SUBSETS("a b\\n->q0 q0,q1 -\\n*q1 - q1")
#define SKIP "a b ε\\n->s - - t\\nt u - -\\nu - u v\\n*v - - -"
#define TWINS FILLING("a b\\n->A B C\\n*B D D\\n*C D D\\n*D D D\\nU B B")
#define LOOP "a b\\n->0 1 -\\n*1 - 0"
#define DUMPED "a b\\n->*0 0 1\\n1 1 1"
#define ONLY_A "a b\\n->*A A -"
#define FORK "a b\\n->P Q,R -\\n*Q - P\\nR - P"

typedef struct {
    const char *question;
    const char *answer;
    Verdict verdict;
    Marks score;
    const char *says; // part of the feedback, or NULL
} Case;

#define RIGHT VERDICT_CORRECT, 10000
#define WRONG VERDICT_INCORRECT

static const Case CASES[] = {
    {GUESS, "a b\n->{q0} {q1,q0} {}\n*{q0, q1} {q0,q1} {q1}\n*{q1} - {q1}", RIGHT},
    {GUESS, "a b\n->q0 q0q1 ∅\n*q1q0 q01 q1\n*q1 ∅ q1\n∅ ∅ ∅", RIGHT},
    {GUESS, "a b\n->[0] [0,1] D\n*[0,1] 10 1\n*1 D [1]\nD D D", RIGHT},
    {GUESS,
     "start: {q0}\naccept: {q0,q1}, {q1}\n{q0} a {q0,q1}\n{q0,q1} a {q0,q1}\n"
     "{q0,q1} b {q1}\n{q1} b {q1}",
     RIGHT},
    {GUESS, "a b\n->0 01 -\n*01 01 01\n*1 - 1", WRONG, 9000, "row `01`, column `b`"},
    {GUESS, "a b\n->0 01 -\n01 01 1\n*1 - 1", WRONG, 9000, "`01` should be accepting"},
    {GUESS, "a b\n->0 01 -\n*01 01 1", WRONG, 8000, "`1` has no moves"},
    {GUESS, "a b\n->A B -\n*B B C\n*C - C", WRONG, 0, "a person will look"},
    {GUESS, "a b\n->q1 q0 -\n*q0 q0 q2\n*q2 - q2", WRONG, 0, "a person will look"},
    {SUBSETS("a b\\n->q0 q0,q1 q0\\n*q1 - -"), "a b\n->q0 q1 q0\n*q1 q1 q0", WRONG, 5700,
     "a person will look"},
    {GUESS, "a b\n->0 01 -\n->*01 01 1\n*1 - 1", WRONG, 9000, "should not be a start state"},
    {GUESS, "a b\n->0 01 ∅\n*01 01 1\n*1 ∅ 1\n∅ 0 ∅", WRONG, 9000, "leads nowhere else"},
    {GUESS, "start: 0\naccept: 01, 1\n0 a 01\n0 a 1\n01 a 01\n01 b 1\n1 b 1", WRONG, 9000},
    {GUESS, "a(a|b)*", WRONG, 0, "regular expression"},
    {SUBSETS("a b\\n->1 1,2 12\\n2 - -\\n*12 - -"), "a b\n->1 12 {12}\n12 12 {12}\n*{12} - -",
     RIGHT},
    {SUBSETS(SKIP), "a b\n->st uv -\n*uv - uv", RIGHT},
    {SUBSETS(SKIP), "a b\n->s u -\n*u - u", RIGHT},
    {SUBSETS(SKIP), "a b\n->s uv -\n*uv - uv", RIGHT},
    {SUBSETS(SKIP), "a b\n->s u -\nu - u", WRONG, 8600, "`u` should be accepting"},
    {REMOVAL(SKIP), "a b\n->s u -\n*u - u", RIGHT},
    {REMOVAL(SKIP), "a b\n->s u,v -\nt u,v -\nu - u,v\n*v - -", RIGHT},
    {REMOVAL(SKIP), "a b\n->s - -\n->t u,v -\nu - u,v\n*v - -", RIGHT},
    {REMOVAL(SKIP), "a b\n->s u t\n*u - u\nt u -", WRONG, 8600, "It has `t`"},
    {REMOVAL(SKIP), "a b ε\n->s u - -\n*u - u v\n*v - - -", WRONG, 8600, "empty move"},
    {REMOVAL(SKIP), "a b\n->s u,D -\n*u - u\nD D D", WRONG, 8600, "dump state beside"},
    {REMOVAL(SKIP), "a b\n->s uv -\n*uv - uv", WRONG, 2900, "not one of the given states"},
    {PRODUCT("intersection"), "a b\n->px py -\n*py px -", RIGHT},
    {PRODUCT("intersection"), "a b\n->xp yp -\n*yp xp -", RIGHT},
    {PRODUCT("intersection"), "a b\n->px py (∅,∅)\n*py px (∅,∅)\n(∅,∅) (∅,∅) (∅,∅)", RIGHT},
    {PRODUCT("intersection"), "a b\n->px py dx\n*py px dy\ndx dy dx\ndy dx dy", WRONG, 4300,
     "a person will look"},
    {PRODUCT("intersection"), "a b\n->px py px\n*py px -", WRONG, 8600, "first automaton"},
    {PRODUCT("intersection"), "a b\n->(p,x) (p,y) (∅,x)\n*(p, y) (p,x) dump\n(∅,x) - (∅,x)", RIGHT},
    {PRODUCT("intersection"), "a b\n->px py -\n*py py -", WRONG, 8600, "second automaton"},
    {PRODUCT("difference"), "a b\n->*px py -\npy px -", RIGHT},
    {PRODUCT("union"), "a b\n->*px py (-,x)\n*py px (-,y)\n(-,x) (-,y) (-,x)\n*(-,y) (-,x) (-,y)",
     RIGHT},
    {PRODUCT("union"), "a b\n->*px py -\n*py px -", WRONG, 3800, "lacks a pair"},
    {GUESS, "a b\n->A={q0} B -\n*B={q0,q1} B C\n*C={q1} - C", RIGHT},
    {GUESS, "a b\n->A B -\n*B B F\n*F - F\nwhere A = {q0}, B = {q0,q1} and F = {q1}.", RIGHT},
    {GUESS, "Key:\nA: {q0}\nB: {q0,q1}\nC: {q1}\na b\n->A B -\n*B B C\n*C - C", RIGHT},
    {GUESS, "a b\n->A B -\n*B B B\nA = {q0}\nB = {q0,q1}", WRONG, 6000, "row `B={q0,q1}`"},
    {TWINS, "We merge B with C and C with D.\nSo the result has 2 states", RIGHT},
    {TWINS, "Equivalent: (B,C), (C,D). All other pairs are distinguishable.", RIGHT},
    {TWINS, "0-equivalence: {A} {B,C,D}\nRound 1: no change", RIGHT},
    {TWINS, "(B,C), (C,D)\nPerhaps A and B are the same", RIGHT, "may be wrong if this line"},
    {GUESS, "a b\n->A B -\n*B B C\n*C - C\n(A = q0, B = q0q1, C = q1)", RIGHT},
    {TWINS, "A,U B,C", WRONG, 3300, "form several classes"},
    {TWINS, "(B,C), (D,C)", RIGHT},
    {TWINS, "- (B,C)\n- (D,C)\nNo other pairs.", RIGHT},
    {FILLING("a b\\n->0 1 2\\n1 2 2\\n*2 3 3\\n*3 2 2"), "{0, 1, {2,3}}", RIGHT},
    {FILLING("a b\\n->0 1 2\\n1 2 2\\n*2 3 3\\n*3 2 2"), "{2,3}, 0, 1", RIGHT},
    {SIMULATION(LOOP, FORK), "0 ~ P and 1 ~ Q", RIGHT},
    {TWINS, "{{A}, {B, C, D}}", RIGHT},
    {TWINS, "Question 2\nClasses: {A,U} {B,C,D}", RIGHT},
    {TWINS, "B ~ C, C ≡ D", RIGHT},
    {TWINS, "States B, C and D are equivalent.", RIGHT},
    {TWINS, "BC, BD, CD", RIGHT},
    {TWINS, "P0 = {A,U} {B} {C,D}\nP1 = {A} {B,C,D}", RIGHT, "taken for working"},
    {TWINS, "P0 = {A} {B,C,D}\nP1 = {A} {B} {C,D}", WRONG, 5000, "`B` and `C`"},
    {TWINS, "(A,B) (B,C) (C,D)\n{A} {B,C,D}", WRONG, 5000, "`A` and `B`"},
    {FILLING(DUMPED), "(1, dump)", RIGHT},
    {FILLING(DUMPED), "(0, ∅)", WRONG, 0, "`0` and `∅` can be told apart"},
    {TWINS, "{A} {U} {B,C,D}", WRONG, 6700, "`A` and `U`"},
    {TWINS, "(B,C)", WRONG, 5000, "`B` and `D`"},
    {TWINS, "{A,B,C,D}", WRONG, 5000, "empty word"},
    {TWINS, "None.", WRONG, 0},
    {TWINS, "(B,Z)", VERDICT_INVALID, 0, "`Z` is not a given state"},
    {TWINS, "none\n(B,C)", VERDICT_INVALID},
    {FILLING(LOOP), "There are no such pairs.", RIGHT},
    {FILLING(LOOP), "{0} {1}", RIGHT},
    {FILLING("a b\\n->{0} {0,1} {1}\\n*{0,1} {1} {1}\\n*{1} {1} {1}"), "({0, 1}, {1})", RIGHT},
    {SIMULATION(LOOP, FORK), "R = {(0,P), (1,Q)}", RIGHT},
    {SIMULATION(LOOP, FORK), "0 -> P\n1 -> Q", RIGHT},
    {SIMULATION(LOOP, FORK), "0P, 1Q", RIGHT},
    {SIMULATION(LOOP, FORK), "(0,P)", WRONG, 5000, "that you pair with `1`"},
    {SIMULATION(LOOP, FORK), "(1,Q)", WRONG, 5000, "start state"},
    {SIMULATION(LOOP, FORK), "(0,P) (1,Q) (1,R)", WRONG, 5000, "`1` accepts"},
    {SIMULATION(LOOP, FORK), "(0,P) (0,Q) (0,R) (1,P) (1,Q) (1,R)", WRONG, 0},
    {SIMULATION(LOOP, FORK), "none", WRONG, 0},
    {SIMULATION(DUMPED, ONLY_A), "(0,A), (1,dump), (∅,A)", RIGHT},
    {SIMULATION(DUMPED, ONLY_A), "none", RIGHT},
    {SIMULATION(DUMPED, ONLY_A), "(0,A), (0,A)", WRONG, 5000, "no move on that symbol."},
    {SIMULATION(DUMPED, ONLY_A), "(0,A), (1,∅), (0,∅)", WRONG, 5000, "`∅` does not"},
    {SIMULATION(LOOP, FORK), "(P,0)", VERDICT_INVALID, 0, "first automaton"},
    {SIMULATION(LOOP, "a b\\n->*Z Z -"), "No simulation exists, as (1,Z) fails.", RIGHT},
    {SIMULATION(LOOP, "a b\\n->*Z Z -"), "(0,Z), (1,Z)", WRONG, 0, "no move on that symbol."},
};

static void typed_answers_get_their_marks(void **state) {
    Work *work = *state;
    uint32_t failures = 0;
    for (size_t i = 0; i < COUNT_OF(CASES); i++) {
        const Case *row = &CASES[i];
        Result result = judge_text(work, question_from(work, row->question), row->answer);
        const char *feedback = feedback_of(work, &result);
        if (result.verdict != row->verdict || result.score != row->score ||
            (row->says && !strstr(feedback, row->says))) {
            print_error("%s\nearns %d:\n%s\n", row->answer, (int)result.score, feedback);
            failures++;
        }
    }
    assert_int_equal(failures, 0);
}

static void a_slip_carried_forward_costs_once_and_padding_earns_nothing(void **state) {
    Work *work = *state;
    const Question *question = question_from(work, SUBSETS("a b\\n->0 0,1 0\\n1 2 -\\n*2 - 2"));
    const char *slip = "a b\n->0 01 0\n01 02 0\n*02 01 02\n";
    Result result = judge_text(work, question, slip);
    assert_null(strstr(feedback_of(work, &result), "faults"));
    assert_int_equal(result.messages.items[0].span.line, 3);
    assert_int_equal(result.messages.items[0].span.column, 4);
    const char *padded = string_format(work, "%s1 2 -\n*2 - 2\n*12 2 2\n", slip);
    assert_int_equal(judge_text(work, question, padded).score, result.score);
}

static void a_copy_of_the_given_automaton_is_not_flagged(void **state) {
    Work *work = *state;
    const char *copy = "start: q0\naccept: q1\nq0 a q0\nq0 a q1\nq1 b q1";
    assert_false(judge_text(work, question_from(work, GUESS), copy).review);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        TEST(typed_answers_get_their_marks),
        TEST(a_copy_of_the_given_automaton_is_not_flagged),
        TEST(a_slip_carried_forward_costs_once_and_padding_earns_nothing),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
