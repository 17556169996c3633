// Machines, grammars and working as students write them: each is read as it was meant, or refused
// with its cause, or flagged for a person.
#include <string.h>

#include "tests/support/judging.h"
#include "tests/support/reading.h"

typedef enum { RIGHT, WRONG, FLAGGED, INVALID, INVALID_FLAGGED, PERSON } Fate;

typedef struct {
    const char *answer;
    Fate fate;
    const char *says; // part of the feedback, or NULL
} Case;

static void check_cases(Work *work, const char *keys, const Case *cases) {
    static const Verdict verdicts[] = {VERDICT_CORRECT, VERDICT_INCORRECT, VERDICT_INCORRECT,
                                       VERDICT_INVALID, VERDICT_INVALID,   VERDICT_UNDECIDED};
    const Question *question =
        question_from(work, string_format(work, "alphabet: [a, b]\n%s", keys));
    uint32_t failures = 0;
    for (const Case *row = cases; row->answer; row++) {
        Result result = judge_text(work, question, row->answer);
        const char *feedback = feedback_of(work, &result);
        if (result.verdict != verdicts[row->fate] ||
            result.review != (row->fate == FLAGGED || row->fate >= INVALID_FLAGGED) ||
            (row->says && !strstr(feedback, row->says))) {
            print_error("%s\nis %s%s: %.400s\n", row->answer, verdict_name(result.verdict),
                        result.review ? " and flagged" : "", feedback);
            failures++;
        }
    }
    assert_int_equal(failures, 0);
}

#define CHECK(keys, ...) check_cases(*state, keys, (const Case[]){__VA_ARGS__, {NULL}})

static void names_that_look_alike(void **state) {
    CHECK("type: dfa\nreference: {regex: aa}",
          {"start: q0\naccept: qA\nq0, a -> qa\nqa, a -> qA", RIGHT, "two states"},
          {"start: s\naccept: S\ns a t\nt a S", RIGHT},
          {"start: s\naccept: f\ns b F\ns a t\nt a f", RIGHT},
          {"start: q0\naccept: q2\nQ0 a q1\nQ1 a q2", RIGHT, "the state `Q1`"},
          {"start: s\naccept: f\ns a qo\nq0 a f", RIGHT, "the state `q0`"},
          {"start: s\naccept: f\ns a t\nt a f\ns b T", FLAGGED, "were two states"},
          {"a b\n->s t T\nt f -\n*f - -", FLAGGED, "were two states"},
          {"start: s\naccept: f\nS b x\ns b x\nS a t\nt a f", FLAGGED, "were one state"});
}

#define PQ "start: p\naccept: q\n"
#define LAST_A "a b\n->p q p\n*q q p\n"

static void automata_that_a_person_can_read(void **state) {
    CHECK("type: dfa\nreference: {regex: '(a|b)*a'}",
          {LAST_A "The state p accepts as well.", WRONG}, {LAST_A "Every state accepts.", WRONG},
          {PQ "p a q\np b p\nq a q\nThe machine moves from q to p on b.", PERSON, "These words"},
          {"digraph {\np -> q [label=a]\n}", PERSON, "a drawing"},
          {"a b\n->(p) q p\n((q)) q p", RIGHT}, {"a b\n->(p) q p\n(q) q p", WRONG},
          {"a b\n->(p) q p\nq q p\naccept: q", FLAGGED, "meant nothing"},
          {LAST_A "Cheers!", INVALID_FLAGGED, "left out"},
          {"a b\np q p\n*q q p", INVALID_FLAGGED, "its first state"},
          {"a b\np q q\n*q q p", INVALID, "start state"},
          {PQ "p:\n a -> q\n b -> p\nq:\n a -> q\n b -> p", INVALID_FLAGGED, "were moves"},
          {PQ "p -b-> p -a-> q -a-> q -b-> p", INVALID_FLAGGED, "were moves"},
          {PQ "p: {a: q, b: p}\nq: {a: q, b: p}", INVALID_FLAGGED, "were moves"},
          {PQ "p + a = q\np + b = q", INVALID});
    CHECK("type: dfa\nreference: {regex: a}",
          {"a b\n->p q x\n*q x x", INVALID_FLAGGED, "without a row"});
}

