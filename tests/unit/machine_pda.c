// Pushdown automata: the grammar and the search against a plain oracle, and the reader.
#include <string.h>

#include "core/base/hash.h"
#include "core/judge/language.h"
#include "core/notation/write.h"
#include "tests/support/judging.h"
#include "tests/support/reading.h"

enum { STATES = 3, LONGEST = 4, HEIGHT = 9, MACHINES = 200, MOST_CONFIGURATIONS = 300 };

// A stack over two symbols is the bits of a number below its leading 1, the top lowest.
typedef struct {
    uint32_t state;
    uint32_t read;
    uint32_t stack;
} Place;

static uint32_t push_bits(uint32_t stack, Word word) {
    for (uint32_t i = word.length; i-- > 0;) {
        stack = (2 * stack) + word.symbols[i];
    }
    return stack;
}

static bool apply(const PdaMove *move, Word word, Place *at) {
    uint32_t below = at->stack >> move->pop.length;
    bool reads = move->read.length == 0 ||
                 (at->read < word.length && word.symbols[at->read] == move->read.symbols[0]);
    if (move->from != at->state || !reads || !below || push_bits(below, move->pop) != at->stack) {
        return false;
    }
    *at = (Place){move->to, at->read + move->read.length, push_bits(below, move->push)};
    return true;
}

// Tries every configuration whose stack is lower than HEIGHT.
static Membership oracle(Work *work, const Pda *pda, Word word) {
    bool *seen = NEW_ARRAY(work, bool, (uint64_t)STATES *(LONGEST + 1) << HEIGHT);
    VEC(Place) todo = {0};
    VEC_PUSH(work, todo, (Place){0, 0, push_bits(1, pda->stack)});
    Membership found = MEMBER_NO;
    while (todo.count > 0) {
        Place at = todo.items[--todo.count];
        bool final = pda->states[at.state].accepting;
        const bool ways[] = {false, final, at.stack == 1, final && at.stack == 1};
        if (at.read == word.length && ways[pda->acceptance]) {
            return MEMBER_YES;
        }
        for (uint32_t i = 0; i < pda->moves.count; i++) {
            Place next = at;
            if (!apply(&pda->moves.items[i], word, &next)) {
                continue;
            }
            uint32_t index = (((next.stack * STATES) + next.state) * (LONGEST + 1)) + next.read;
            if (next.stack >> HEIGHT) {
                found = MEMBER_UNKNOWN;
            } else if (!seen[index]) {
                seen[index] = true;
                VEC_PUSH(work, todo, next);
            }
        }
    }
    return found;
}

static Word bits_word(Work *work, uint32_t bits, uint32_t length) {
    Symbol *symbols = NEW_ARRAY(work, Symbol, length);
    for (uint32_t i = 0; i < length; i++) {
        symbols[i] = (bits >> i) & 1U;
    }
    return (Word){symbols, length};
}

static Word random_short_word(Work *work, Random *random, uint32_t longest) {
    uint32_t length = random_below(random, longest + 1);
    return bits_word(work, (uint32_t)random_next(random), length);
}

static const Pda *random_pda(Work *work, Random *random) {
    static const State states[STATES] = {
        {.name = "p", .start = true}, {.name = "q"}, {.name = "r", .accepting = true}};
    static const char *const stacks[] = {"A Z", "Z0 Z", "# $", "( )", "a b"};
    Pda *pda = NEW(work, Pda);
    *pda = (Pda){.symbol_count = 2, .states = states, .state_count = STATES};
    pda->stack_alphabet = spaced_alphabet(work, stacks[random_below(random, COUNT_OF(stacks))]);
    pda->stack = random_short_word(work, random, 2);
    pda->acceptance = (Acceptance)(ACCEPT_FINAL + random_below(random, 3));
    for (uint32_t count = 3 + random_below(random, 7); count > 0; count--) {
        PdaMove move = {.from = random_below(random, STATES)};
        move.to = random_below(random, STATES);
        move.read = random_short_word(work, random, 1);
        move.pop = random_short_word(work, random, 2);
        move.push = random_short_word(work, random, 2 + (count % 2));
        VEC_PUSH(work, pda->moves, move);
    }
    return pda;
}

static void grammar_and_search_agree_with_the_oracle(void **state) {
    Work *work = *state;
    Random random = {1};
    uint32_t counts[MEMBER_UNKNOWN + 1] = {0};
    for (uint32_t i = 0; i < MACHINES; i++) {
        WorkMark mark = work_mark(work);
        Model model = {.kind = MODEL_PDA, .pda = random_pda(work, &random)};
        const Language *language = language_of_model(work, spaced_alphabet(work, "a b"), &model);
        for (uint32_t length = 0; length <= LONGEST; length++) {
            for (uint32_t bits = 0; bits < 1U << length; bits++) {
                Word word = bits_word(work, bits, length);
                Membership expected = oracle(work, model.pda, word);
                Membership found = language_has(work, language, word);
                counts[expected]++;
                assert_true(expected == MEMBER_UNKNOWN || found == expected);
                PdaRun run = pda_run(work, model.pda, word, MOST_CONFIGURATIONS);
                assert_true(run.accepted == (found == MEMBER_YES) ||
                            (!run.accepted && !run.exhaustive));
            }
        }
        work_release(work, mark);
    }
    assert_true(counts[MEMBER_YES] > MACHINES && counts[MEMBER_NO] > MACHINES);
}

static const char *rewritten(Work *work, const Alphabet *alphabet, const char *text,
                             unsigned expected) {
    Messages messages = {0};
    Reading reading = read_text(work, alphabet, text, expected, &messages);
    if (reading.status != READ_OK || reading.model->kind != MODEL_PDA) {
        fail_msg("not read as a PDA:\n%s", text);
        return "";
    }
    return pda_text(work, alphabet, reading.model->pda);
}

