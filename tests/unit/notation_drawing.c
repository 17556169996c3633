// What JFLAP files hold, from the point where their XML has been taken apart.
#include <string.h>

#include "core/notation/jflap/drawing.h"
#include "core/notation/write.h"
#include "tests/support/reading.h"

// The start state 0 and the accepting state 1, with one transition between them.
static Drawing two_states(Work *work, DrawingKind kind, DrawnTransition transition) {
    Drawing drawing = {.kind = kind, .line = 1, .tape_count = 1, .start = "", .expression = ""};
    VEC_PUSH(work, drawing.states, (DrawnState){"0", "p", 2, .start = true});
    VEC_PUSH(work, drawing.states, (DrawnState){"1", "q", 3, .accepting = true});
    VEC_PUSH(work, drawing.transitions, transition);
    return drawing;
}

static Drawing one_rule(Work *work, const char *left, const char *right) {
    Drawing drawing = {.kind = DRAWING_GRAMMAR, .line = 1, .start = "", .expression = ""};
    VEC_PUSH(work, drawing.rules, (DrawnRule){left, right, 2});
    return drawing;
}

// Checks the status, and part of the first message. NULL means that there is none.
static Reading expect(Work *work, const Drawing *drawing, ReadStatus status, const char *said) {
    ReadOptions options = {.alphabet = spaced_alphabet(work, "a b")};
    Messages messages = {0};
    Reading reading =
        read_model(work, &(Source){.text = "", .drawing = drawing}, &options, &messages);
    const char *first = messages.count ? messages.items[0].text : "";
    if (reading.status != status || (said ? !strstr(first, said) : messages.count > 0)) {
        fail_msg("status %d: %s", reading.status, first);
    }
    return reading;
}

static void says_how_labels_were_read(void **state) {
    Drawing drawing = two_states(*state, DRAWING_AUTOMATON, (DrawnTransition){"0", "1", "λ"});
    const Model *model = expect(*state, &drawing, READ_OK, "the empty word").model;
    assert_int_equal(model->automaton->edges.items[0].symbol, EPSILON);

    drawing = two_states(*state, DRAWING_PDA, (DrawnTransition){"0", "1", "a,b", "", ""});
    assert_int_equal(expect(*state, &drawing, READ_OK, "a choice").model->pda->moves.count, 2);
}

static void doubts_a_space_in_a_label(void **state) {
    Drawing drawing = two_states(*state, DRAWING_AUTOMATON, (DrawnTransition){"0", "1", "a b"});
    const Model *model = expect(*state, &drawing, READ_OK, "one symbol after another").model;
    assert_int_equal(model->automaton->states.count, 3);
    assert_non_null(model->doubt.otherwise);

    ReadOptions options = {.alphabet = spaced_alphabet(*state, "a b"), .second_guess = true};
    Source source = {.text = "", .drawing = &drawing};
    model = read_model(*state, &source, &options, &(Messages){0}).model;
    assert_int_equal(model->automaton->states.count, 2);
    assert_int_equal(model->automaton->edges.count, 2);
}

static void refuses_broken_graphs(void **state) {
    Drawing drawing = two_states(*state, DRAWING_AUTOMATON, (DrawnTransition){"0", "7", "a"});
    expect(*state, &drawing, READ_INVALID, "the id `7`");
    drawing.kind = DRAWING_TM;
    expect(*state, &drawing, READ_INVALID, "the id `7`");
    drawing.states.items[1].id = "0";
    expect(*state, &drawing, READ_INVALID, "Two states");

    drawing = two_states(*state, DRAWING_AUTOMATON, (DrawnTransition){"0", "1", "a"});
    drawing.states.items[0].start = false;
    expect(*state, &drawing, READ_INVALID, "start state");
    drawing.states.count = drawing.transitions.count = 0;
    expect(*state, &drawing, READ_EMPTY, NULL);
}

static void tells_faults_of_a_tape_from_limits(void **state) {
    DrawnTape tape = {"a", "b", "up"};
    Drawing drawing = two_states(*state, DRAWING_TM, (DrawnTransition){"0", "1", .tapes = &tape});
    assert_false(expect(*state, &drawing, READ_INVALID, "no direction").past_limit);
    tape = (DrawnTape){"a,b}w", "w", "R"};
    assert_true(expect(*state, &drawing, READ_INVALID, "more than one symbol").past_limit);
}

static void reads_grammars(void **state) {
    Work *work = *state;
    Drawing drawing = one_rule(work, "S1", "aS1S");
    VEC_PUSH(work, drawing.variables, "S1");
    VEC_PUSH(work, drawing.variables, "S");
    VEC_PUSH(work, drawing.rules, (DrawnRule){"aS", "b", 3});
    const Grammar *grammar = expect(work, &drawing, READ_OK, NULL).model->grammar;
    assert_string_equal(grammar_text(work, spaced_alphabet(work, "a b"), grammar),
                        "start: S1\nS1 -> a S1 S\nS -> ∅\na S -> b\n");
    VEC_PUSH(work, drawing.rules, (DrawnRule){"", "b", 4});
    expect(work, &drawing, READ_INVALID, "no variable on the left");

    drawing = one_rule(work, "aS", "b");
    expect(work, &drawing, READ_INVALID, "not a single variable");
}

int main(void) {
    const struct CMUnitTest tests[] = {TEST(says_how_labels_were_read),
                                       TEST(doubts_a_space_in_a_label), TEST(refuses_broken_graphs),
                                       TEST(tells_faults_of_a_tape_from_limits),
                                       TEST(reads_grammars)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