static void expressions_that_a_person_can_read(void **state) {
    CHECK("type: regex\nreference: {regex: 'a*b*'}", {"a*\nb*", INVALID_FLAGGED, "one expression"},
          {"b*\na*", INVALID}, {"I think that a* b* will do.", INVALID_FLAGGED, "only `a* b*`"},
          {"A*B*", INVALID_FLAGGED, "like symbols"}, {"a*c*", INVALID},
          {"The complement of\na*b*", INVALID_FLAGGED}, {"a*b*\nThis is then starred.", PERSON});
    CHECK("type: regex\nreference: {regex: 'a*|b*'}", {"a*\nb*", INVALID_FLAGGED, "alternatives"},
          {"a*\n b*", FLAGGED, "an alternative"}, {"a*, b*", INVALID_FLAGGED, "union"});
}

#define ENDS_IN_B "type: tm\nreference: {regex: '(a|b)*b'}\n"
#define PF "start: p\naccept: f\n"
#define SCAN "p, a -> p, a, R\np, b -> p, b, R\n"
#define BACK "p, _ -> q, _, L\nq, b -> f, b, R\n"

static void turing_moves(void **state) {
    CHECK(ENDS_IN_B, {PF "p -> p: a, b -> R\np -> q: _ -> L\nq -> f: b -> R", RIGHT},
          {PF "p -> p: a -> R; b -> b, R\n" BACK, RIGHT},
          {PF "p -> p: a/a, R, b/b, R\np -_/_,L-> q\nq -> f: b; b, R", RIGHT},
          {PF "p,a -> p,R,a\np,b -> p,R,b\np,_ -> q,L,_\nq,b -> f,R,b", RIGHT, "the next state"},
          {PF "p,a -> a,p,R\np,b -> b,p,R\np,_ -> _,q,L\nq,b -> b,f,R", RIGHT, "the next state"},
          {"start: 0\naccept: 2\n0 a a r 0\n0 b b r 0\n0 _ _ l 1\n1 b b r 2", RIGHT},
          {PF "1. p, a -> P, a, R.\n$\\delta(p, b) = [p, b, R]$\n" BACK, RIGHT, "the state `p`"},
          {PF "p, !_ -> p, ~, R (skip the word)\n" BACK, RIGHT, "a remark"},
          {PF SCAN "p, ε -> q, ε, L\nq, 'b' -> f, b, R", RIGHT},
          {"start: p\naccept: Q\n" SCAN "p, _ -> q, _, L\nq, b -> Q, b, R", RIGHT},
          {"Sheet four\n" PF SCAN BACK, RIGHT, "a title"},
          {PF SCAN BACK "q, a -> r", INVALID_FLAGGED, "cannot be read as a move"},
          {PF SCAN BACK "q -> r: a ->", INVALID_FLAGGED, "cannot be read as a move"},
          {PF SCAN BACK "q -> r: a -> a, R, b", INVALID_FLAGGED, "cannot be read as a move"},
          {PF SCAN BACK "q, a, a -> r, a, a, R, R", INVALID_FLAGGED, "but the first reads 1"});
}