static void what_is_written_reads_back(void **state) {
    Work *work = *state;
    Random random = {2};
    for (uint32_t i = 0; i < MACHINES; i++) {
        const Alphabet *alphabet = spaced_alphabet(work, i % 2 ? "a b" : "( )");
        const char *text = pda_text(work, alphabet, random_pda(work, &random));
        assert_string_equal(rewritten(work, alphabet, text, 0), text);
    }
}

static void reads_each_way_of_writing_a_move(void **state) {
    static const char *const cases[][2] = {
        {"δ(p, a, Z) = {(q, AZ), (p, ε)}", "p, a, Z -> q, AZ\np, a, Z -> p, ε"},
        {"δ(p,(,Z) = {(q,(Z),(p,))}", "p, (, Z -> q, (Z\np, (, Z -> p, )"},
        {"(p, a, Z) → (q, AZ)", "p, a, Z -> q, AZ"},
        {"((p, a, Z), (q, AZ))", "p, a, Z -> q, AZ"},
        {"1. p a Z -> q A Z", "p, a, Z -> q, AZ"},
        {"p, a, Z -> q, AZ | p, λ", "p, a, Z -> q, AZ\np, a, Z -> p, ε"},
        {"p -> q: a, Z -> AZ", "p, a, Z -> q, AZ"},
        {"p→q: a, ε → $; b, $ → ε", "p, a, ε -> q, $\np, b, $ -> q, ε"},
        {"p -> q: a,Z/AZ, b,A/ε", "p, a, Z -> q, AZ\np, b, A -> q, ε"},
        {"p -> q (a, Z; AZ)", "p, a, Z -> q, AZ"},
        {"p --a,Z/AZ--> q", "p, a, Z -> q, AZ"},
        {"p -a, Z -> AZ-> q", "p, a, Z -> q, AZ"},
        {"p, , AZ -> q, eps", "p, ε, AZ -> q, ε"},
        {"p, a, # -> q, A# # keep it", "p, a, # -> q, A#"},
        {"p, a, Z -> q, AZ # A", "p, a, Z -> q, AZ"},
        {"p, a, Z₀ -> q, 0Z_0", "p, a, Z0 -> q, 0 Z0"},
        {"p, a, bottom -> q, Abottom", "p, a, bottom -> q, A bottom"},
    };
    Work *work = *state;
    const Alphabet *alphabet = spaced_alphabet(work, "a b (");
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        const char *text = string_format(work, "Sheet two\nstart: p\naccept: q\n%s", cases[i][0]);
        const char *moves = strstr(rewritten(work, alphabet, text, 0), "stack: ε\n");
        assert_string_equal(moves, string_format(work, "stack: ε\n%s\n", cases[i][1]));
    }
}

static void several_labels_and_targets_stay_a_finite_automaton(void **state) {
    Messages messages = {0};
    Reading reading =
        read_text(*state, spaced_alphabet(*state, "a b"), "start: p\naccept: q\np, a, b -> p, q",
                  KIND_BIT(MODEL_AUTOMATON), &messages);
    assert_int_equal(reading.model->kind, MODEL_AUTOMATON);
}

#define MOVES "start: p\np, a, ε -> p, A\np, ε, ε -> q, ε\nq, b, A -> q, ε\nq, ε, Z -> f, ε\n"

static void gives_each_verdict_and_reason(void **state) {
    static const struct {
        const char *keys;
        const char *answer;
        Verdict verdict;
        bool review;
        const char *says;
    } cases[] = {
        {"", MOVES "accept: f\nstack: Z", VERDICT_CORRECT, false, "Your PDA"},
        {"", MOVES "M = (Q, Σ, Γ, δ, p, Z, {f})", VERDICT_CORRECT, false, "Your PDA"},
        {"", MOVES "accept: f", VERDICT_INCORRECT, true, "pops `Z`, but nothing puts"},
        {"", MOVES "stack: Z", VERDICT_INCORRECT, true, "if it accepts by empty stack"},
        {"", MOVES "stack: Z\naccept by: empty stack", VERDICT_CORRECT, false, "Your PDA"},
        {"accept_by: final", MOVES "stack: Z\naccept by: empty", VERDICT_INCORRECT, true,
         "must be by final state"},
        {"", MOVES "stack: Z\naccept: f\nq, b, Z -> q, Z", VERDICT_INCORRECT, false,
         "p [Z] -ε→ q [Z] -b→ q [Z] -ε→ f [] (accepting)"},
        {"", MOVES "stack: Z\nq, b -> f", VERDICT_INVALID, false, "cannot be read as a move"},
        {"require: [deterministic]", MOVES "stack: Z\naccept: f", VERDICT_INCORRECT, false,
         "`p, a, ε -> p, A` and `p, ε, ε -> q, ε`"},
    };
    Work *work = *state;
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        const char *keys = string_format(
            work, "type: pda\nalphabet: [a, b]\nreference: {grammar: 'S -> aSb | ε'}\n%s",
            cases[i].keys);
        Result result = judge_text(work, question_from(work, keys), cases[i].answer);
        const char *feedback = feedback_of(work, &result);
        if (result.verdict != cases[i].verdict || result.review != cases[i].review ||
            !strstr(feedback, cases[i].says)) {
            fail_msg("case %zu:\n%s", i, feedback);
        }
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {
        TEST(grammar_and_search_agree_with_the_oracle),
        TEST(what_is_written_reads_back),
        TEST(reads_each_way_of_writing_a_move),
        TEST(several_labels_and_targets_stay_a_finite_automaton),
        TEST(gives_each_verdict_and_reason),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
