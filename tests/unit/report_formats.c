// What each report says, on a class with awkward names and every kind of message.
#include <jansson.h>
#include <libxml/parser.h>
#include <libxml/xpath.h>
#include <stdlib.h>
#include <string.h>

#include "marker/report/csv_cell.h"
#include "marker/report/formats.h"
#include "marker/report/quote.h"
#include "tests/support/marked_class.h"
#include "tests/support/test.h"

typedef void ClassPrinter(Work *work, FILE *out, const MarkedClass *marked);

static const char *printed(Work *work, ClassPrinter *print, const MarkedClass *marked) {
    char *bytes = NULL;
    size_t size = 0;
    FILE *out = open_memstream(&bytes, &size);
    print(work, out, marked);
    fclose(out);
    const char *text = string_slice(work, bytes, size);
    free(bytes);
    return text;
}

static MarkedClass *awkward_class(Work *work) {
    const char *ids[] = {"ada", "=1+1", "Zoë \"Z\", <b>\033\xFF\xEF\xBF\xBE]]>"};
    MarkedClass *marked = marked_class_new(work, "Sheet 2", ids, COUNT_OF(ids));
    MarkedAnswer *wrong = &marked->students.items[0].answers[0];
    wrong->file = "ada/q1.txt";
    wrong->source = (Source){"# mine\n(a|c)*\n", 10};
    wrong->result = (Result){VERDICT_INVALID, 100, false, NONE};
    VEC_PUSH(work, wrong->result.wrongly_accepted, "");
    message_add(work, &wrong->result.messages, LEVEL_ERROR, (Span){12, 4, 1},
                "This sentence is long enough that it must be broken before `a b c d e f` ends.")
        ->mend = "Use `a` or `b`.";
    marked->students.items[1].answers[1].result =
        (Result){VERDICT_UNDECIDED, 0, false, NONE, .review = true};
    return marked;
}

static void feedback_wraps_and_quotes(void **state) {
    MarkedClass *marked = awkward_class(*state);
    assert_string_equal(feedback_text(*state, marked->rubric, &marked->students.items[0], false),
                        "Sheet 2: ada\nTotal: 2.6/6.5\n\n"
                        "q1  0.1/4  This sentence is long enough that it must be broken before\n"
                        "    `a b c d e f` ends.\n"
                        "      ada/q1.txt:\n"
                        "     12 | (a|c)*\n"
                        "        |    ^\n"
                        "    Use `a` or `b`.\n\n"
                        "q2  2.5/2.5  Correct.\n");
    const char *open = feedback_text(*state, marked->rubric, &marked->students.items[1], false);
    assert_non_null(strstr(open, "Total: 4/6.5 so far."));
    assert_non_null(strstr(open, "q2  ?/2.5"));
}

static const char *quoted(Work *work, const char *line, Span span) {
    Text text = {0};
    quote_add(work, &text, &(Source){line, 0}, &(Message){.span = span}, false);
    return text_string(&text);
}

static void the_caret_follows_display_width(void **state) {
    assert_string_equal(quoted(*state, "語\te\u0301xy", (Span){1, 5, 2}),
                        "      1 | 語 e\u0301xy\n        |     ^~\n");
    assert_string_equal(quoted(*state, "ab", (Span){1, 99, 5}), "      1 | ab\n        |   ^\n");
    assert_string_equal(quoted(*state, "ab", (Span){2, 1, 1}), "");
}

static void a_long_line_is_cut_round_the_caret(void **state) {
    enum { LENGTH = 200 };
    for (uint32_t column = 1; column <= LENGTH; column++) {
        char line[LENGTH + 1] = {0};
        memset(line, 'a', LENGTH);
        line[column - 1] = 'X';
        const char *first = quoted(*state, line, (Span){1, column, 1});
        const char *second = strchr(first, '\n') + 1;
        assert_in_range(display_width(first, (size_t)(second - first - 1)), 70, 80);
        assert_int_equal(display_width(first, strcspn(first, "X")), strcspn(second, "^"));
    }
}

static void json_keeps_numbers_and_nulls(void **state) {
    const char *text = printed(*state, results_json_print, awkward_class(*state));
    json_t *root = json_loads(text, JSON_REJECT_DUPLICATES, NULL);
    assert_int_equal(json_array_size(json_object_get(root, "students")), 3);
    json_decref(root);
    assert_non_null(strstr(text, "\"score\": 0.1, \"max\": 4, \"file\": \"ada/q1.txt\""));
    assert_non_null(strstr(text, "\"wrongly_accepted\": [\"\"]"));
    assert_non_null(strstr(text, "\"line\": 12, \"column\": 4"));
    assert_non_null(strstr(text, "\"line\": null, \"column\": null"));
}