static void turing_conventions(void **state) {
    CHECK(
        ENDS_IN_B, {PF "blank: 'B'\n" SCAN "p, B -> q, B, L\nq, b -> f, b, R", RIGHT},
        {PF SCAN "p, # -> q, #, L\nq, b -> f, b, R", FLAGGED, "`#` were the blank"},
        {PF "p,a -> p,B,R\np,b -> p,b,R\np,B -> q,B,L\nq,b -> f,b,R", FLAGGED, "`B` were"},
        {PF "p, a -> p, ε, R\np, b -> p, ε, R\n" BACK, FLAGGED, "`ε` kept the symbol"},
        {PF "p, a -> p, ε, R\np, b -> p, ε, R\np, _ -> f, _, L", WRONG},
        {"start: R\naccept: S\nR,a -> a,R,R\nR,b -> b,R,R\nR,_ -> _,L,L\nL,b -> b,R,S", FLAGGED,
         "ended in its next state"},
        {"start: R\naccept: S\nR,a -> a,R,R\nR,b -> b,R,R\nR,_ -> _,L,L\nL,b -> b,S,R", RIGHT},
        {PF "halt: f, r\n" SCAN BACK "q, a -> r, a, R", RIGHT},
        {PF "reject: QR\n" SCAN BACK "qr, a -> qr, a, R\nqR, a -> qR, a, R", INVALID_FLAGGED,
         "several states"},
        {"start: p\nhalt: f\n" SCAN BACK, RIGHT},
        {"start: p\n" SCAN "p, _ -> q, _, L\nq, b -> q_accept, b, R", RIGHT, "an accepting state"},
        {"start: p\n" SCAN BACK, WRONG, "No state is marked as accepting"},
        {"accept: f\n" SCAN BACK, INVALID, "start state"},
        {PF SCAN "p, _ -> f, _, L\nf, a -> r, a, R\nf, _ -> r, _, R", FLAGGED, "had to halt"},
        {"start: s\naccept: f\ns, _ -> p, _, R\n" SCAN BACK, FLAGGED, "a blank before the word"},
        {"start: s\naccept: f\ntape: leading-blank\ns, _ -> p, _, R\n" SCAN BACK, RIGHT},
        {"start: p\naccept by: halt\nreject: r\n" SCAN BACK "q,a -> r,a,R\nq,_ -> r,_,R", RIGHT});
    CHECK(ENDS_IN_B "tape: two-way\naccept_by: final",
          {PF "tape: one-way\n" SCAN BACK, RIGHT, "the question says otherwise"},
          {PF "accept by: halt\n" SCAN BACK, RIGHT, "the question says otherwise"},
          {"start: s\naccept: f\ns, _ -> p, _, R\n" SCAN BACK, WRONG});
}

#define BUMPS "start: s\naccept: f\ns, a -> p, a, L\ns, b -> p, b, L\n" SCAN BACK

static void the_left_end_of_a_tape(void **state) {
    CHECK(ENDS_IN_B, {BUMPS, FLAGGED, "stayed put"});
    CHECK(ENDS_IN_B "tape: one-way", {BUMPS, FLAGGED, "stayed put"},
          {PF "p, b -> f, b, L", WRONG, "falls off"});
    CHECK(ENDS_IN_B "tape: one-way-stay", {BUMPS, RIGHT});
    CHECK("type: tm\ntape: one-way\ncomputes: {ab: ab}", {BUMPS, PERSON, "falls off"});
}

static void turing_grids(void **state) {
    CHECK(ENDS_IN_B,
          {"a b _\n-> p (p,a,R) (p, b, R) (q,_,L)\nq - (f,b,R) -\n*f", RIGHT, "the tape symbols"},
          {PF "δ a b B\np p,a,R p,b,R q,B,L\nq — f,b,R —\nf — — —", RIGHT, "the blank"},
          {"| State | a | b | □ |\n|-|-|-|-|\n| →p | p a R | p b R | q □ L |\n| q | | f b R | |\n"
           "| f* | | | |",
           RIGHT},
          {"\ta\tb\tΔ\n->p\tp, R\tp, R\tq, L\nq\t\tf, R\t\naccept: f", RIGHT},
          {PF "Sheet four,,,\nq,a,b,_\np,\"a,R,p\",\"b,R,p\",\"_,L,q\"\nq,,\"b,R,f\",", RIGHT},
          {PF "a b _\np (p,a,R) {(p,b,R), (q,b,S)} ∅\nq - (r,b,R) -\nr - - (f,_,S)", RIGHT},
          {PF "a b _\np (p,a,R) (p,b,R) (q,_,L)\nq (f,b,R) -", INVALID, "cannot be read"},
          {PF "a b _\np (p,a,R) (p,b,R) (q,_,L)\n*", INVALID, "cannot be read"},
          {PF "a b _\np (p,a,R) (p,b,R) (q,_,L)\nq - f -", INVALID, "cannot be read"});
}

