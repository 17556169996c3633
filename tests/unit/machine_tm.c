// Turing, Post and two-stack machines: the search against a plain simulation, and their marking.
#include <string.h>

#include "core/base/hash.h"
#include "tests/support/judging.h"
#include "tests/support/test.h"

enum { STATES = 4, MOVES = 9, DEPTH = 9, MIDDLE = 16 };

typedef struct {
    uint32_t from, read, to, write;
    int shift;
} Plain;

typedef struct {
    TapeKind kind;
    uint8_t cells[2 * MIDDLE];
} PlainTape;

// Whether some run reaches the last state within `depth` moves.
static bool oracle(const Plain *moves, PlainTape tape, int head, uint32_t state, int depth) {
    if (head < MIDDLE && tape.kind != TAPE_TWO_WAY) {
        return tape.kind == TAPE_ONE_WAY_STAY && oracle(moves, tape, MIDDLE, state, depth);
    }
    bool found = state == STATES - 1;
    for (const Plain *move = moves; !found && depth > 0 && move < moves + MOVES; move++) {
        if (move->from == state && move->read == tape.cells[head]) {
            PlainTape next = tape;
            next.cells[head] = (uint8_t)move->write;
            found = oracle(moves, next, head + move->shift, move->to, depth - 1);
        }
    }
    return found;
}

static const char *random_machine(Work *work, Random *random, bool choices, Plain *moves) {
    Text text = {0};
    text_add(work, &text, "start: q0\naccept: q3\n");
    for (uint32_t i = 0; i < MOVES; i++) {
        Plain *move = &moves[i];
        *move = (Plain){i / 3, choices && i % 3 == 0 ? random_below(random, 3) : i % 3};
        move->to = random_below(random, STATES);
        move->write = random_below(random, 3);
        move->shift = (int)random_below(random, 3) - 1;
        text_addf(work, &text, "q%u, %c -> q%u, %c, %c\n", move->from, "_ab"[move->read],
                  move -> to, "_ab"[move->write], "LSR"[move->shift + 1]);
    }
    return text_string(&text);
}

static void search_agrees_with_the_oracle(void **state) {
    Work *work = *state;
    const Question *question =
        question_from(work, "type: tm\nalphabet: [a, b]\ncomputes: {a: a}\n");
    Random random = {7};
    for (uint32_t round = 0; round < 480; round++) {
        Plain moves[MOVES];
        Source source = {random_machine(work, &random, round % 2, moves)};
        ReadOptions options = question->notation;
        options.tape = (TapeKind)(TAPE_TWO_WAY + round / 4 % 4);
        const Model *model = read_model(work, &source, &options, &(Messages){0}).model;
        assert_non_null(model);
        Symbol symbols[3];
        PlainTape tape = {options.tape};
        for (uint32_t i = 0; i < round % 4; i++) {
            symbols[i] = random_below(&random, 2);
            tape.cells[MIDDLE + i + (tape.kind == TAPE_LEADING_BLANK)] = (uint8_t)(symbols[i] + 1);
        }
        TmRun run = tm_run(work, model->tm, (Word){symbols, round % 4}, (TmWatch){0});
        assert_int_equal(run.end == END_ACCEPTS && run.steps <= DEPTH,
                         oracle(moves, tape, MIDDLE, 0, DEPTH));
    }
}

static void expect(Work *work, const char *keys, const char *moves, Verdict verdict) {
    const Question *question =
        question_from(work, string_format(work, "alphabet: [a, b]\n%s", keys));
    Result result =
        judge_text(work, question, string_format(work, "start: p\naccept: f\n%s", moves));
    if (result.verdict != verdict) {
        fail_msg("%s\n%s", moves, feedback_of(work, &result));
    }
}

static void every_layout_is_read(void **state) {
    static const char *const layouts[] = {
        "p, a -> p, a, R\np, _ -> f, _, S",
        "δ(p, a) = (p, a, R)\nδ(p, □) = (f, □, L)",
        "p -> p: a/a, R\np -> f: ⊔ -> ⊔, R",
        "state read next write move\np a p a R\np B f B R",
        "blank: #\nreject: r\np, a -> p, R\np, b -> r, R\np, # -> f, #, R",
        "p, a, _ -> p, a, R, a, R\np, _, _ -> f, _, S, _, S",
        "p, a, _ -> p, a, a, R, R\np, _, _ -> f, _, _, S, S",
        "δ(p, a) = {(p, a, R), (q, a, S)}\np, _ -> f, _, S",
    };
    for (size_t i = 0; i < COUNT_OF(layouts); i++) {
        expect(*state, "type: tm\nreference: {regex: 'a*'}\n", layouts[i], VERDICT_CORRECT);
    }
}

static void a_loop_rejects_and_a_spent_bound_does_not(void **state) {
    const char *keys = "type: tm\nsamples: {accept: [a]}\n";
    expect(*state, keys, "p, a -> q, a, R\nq, _ -> p, _, L", VERDICT_INCORRECT);
    expect(*state, keys, "p, ~ -> p, a, R", VERDICT_INCORRECT);
    expect(*state, keys, "p, a -> p, a, R\np, _ -> q, a, L\nq, a -> q, a, L\nq, _ -> p, a, R",
           VERDICT_UNDECIDED);
}

static void forms_and_outputs_are_checked(void **state) {
    const char *keys = "type: tm\nrequire: [deterministic, linear-bounded]\ncomputes: {aa: bb}\n";
    expect(*state, keys, "p, a -> p, b, R\np, _ -> f, _, S", VERDICT_CORRECT);
    expect(*state, keys, "p, a -> p, a, R\np, _ -> f, _, S", VERDICT_INCORRECT);
    expect(*state, keys, "p, a -> p, b, R\np, a -> q, b, R\np, _ -> f, _, S", VERDICT_INCORRECT);
    expect(*state, keys, "p, a -> p, b, R\np, _ -> q, _, R\nq, _ -> f, _, R", VERDICT_INCORRECT);
}

static void queues_and_stacks_count(void **state) {
    expect(*state, "type: post\nreference: {grammar: 'S -> aSb | ε'}\n",
           "p, # -> f, ε\np, a -> q, ε\nq, a -> q, a\nq, b -> r, ε\nr, b -> r, b\nr, # -> p, #",
           VERDICT_CORRECT);
    expect(*state, "type: two-stack\nreference: {grammar: 'S -> aSb | ε'}\n",
           "p, a, ε, ε -> p, X, ε\np, ε, ε, ε -> q, ε, ε\nq, b, X, ε -> q, ε, Y\n"
           "q, ε, _, ε -> f, ε, ε",
           VERDICT_CORRECT);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        TEST(search_agrees_with_the_oracle),
        TEST(every_layout_is_read),
        TEST(a_loop_rejects_and_a_spent_bound_does_not),
        TEST(forms_and_outputs_are_checked),
        TEST(queues_and_stacks_count),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
