// A student's page, and the pictures in it.
#include <stdlib.h>
#include <string.h>

#include "core/base/hash.h"
#include "marker/report/diagram/placement.h"
#include "marker/report/diagram/run.h"
#include "marker/report/html/markup.h"
#include "marker/report/html/pages.h"
#include "tests/support/judging.h"
#include "tests/support/reading.h"

#ifdef AUTOMARK_GRAPHVIZ
enum { DRAWS = true };
#else
enum { DRAWS = false };
#endif

#define ENDS_IN_A "type: nfa\nalphabet: [a, b]\nreference: {regex: '(a|b)*a'}\n"
#define BALANCED "alphabet: [a, b]\nreference: {grammar: 'Secret -> a Secret b | ε'}\n"

static const char *page_with(Work *work, const char *keys, const char *text,
                             MarkOverride override) {
    const Question *question = question_from(work, keys);
    Rubric rubric = {.title = "<i>Sheet</i>", .total = question->marks};
    VEC_PUSH(work, rubric.questions, question);
    MarkedAnswer answer = {
        .result = judge_text(work, question, text), .source = {text}, .override = override};
    MarkedStudent student = {"<i>\"ada\"</i>", "ada", &answer};
    char *bytes = NULL;
    size_t size = 0;
    FILE *out = open_memstream(&bytes, &size);
    student_page_print(work, out, &rubric, &student);
    assert_int_equal(fclose(out), 0);
    const char *page = string_copy(work, bytes);
    free(bytes);
    return page;
}

static const char *page_of(Work *work, const char *keys, const char *text) {
    return page_with(work, keys, text, (MarkOverride){OVERRIDE_NONE});
}

static void assert_has(const char *page, const char *part) {
    if (!strstr(page, part)) {
        fail_msg("no `%s` in %s", part, page);
    }
}

static const Model *model_of(Work *work, const char *text) {
    Messages messages = {0};
    Reading reading = read_text(work, spaced_alphabet(work, "a b"), text, 0, &messages);
    assert_int_equal(reading.status, READ_OK);
    return reading.model;
}

static const Diagram *diagram_of(Work *work, const Model *model) {
    return diagram_of_model(work, spaced_alphabet(work, "a b"), model);
}

static void backticks_become_code(void **state) {
    assert_string_equal(html_prose(*state, "`<a>` & ``` or `"),
                        "<code>&lt;a&gt;</code> &amp; <code>`</code> or `");
}

static void hostile_names_stay_text(void **state) {
    Nfa *nfa = nfa_new(*state, 2);
    nfa_add_state(*state, nfa, (State){"\"]<i>\\N&lt;", .start = true});
    nfa_finish(*state, nfa);
    Model model = {MODEL_AUTOMATON, .automaton = nfa};
    assert_has(diagram_dot(*state, diagram_of(*state, &model)), "\"\\\"]<i>\\\\N&amp;lt;\"]");

    const char *page = page_of(*state, ENDS_IN_A, "δ a b\n->*p<i>q p<i>q p<i>q\n");
    assert_has(page, DRAWS ? ">p&lt;i&gt;q</text>" : "<td><code>p&lt;i&gt;q</code>");
    assert_null(strstr(page, "<i>"));
    page = page_of(*state, ENDS_IN_A, "</pre><script>alert(1)</script>");
    assert_has(page, "<mark>");
    assert_null(strstr(page, "<script"));
}

// One character for each node, a space, and one for each arrow.
static const char *marks_on(Work *work, const char *text, const char *letters, bool accepted) {
    const Model *model = model_of(work, text);
    const Diagram *diagram = diagram_of(work, model);
    Word word = {0};
    size_t bad = 0;
    assert_true(read_word(work, spaced_alphabet(work, "a b"), letters, &word, &bad));
    RunMarks marks = run_marks_none(work, diagram);
    assert_true(run_mark(work, model, diagram, word, accepted, &marks));
    Text shown = {0};
    for (uint32_t n = 0; n < diagram->nodes.count; n++) {
        text_add_bytes(work, &shown, &".o@"[marks.nodes[n]], 1);
    }
    text_add(work, &shown, " ");
    for (uint32_t a = 0; a < diagram->arrows.count; a++) {
        text_add(work, &shown, marks.arrows[a] ? "=" : ".");
    }
    return string_format(work, "%s%s", text_string(&shown), marks.stuck ? " stuck" : "");
}