static void turing_machines_from_elsewhere(void **state) {
    CHECK(ENDS_IN_B,
          {PF "A B _\np (p,A,R) (p,B,R) (q,_,L)\nq - (f,B,R) -", RIGHT, "the symbol `a`"},
          {PF "p, _ -> q, _, L\np, * -> p, *, R\nq, b -> f, *, *", FLAGGED, "`*` stood for any"},
          {PF "p, _ -> q, _, L\np, * -> p, *, R\nq, * -> f, *, *", WRONG},
          {PF "p,a -> p,a,R\np,b -> p,Y,R\np,_ -> q,_,L\nq,y -> f,y,R", FLAGGED, "the same symbol"},
          {PF SCAN "p, B -> q, B, L\nq, b -> f, b, R\nq, _ -> r, _, R", FLAGGED,
           "`B` were the blank"},
          {"state,a,b,_,,\n->p,\"p,a,R\",\"p,b,R\",\"q,_,L\",,\nq,,\"f,b,R\"\n*f,,,,,", RIGHT},
          {"b;a;_;state\np,b,R;p,a,R;q,_,L;->p\naccept;reject;;q", RIGHT},
          {"b;a;_;state;\np,b,R;p,a,R;q,_,L;->p;\naccept;;;q;p,a,R", INVALID},
          {PF "read,state,next,move,write,note\na,p,p,R,a,skip\nb,,p,R,b,\n_,p,q,L,_,\nb,q,f,R,b,",
           RIGHT},
          {PF "a b _\np aRp bRp _Lq\nq - bRf -", RIGHT},
          {"accept by: halt\na b _\n->p (p,a,R) (p,b,R) (q,_,L)\nq reject - reject", RIGHT},
          {PF "p a R\n" SCAN BACK, INVALID_FLAGGED, "cannot be read"},
          {"start: S\naccept: f\nS a a R S\nS b b R S\nS _ _ L q\nq b b R f", RIGHT},
          {"M = (Q, Σ, Γ, δ, p, #, {f})\np, {a, b} -> p, →\np, # -> q, #, -1\nq, b -> f, b, +1",
           RIGHT},
          {"M = (Q, Σ, Γ, δ, p, f, r)\n•\tδ(p,a) = (p,a,R)  δ(p,b) = (p,b,R)\n\\delta(p, \\Box) &= "
           "(q, \\Box, L) \\\\\nq, b -> f, b, R",
           RIGHT});
    CHECK("type: tm\ncomputes: {ab: bb}",
          {PF "p, a -> p, b, R\np, b -> p, *, R", FLAGGED, "any symbol"},
          {PF "p, a -> p, *, R\np, b -> p, *, R", WRONG});
}

static void a_grid_is_told_from_an_automaton(void **state) {
    const Alphabet *ab = spaced_alphabet(*state, "a b");
    const char *turing = "a _\n->p (p,a,R) (f,_,S)\n*f - -";
    const char *finite = "a b\n->*P {P,Q,R} -\nQ - {P,R,S}\nR - -\nS - -";
    assert_int_equal(read_text(*state, ab, turing, 0, &(Messages){0}).model->kind, MODEL_TM);
    assert_int_equal(read_text(*state, ab, finite, 0, &(Messages){0}).model->kind, MODEL_AUTOMATON);
}

static void queues_and_stacks(void **state) {
    CHECK("type: post\nreference: {regex: 'a*'}",
          {PF "p, a -> p, mark\np, # -> q, _\nq, mark -> q, ε\nq, _ -> f, ε", RIGHT},
          {PF "p, a -> p", INVALID, "cannot be read"},
          {PF "p, a -> p, b\np, b -> f, ε", WRONG, "`p [b#]` ⊢ `f [#]`"});
    CHECK("type: two-stack\nreference: {regex: 'a*'}",
          {PF "machine: two-stack\np, a, ε, ε -> p, XY, ε\np, ε, ε, ε -> f, ε, ε", RIGHT},
          {PF "p, a, ε, ε -> f, XY, Z", WRONG, "p [ε] [ε] [ε]"});
}

#define BALANCED "reference: {grammar: 'S -> aSb | ab'}\n"
#define POPS(e) "p, b, A -> q, " e "\nq, b, A -> q, " e "\n"
#define WITH_Z(e) "p, a, " e " -> p, A\n" POPS(e) "q, ε, Z -> f, Z\n"

