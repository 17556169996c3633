// What all the readers share: kinds, lines, alphabets, words and limits.
#include "core/base/hash.h"
#include "core/notation/reader.h"
#include "tests/support/reading.h"

static void content_beats_what_was_asked(void **state) {
    static const struct {
        const char *text;
        ModelKind kind;
    } cases[] = {{"0 1 1", MODEL_REGEX},
                 {"0 1\n->0 0 0", MODEL_AUTOMATON},
                 {"S -> 0 S 1", MODEL_GRAMMAR},
                 {"start: S\nS -> A 0\nA -> 0 1", MODEL_GRAMMAR},
                 {"start: p\nF: p\np, 0 -> p", MODEL_AUTOMATON},
                 {"0 1\n  0 0 1\n  1 1 0\nstart: 0", MODEL_AUTOMATON}};
    const Alphabet *alphabet = spaced_alphabet(*state, "0 1");
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        for (unsigned expected = 0; expected < KIND_BIT(MODEL_GRAMMAR + 1); expected++) {
            Messages messages = {0};
            Reading reading = read_text(*state, alphabet, cases[i].text, expected, &messages);
            assert_int_equal(reading.status, READ_OK);
            assert_int_equal(reading.model->kind, cases[i].kind);
        }
    }
}

static void errors_are_of_the_kind_written(void **state) {
    BadText table = {"a b", "a b\np p p", 2, 1, "start state"};
    check_bad_texts(*state, MODEL_REGEX, &table, 1);
    BadText nameless = {"a b", "a b\n->", 2, 1, "names no state"};
    check_bad_texts(*state, MODEL_AUTOMATON, &nameless, 1);
    BadText regex = {"a b", "(a|b*", 1, 1, "never closed"};
    check_bad_texts(*state, MODEL_AUTOMATON, &regex, 1);
    check_bad_texts(*state, MODEL_GRAMMAR, &regex, 1);
}

static void comments_alone_are_empty(void **state) {
    Messages messages = {0};
    const char *text = "# one\n\n % two\n```\n\u00A0// three\n```";
    assert_int_equal(read_text(*state, spaced_alphabet(*state, "a"), text, 0, &messages).status,
                     READ_EMPTY);
    assert_int_equal(messages.count, 0);
}

static void errors_are_capped_and_offset(void **state) {
    Source source = {.text = repeated(*state, "S -> a -> a\n", 100), .line_offset = 20};
    ReadOptions options = {.alphabet = spaced_alphabet(*state, "a")};
    Messages messages = {0};
    read_model(*state, &source, &options, &messages);
    assert_int_equal(messages_error_count(&messages), MAX_MESSAGES);
    assert_int_equal(messages.items[0].span.line, 21);
}

static void learns_alphabets(void **state) {
    static const char *const cases[][3] = {
        {"(b|a)*ε", "c+a # d", "{a, b, c}"},
        {"δ 1 0 ε\n->p p p -", "0*", "{0, 1}"},
        {"E -> E+E | (E) | x", "Expr -> x | eps", "{(, ), +, x}"},
        {"(go stop)*", "go stop\n->p p p", "{go, stop}"},
        {"δ ->p *q\nx q p\ny p q", "", "{x, y}"},
        {"S -> aB\naB -> b", "", "{a, b}"},
    };
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        Source sources[] = {{.text = cases[i][0]}, {.text = cases[i][1]}};
        assert_string_equal(alphabet_text(*state, read_alphabet(*state, sources, 2)), cases[i][2]);
    }
}

static void reads_words(void **state) {
    static const char *const cases[][2] = {{"", ""}, {"ε", ""}, {" 101 go ", "10 1 go"}};
    const Alphabet *alphabet = spaced_alphabet(*state, "1 10 go");
    Word word;
    size_t bad = 0;
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        assert_true(read_word(*state, alphabet, cases[i][0], &word, &bad));
        assert_string_equal(word_text(*state, alphabet, word), cases[i][1]);
    }
    assert_false(read_word(*state, alphabet, "go 0", &word, &bad));
    assert_int_equal(bad, 3);
}

static void noise_gets_a_model_or_a_placed_error(void **state) {
    static const char *const pieces[] = {
        "a", "b", "S", "q0",     " ",   " ", "\n",      "\n",   "->", "→",  "*",  "|",
        "(", ")", "{", "}",      ",",   "-", "ε",       "∅",    "'",  "\\", "_1", "<",
        ">", "+", "#", "start:", "F =", "Q", "accept ", "Ada ", "\"", "[",  "]",  ";"};
    Work *work = *state;
    const Alphabet *alphabet = spaced_alphabet(work, "a b");
    Random random = {1};
    for (int round = 0; round < 20000; round++) {
        WorkMark mark = work_mark(work);
        Text text = {0};
        for (uint32_t left = random_below(&random, 14); left > 0; left--) {
            text_add(work, &text, pieces[random_below(&random, COUNT_OF(pieces))]);
        }
        Messages messages = {0};
        Reading reading = read_text(work, alphabet, text_string(&text), 0, &messages);
        assert_int_equal(reading.status == READ_INVALID, messages_error_count(&messages) > 0);
        for (uint32_t i = 0; i < messages.count; i++) {
            assert_true(messages.items[i].span.line > 0 && messages.items[i].span.column > 0);
        }
        read_alphabet(work, &(Source){.text = text_string(&text)}, 1);
        work_release(work, mark);
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {TEST(content_beats_what_was_asked),
                                       TEST(errors_are_of_the_kind_written),
                                       TEST(comments_alone_are_empty),
                                       TEST(errors_are_capped_and_offset),
                                       TEST(learns_alphabets),
                                       TEST(reads_words),
                                       TEST(noise_gets_a_model_or_a_placed_error)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