static void the_run_is_marked(void **state) {
    const char *nfa = "δ a b\n*r - -\n->p {p,q} p\nq - r\n"; // arrows: pp, pq, qr
    assert_string_equal(marks_on(*state, nfa, "ab", true), "oo@ .==");
    assert_string_equal(marks_on(*state, nfa, "a", false), "@@. ==.");
    assert_string_equal(marks_on(*state, nfa, "", false), "@.. ...");
    assert_string_equal(marks_on(*state, "δ a b\n->p q -\n*q - -\n", "ab", false), "o@ = stuck");
    const char *pda =
        "start: p\naccept: q\nstack: Z\np, a, Z -> p, AZ\np, b, A -> q, ε\nq, b, A -> q, ε\n";
    assert_string_equal(marks_on(*state, pda, "ab", true), "o@ ==.");
}

static void only_the_moves_taken_are_marked(void **state) {
    const char *page = page_of(*state, "type: pda\n" BALANCED,
                               "start: p\naccept: p\np, a, ε -> p, A\np, b, A -> p, ε\n");
    const char *mark = DRAWS ? "class=\"used\"" : "◀ used";
    assert_has(page, mark);
    assert_null(strstr(strstr(page, mark) + 1, mark));
    assert_has(page, "<span class=\"move\">-a→</span>");
}

static void a_big_machine_is_a_table(void **state) {
    Text text = {0};
    text_add(*state, &text, "δ a b\n->");
    for (uint32_t i = 0; i <= MOST_NODES; i++) {
        text_addf(*state, &text, "%sq%u q%u q0\n", i == 1 ? "*" : "", i, (i + 1) % MOST_NODES);
    }
    const char *page = page_of(*state, ENDS_IN_A, text_string(&text));
    assert_has(page, "◀ used");
    assert_null(strstr(page, "<svg"));
}

static void a_wrong_word_has_its_tree(void **state) {
    const char *page = page_of(*state, "type: cfg\n" BALANCED, "S -> aSb | aS | ε");
    assert_has(page, "A parse tree of <code>a</code>");
    assert_has(page, "<text x=\"40\" y=\"15\">S</text>");
    assert_has(page, "<text x=\"60\" y=\"107\">ε</text>");
    assert_null(strstr(page, "Secret"));
}

static void an_override_is_the_markers(void **state) {
    MarkOverride override = {.scope = OVERRIDE_BY_STUDENT, .feedback = "A <slip>."};
    const char *page = page_with(*state, ENDS_IN_A, "δ a b\n->p p p\n", override);
    assert_has(page, "Set by the marker");
    assert_has(page, "A &lt;slip&gt;.");
}

static const Diagram *random_diagram(Work *work, uint64_t seed, const char *name) {
    Random random = {seed};
    uint32_t count = 1 + random_below(&random, 9);
    Nfa *nfa = nfa_new(work, 2);
    for (uint32_t s = 0; s < count; s++) {
        nfa_add_state(work, nfa, (State){name, .start = random_below(&random, 4) == 0});
    }
    for (uint32_t e = 0; e < 2 * count; e++) {
        uint32_t from = random_below(&random, count);
        nfa_add_edge(work, nfa, (Edge){from, e % 2, random_below(&random, count)});
    }
    nfa_finish(work, nfa);
    return diagram_of(work, &(Model){MODEL_AUTOMATON, .automaton = nfa});
}

static void every_small_machine_is_placed_whatever_its_names(void **state) {
    for (uint64_t seed = 0; seed < 200; seed++) {
        const Placement *first = diagram_place(*state, random_diagram(*state, seed, "p"));
        const Placement *again = diagram_place(*state, random_diagram(*state, seed, "q10"));
        assert_int_equal(first != NULL, DRAWS);
        if (first) {
            assert_memory_equal(first, again, sizeof *first + first->route_count * sizeof(Route));
        }
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {
        TEST(backticks_become_code),      TEST(hostile_names_stay_text),
        TEST(the_run_is_marked),          TEST(only_the_moves_taken_are_marked),
        TEST(a_big_machine_is_a_table),   TEST(a_wrong_word_has_its_tree),
        TEST(an_override_is_the_markers), TEST(every_small_machine_is_placed_whatever_its_names),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