static void pushdown_automata(void **state) {
    CHECK("type: pda\n" BALANCED,
          {PF "stack: Z\n" WITH_Z("e"), RIGHT, "`e` was read as the empty word"},
          {PF "stack: Z\n" WITH_Z("_"), RIGHT}, {PF "stack: Z\n" WITH_Z("∅"), RIGHT},
          {PF "stack: Z\n" WITH_Z("-"), RIGHT},
          {PF "stack: Z\np, a, ε -> p, A\n" POPS("e") "q, ε, Z -> f, Z", FLAGGED, "`e` meant"},
          {PF "stack: Z\np,a,ε -> p,e\np,b,e -> q,ε\nq,b,e -> q,ε\nq,ε,Z -> f,Z", RIGHT},
          {PF "stack: _\np, a, ε -> p, A\n" POPS("ε") "q, ε, _ -> f, _", RIGHT},
          {PF "p,a,Z -> p,AZ\np,a,A -> p,AA\n" POPS("ε") "q,ε,Z -> f,Z", FLAGGED, "started as `Z`"},
          {PF "stack: Z (the bottom)\np, a, ε -> p, A (count one)\n" POPS("ε") "q, ε, Z -> f, Z",
           RIGHT, "a remark"},
          {PF "stack: Z\nδ(p,a,ε) = (p,A)\n" POPS("ε") "δ(q,ε,Z) = (f,Z), (stuck, bottom)", RIGHT},
          {PF "stack: Z\np, a, ε -> p, push A\n" POPS("pop"), PERSON, "an instruction"},
          {"M = (Q, Σ, Γ, δ, p, Z, F)\nF = {f}\nstack: {A, Z}\n" WITH_Z("ε"), RIGHT},
          {PF "stack: Z\np a ε p A\n(p, b, A, q, ε)\n" POPS("ε") "q, ε, Z -> f, 'Z'", RIGHT},
          {"start: p\naccept: Q\nstack: Z\np, a, ε -> p, A\n" POPS("ε") "q, ε, Z -> Q, Z", RIGHT},
          {"accept: f\nstack: Z\n" WITH_Z("ε"), INVALID, "start state"});
}

#define PFZ PF "stack: Z\n"
#define ENDING POPS("ε") "q, ε, Z -> f, Z\n"

static void pushdown_automata_from_elsewhere(void **state) {
    CHECK("type: pda\n" BALANCED,
          {PFZ "p,a,Z -> p,ZA\np,a,A -> p,AA\n" ENDING, FLAGGED, "at the right"},
          {PF "p,a,Z -> p,ZA\np,a,A -> p,AA\n" POPS("e") "q,e,Z -> q,e", FLAGGED,
           "`Z`, and it accepted by empty"},
          {PFZ "p,a,Z -> p,ZA\np,a,A -> p,AAA\n" ENDING, WRONG},
          {PFZ "p, a, X -> p, AX\n" ENDING, FLAGGED, "`X` stood for any"},
          {PF "stack: $Z_0$\np, a, ε -> p, A\n" ENDING, FLAGGED, "were the same symbol"},
          {PFZ WITH_Z("E"), FLAGGED, "`E` meant"},
          {PF "The stack starts with Z.\n" WITH_Z("null"), RIGHT},
          {PFZ "δ(p,a,ε) = (p,A) then go to q\n" ENDING, PERSON, "more than stack symbols"},
          {PFZ "p, a, ε -> p, [A]\n" ENDING, PERSON},
          {PFZ "δ(p,a,ε) = (A,p)  δ(p,b,A) = (ε,q)\nδ(q,b,A) = (ε,q)\nδ(q,ε,Z) = (Z,f)", RIGHT,
           "the next state"},
          {PFZ
           "|From|Read|Pop|Push|To|\n|-|-|-|-|-|\n|p|a||A|p|\n|p|b|A||q|\n|q|b|A|ε|q|\n|q||Z|Z|f|",
           RIGHT},
          {PFZ "| p | a | ε | p | A |\n" ENDING, INVALID},
          {PFZ "p to p: a, ε -> A\n" ENDING, RIGHT},
          {PFZ "Δ = {((p,a,e),(p,A)), ((p,b,A),(q,e)), ((q,b,A),(q,e)), ((q,e,Z),(f,e))}", RIGHT});
}

#define REST "p, b -> p/1\nq, a, b -> p/1\n"