static void junit_is_well_formed_and_counts(void **state) {
    const char *text = printed(*state, junit_print, awkward_class(*state));
    xmlDocPtr document = xmlReadMemory(text, (int)strlen(text), NULL, NULL, XML_PARSE_NONET);
    assert_non_null(document);
    xmlXPathContextPtr context = xmlXPathNewContext(document);
    const char *claim = "/testsuites[@tests=6 and @failures=1 and @errors=1] and "
                        "count(//testcase)=6 and //testsuite[@name='=1+1']/*[@name='q2']/error and "
                        "contains(//failure[@type='invalid'], 'ada/q1.txt:12:4: This')";
    xmlXPathObjectPtr holds = xmlXPathEval((const xmlChar *)claim, context);
    assert_true(holds->boolval);
    xmlXPathFreeObject(holds);
    xmlXPathFreeContext(context);
    xmlFreeDoc(document);
}

static void the_gradebook_holds_no_formula_and_no_guess(void **state) {
    assert_string_equal(printed(*state, gradebook_print, awkward_class(*state)),
                        "\uFEFFstudent,q1,q2,total,max,review\n"
                        "ada,0.1,2.5,2.6,6.5,\n"
                        "'=1+1,4,,,6.5,q2\n"
                        "\"Zoë \"\"Z\"\", <b>\uFFFD\uFFFD\uFFFD]]>\",4,2.5,6.5,6.5,\n");
    assert_string_equal(printed(*state, gradebook_print, marked_class_new(*state, "", NULL, 0)),
                        "student,q1,q2,total,max,review\n");
}

static void no_part_of_a_cell_is_a_formula(void **state) {
    static const char *const rows[][2] = {
        {"Smith-Jones", "Smith-Jones"},
        {" @x", "' @x"},
        {"x;=1+1;y", "\"x;'=1+1;y\""},
        {"\"+1", "\"'\"\"+1\""},
    };
    for (size_t i = 0; i < COUNT_OF(rows); i++) {
        assert_string_equal(csv_cell(*state, rows[i][0]), rows[i][1]);
    }
}

static void print_summary(Work *work, FILE *out, const MarkedClass *marked) {
    ReportKinds kinds = 0;
    assert_false(report_kinds_parse(work, "text,pdf", &kinds));
    assert_false(report_kinds_parse(work, "", &kinds));
    assert_true(report_kinds_parse(work, "csv, text", &kinds));
    summary_print(work, out, marked, "out", kinds);
}

static void the_summary_leaves_undecided_marks_out_of_the_mean(void **state) {
    assert_string_equal(printed(*state, print_summary, awkward_class(*state)),
                        "Sheet 2: 3 students marked\n\n"
                        "question  correct  incorrect  invalid  missing  undecided      mean\n"
                        "q1              2          0        1        0          0     2.7/4\n"
                        "q2              2          0        0        0          1   2.5/2.5\n\n"
                        "1 answer for you to review:\n  =1+1: q2\n\n"
                        "Reports are in out: feedback/ and gradebook.csv\n");
}

static void print_title(Work *work, FILE *out, const MarkedClass *marked) {
    (void)work;
    terminal_write(out, marked->rubric->title);
}

static void a_workflow_log_gets_no_command(void **state) {
    MarkedClass *marked = marked_class_new(*state, "a ::= b\n  ::x ##[y]", NULL, 0);
    setenv("GITHUB_ACTIONS", "true", 1);
    assert_string_equal(printed(*state, print_title, marked), "a ::= b\n  : :x # #[y]");
    unsetenv("GITHUB_ACTIONS");
    assert_string_equal(printed(*state, print_title, marked), marked->rubric->title);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        TEST(feedback_wraps_and_quotes),
        TEST(the_caret_follows_display_width),
        TEST(a_long_line_is_cut_round_the_caret),
        TEST(json_keeps_numbers_and_nulls),
        TEST(junit_is_well_formed_and_counts),
        TEST(the_gradebook_holds_no_formula_and_no_guess),
        TEST(no_part_of_a_cell_is_a_formula),
        TEST(the_summary_leaves_undecided_marks_out_of_the_mean),
        TEST(a_workflow_log_gets_no_command),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