static void transducers(void **state) {
    CHECK("type: mealy\nreference: {mealy: \"a b\\n->p q/0 p/1\\nq p/1 p/1\"}",
          {"Ada Lovelace\nstart: p\np, a -> q/0\n" REST, RIGHT, "a title"},
          {"start: p\np, a -> q/0 (first one seen)\n" REST, RIGHT, "a remark"},
          {"start: p\nδ(p, a) = (q/0)\n" REST, RIGHT},
          {"start: p\naccept: q\np, a -> q/'0'\n" REST, RIGHT, "only the outputs count"},
          {"start: p\np, a -> q/0; p, b -> p/1\nq, a, b -> p/1", INVALID, "another move"},
          {"start: p\np, a -> {p, q}/0\n" REST, INVALID, "not one state"},
          {"start: p, q\np, a -> q/0\n" REST, INVALID, "a second start state"},
          {"start: p\nλ(p, a) = 0\n" REST, INVALID, "not listed"},
          {"start: p\np, a -> q/0\nλ(p, a) = 1\n" REST, INVALID, "another output"},
          {"start: p\np, a -> q/0\nq\n" REST, INVALID, "cannot be read"},
          {"state,a,b,\n->p,q/0,p/1,\nq,p/1,p/1,", RIGHT},
          {"b;a;state\np/1;q/0;->p\np/1;p/1;q", RIGHT},
          {",Next,,Output,\nState,a,b,a,b\n->p,q,p,0,1\nq,p,p,1,1", RIGHT},
          {"State\tOutput (b)\tNext (a)\tNext (b)\tOutput (a)\n->p\t1\tq\tp\t0\nq\t1\tp\tp\t1",
           RIGHT},
          {"start: p\nState Input Output Next\np a 0 q\np b 1 p\nq a 1 p\nq b 1 p", RIGHT},
          {"start: p\np, a -> 0/q\np, b -> 1/p\nq, a, b -> 1/p", RIGHT, "the next state"},
          {"Δ = {0, 1}\nstart: p\np, a -> q/0\n" REST, RIGHT},
          {"start: p\np -a|0-> q\n" REST, RIGHT}, {"start: p\np, a -> q / output 0\n" REST, RIGHT},
          {"start: p\np, a -> q/0   first one\n" REST, PERSON, "more than an output"},
          {"a b\n->p q/0 p/1\nq r/1 p/1", INVALID, "`r` has no row"},
          {"a b\n->p q/0 p/1\nq p/1", INVALID, "does not fit"},
          {"a b\n->p/1 q/1 p\nq/0 p p", INVALID, "not that of the state"});
    CHECK("type: moore\nreference: {moore: \"a b\\n->p/0 q p\\nq/1 p q\"}",
          {"start: p\nstate,input,next,output\np,a,q,0\np,b,p,0\nq,a,p,1\nq,b,q,1", RIGHT},
          {"Output,State,a,b,,\n0,->p,q,p,,\n1,q,p,q,,", RIGHT});
}

static void grammars(void **state) {
    CHECK("type: cfg\n" BALANCED, {"S -> aT   T -> Sb | b", RIGHT, "`T` was read as the left side"},
          {"S → aT\tT → Sb\nS → ab\tU  →  a", RIGHT},
          {"S \\to aT & T \\to Sb \\\\\nS \\to ab \\quad T \\to ∅", RIGHT},
          {"S -> aT   T -> Sb\n  | b", INVALID, "any of the rules above"},
          {"S -> aT   T -> b\nT -> b\n  | Sb", RIGHT},
          {"S  ->  aSb  ->  aabb", INVALID, "second arrow"},
          {"S -> a  S  b -> ab", INVALID, "second arrow"}, {"S -> aT  and  T -> Sb | b", RIGHT},
          {"S -> aT\nT - > Sb\nT ↦ b", RIGHT}, {"S ↦ aSb | ab", RIGHT},
          {"1. S -> aT   2. T -> Sb | b", RIGHT}, {"My answer is S \uF0E0 aSb | ab", RIGHT},
          {"(a) **S** -> a**S**b\nRule 2: S -> ab", RIGHT}, {"S,->,aSb\n> S -> ab", RIGHT},
          {"\\begin{array}{l}\n\\(S \\to aSb ~|~ ab\\)\n\\end{array}", RIGHT},
          {"S -> a\nT -> aTb | ab, where T is the start symbol", RIGHT},
          {"S -> aT, and T -> Sb | b", RIGHT},
          {"S ::=\n | aSb\n | ab", FLAGGED, "no empty alternative"},
          {"S -> aSb |\n | ab", FLAGGED, "no empty alternative"}, {"S ->\n aSb | ab", RIGHT},
          {"<S> -> aSb | ab", FLAGGED, "`S` meant `<S>`"},
          {"<S> -> a<s>b | ab", FLAGGED, "`<s>` meant `<S>`"},
          {"<S> -> aTb | ab", WRONG, "`T` has no rule"},
          {"G = (V, T, P, R)\nP -> a\nR -> aRb | ab", RIGHT},
          {string_format(*state, "S%s -> ab", repeated(*state, "x", 200)), PERSON, "the limit"});
}

#define FILLING                                                                                    \
    "type: table-filling\ngiven: {automaton: \"a b\\n->0 2 2\\n*1 3 3\\n2 1 1\\n*3 3 3\"}"
#define LOWER "1  x\n2  x  x\n3  x     x\n   0  1  2\n"

static void filled_tables(void **state) {
    CHECK(
        FILLING, {LOWER, RIGHT, "without a cross"},
        {"0\t\t\t\t\n1\t×\n2\t×\t×\n3\t×\t\t×\n\t0\t1\t2\t3", RIGHT},
        {"|   | 1 | 2 | 3 |\n|-|-|-|-|\n| 0 | X | X | X |\n| 1 | | X | = |\n| 2 | | | X |", RIGHT},
        {"δ,0,1,2,3\n0,-,x0,x1,x0\n1,x0,-,x0,\n2,x1,x0,-,x0\n3,x0,,x0,-", RIGHT},
        {"1 | x\n2 | x x\n3 | x . x\n--+------\n    0 1 2", RIGHT},
        {"Round 1:\n1 x\n2   x\n3 x   x\n  0 1 2\nRound 2:\n" LOWER, RIGHT},
        {LOWER "So 1 and 3 are equivalent.", RIGHT}, {LOWER "none", FLAGGED, "its table counts"},
        {"1  x\n2     x\n3  x     x\n   0  1  2", WRONG, "`2` can be told apart"},
        {"1  x\n2  x  x\n3  x  x  x\n   0  1  2", WRONG, "No word tells"},
        {"1  x\n2  x  x\n3  x    x\n   0  1  2", PERSON, "not in the column"},
        {"1  x\n2  x  x\n3  x  ✓  x\n   0  1  2", PERSON, "may or may not"},
        {"1  0\n2  1  0\n3  0     0\n   0  1  2", PERSON, "may or may not"},
        {"0\n2\n  1 3", RIGHT});
}

static void classes_among_working(void **state) {
    CHECK(FILLING, {"Marked: (0,1), (0,2)\nUnmarked: (1,3)", RIGHT, "read as working"},
          {"Distinguishable pairs:\n(0,1)\n(0,2)\nEquivalent:\n(1,3)", RIGHT},
          {"1 and 3 cannot be told apart", RIGHT}, {"1 and 3 are not distinguishable", RIGHT},
          {"Non-distinguishable: 1, 3", RIGHT}, {"1 and 3 can be told apart", PERSON},
          {"Not equivalent: (1,3)", PERSON}, {"All states are distinguishable.", WRONG},
          {"Distinguishable: none\nEquivalent: (1,3)", RIGHT},
          {"P0 = {0,2} {1,3}\nP1 = {0} {2} {1,3}", RIGHT, "a later round"},
          {"(0,2)\n{0} {2} {1,3}", WRONG},
          {"{0} {2}\nClearly 1 goes with 3", FLAGGED, "this line is a part"}, {"(1,3", RIGHT},
          {"Answer:", INVALID_FLAGGED, "names no states"});
}

static void sets_and_lists(void **state) {
    CHECK("type: first-follow\ngiven: {grammar: \"S -> Ab\\nA -> aA | ε\"}",
          {"X FIRST FOLLOW\nS a, b $\nA a,ε b", RIGHT},
          {"X  FIRST  FOLLOW\nS  a,b $\nA  a,ε  b", FLAGGED, "no cell"},
          {"X FIRST FOLLOW\nS a b $\nA a ε b", INVALID_FLAGGED, "could not be read"},
          {"FIRST(S) = a, b.\nFIRST(A) = a, ε.\nFOLLOW(S) = $\nFOLLOW(A) = b", RIGHT},
          {"FIRST:\nS = {a,b}\nA = {a,ε}\nFOLLOW:\nS = \\{\\$\\}\nA = {b}", RIGHT},
          {"FOLLOW(S) = {$b}", INVALID_FLAGGED, "Nothing can follow"},
          {"FIRST(T) = {a}", INVALID_FLAGGED, "not a symbol"},
          {"I do not know this", INVALID_FLAGGED, "No set"});
    CHECK("type: membership\nwords: ['', a, ab, aba]\nreference: {grammar: 'S -> aSb | ε'}",
          {"ε, yes\na, no\nab, yes\naba, no", RIGHT}, {"In\nε\nab\nOut\na\naba", RIGHT},
          {"a) yes\nb) no\nc) yes\nd) no", RIGHT}, {"Answer: e, (ab)^(1)", RIGHT},
          {"in: yes, no, yes, no", RIGHT});
}

static void derivations(void **state) {
    CHECK("type: derivation\nword: aab\ngiven: {grammar: \"S -> AB\\nA -> aA | a\\nB -> b\"}",
          {"[S] => [A]B => a (A) B => aa[B] => aab ✓", RIGHT},
          {"S => AB (S)\n=> aAB (A)\n=> aaB => aab ∈ L(G)", RIGHT},
          {"S => AB, S -> AB\n=> aAB; A -> aA\n=> aaB, by A -> a\n=> aab", RIGHT},
          {"S \\overset{1}{\\Rightarrow} AB \\Rightarrow^{2} aAB =>_l aaB =>rm aab", RIGHT},
          {"Ada Lovelace\n=> AB => aAB => aaB => aab", RIGHT, "a remark"},
          {"Just some words", INVALID_FLAGGED, "No derivation"});
}

static void doubtful_lists(void **state) {
    CHECK("type: choice\ncorrect: [A, B, C]\noptions: [one, two, three, four]",
          {"A-C", FLAGGED, "in between"}, {"A to C", FLAGGED}, {"A-B", WRONG}, {"A/B/C", RIGHT},
          {"T T T F", RIGHT, "in order"}, {"yes\nyes\nyes\nno", RIGHT}, {"T, F, T, F", WRONG},
          {"T T T", INVALID});
    CHECK("type: choice\ncorrect: A\noptions: ['True', 'False']", {"T F", WRONG}, {"T/F", WRONG},
          {"Yes, True", INVALID_FLAGGED});
    CHECK("type: words\ninside: 2\nreference: {grammar: 'S -> aSb | ε'}",
          {"aa bb, ab", FLAGGED, "its blanks"}, {"a^2 b^2 a^3 b^3", FLAGGED},
          {"a^3 b^2\nab", WRONG});
}

static void forms_and_limits_of_machines(void **state) {
    CHECK(ENDS_IN_B "require: [deterministic]",
          {PF "p, !_ -> p, ~, R\np, a -> q, a, R\n" BACK, WRONG, "!□ → ~, R"},
          {PF "p, ~ -> p, ~, R\n" BACK, WRONG, "~ → ~, R"}, {PF SCAN SCAN BACK, RIGHT});
    Text moves = {0};
    for (uint32_t i = 0; i < 300; i++) {
        text_addf(*state, &moves, "q, x%u -> q, a, R\n", i);
    }
    CHECK(ENDS_IN_B,
          {string_format(*state, PF SCAN BACK "%s", text_string(&moves)), PERSON, "limit"});
}

int main(void) {
    const struct CMUnitTest tests[] = {
        TEST(names_that_look_alike),
        TEST(automata_that_a_person_can_read),
        TEST(expressions_that_a_person_can_read),
        TEST(turing_moves),
        TEST(turing_conventions),
        TEST(the_left_end_of_a_tape),
        TEST(turing_grids),
        TEST(turing_machines_from_elsewhere),
        TEST(a_grid_is_told_from_an_automaton),
        TEST(queues_and_stacks),
        TEST(pushdown_automata),
        TEST(pushdown_automata_from_elsewhere),
        TEST(transducers),
        TEST(grammars),
        TEST(filled_tables),
        TEST(classes_among_working),
        TEST(sets_and_lists),
        TEST(derivations),
        TEST(doubtful_lists),
        TEST(forms_and_limits_of_machines),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
