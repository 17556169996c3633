// YAML to Fields: places, aliases, limits and syntax errors.
#include <string.h>

#include "core/base/hash.h"
#include "marker/rubric/tree.h"
#include "tests/support/test.h"

static const Field *parse(Work *work, const char *text) {
    Messages messages = {0};
    const Field *root = tree_from_yaml(work, text, &messages);
    assert_int_equal(messages.count, 0);
    return root;
}

// In every style, the X of the value must be traced to the X of the file.
static void places_lead_back_to_the_file(void **state) {
    static const struct {
        const char *yaml;
        Span in_text;
        Span in_file;
    } cases[] = {
        {"k: aεX", {1, 3}, {1, 6}},
        {"k: 'a''''X'", {1, 4}, {1, 10}},
        {"k: \"\\u03b5\\\\X\"", {1, 3}, {1, 13}},
        {"k: \"a\\n X\"", {2, 2}, {1, 9}},
        {"k: | # X\n  δ a\n\n    b X\n", {3, 5}, {4, 7}},
        {"k: >\n  a b\n  c X\n", {1, 7}, {3, 5}},
        {"k: a\n   X", {1, 3}, {2, 4}},
        {"k: &n 'aX'\nj: *n", {1, 2}, {1, 9}},
        {"j: &n 'aX'\nk: *n", {1, 2}, {1, 9}},
        {"{ε: é, k: aX}", {1, 2}, {1, 12}},
    };
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        Span place = field_place(field_get(parse(*state, cases[i].yaml), "k"), cases[i].in_text);
        assert_int_equal(place.line, cases[i].in_file.line);
        assert_int_equal(place.column, cases[i].in_file.column);
    }
}

static void scalars_stay_text(void **state) {
    const Field *list = parse(*state, "---\n[010, no, ~, '']\n---\n");
    const char *const expected[] = {"010", "no", "~", ""};
    assert_int_equal(list->items.count, COUNT_OF(expected));
    for (size_t i = 0; i < COUNT_OF(expected); i++) {
        assert_string_equal(list->items.items[i]->text, expected[i]);
    }
}

static void assert_fault(Work *work, const char *yaml, uint32_t line, const char *part) {
    Messages messages = {0};
    tree_from_yaml(work, yaml, &messages);
    assert_int_equal(messages.count, 1);
    Message message = messages.items[0];
    const char *said = string_format(work, "%s %s", message.text, message.mend);
    if (message.span.line != line || !strstr(said, part)) {
        fail_msg("%.60s\ngave, on line %u: %s", yaml, message.span.line, said);
    }
}

static void traps_name_their_mend(void **state) {
    Work *work = *state;
    assert_fault(work, "a: 1\nk: [ab]*\n", 2, "single quotes");
    assert_fault(work, "k: *\n", 1, "single quotes");
    assert_fault(work, "k: *a\n", 1, "as an alias");
    assert_fault(work, "k: a: b\n", 1, "single quotes");
    assert_fault(work, "k: !a b\n", 1, "as a tag");
    assert_fault(work, "k: !\n", 1, "as a tag");
    assert_fault(work, "k: &a b\n", 1, "as an anchor");
    assert_fault(work, "k: \"\\epsilon\"\n", 1, "backslash");
    assert_fault(work, "k: \"a\\0b\"\n", 1, "backslash");
    assert_fault(work, "k: \"\\(\"\n", 1, "backslash");
    assert_fault(work, "k: 'a\nj: b\n", 1, "Close this quote");
    assert_fault(work, "k: [a, #]\nj: b\n", 1, "`#`");
    assert_fault(work, "k:\n\tj: b\n", 2, "tabs");
    assert_fault(work, "k:\n    a: 1\n  b: 2\n", 3, "Line this up");
    assert_fault(work, "k: |\n       a  b\n  ->p  p  q\n   *q  q  q\n", 2, "`δ`");
    assert_fault(work, "- k: |\n       a  b\n    *q q  q\n", 2, "`δ`");
    assert_fault(work, "k: 1\nj: 2\nk: 3\n", 3, "on line 1 too");
    assert_fault(work, "k: 1\n---\nj: 2\n", 2, "second YAML document");
    assert_fault(work, "[a]: 1\n", 1, "not a name");
    assert_fault(work, "a: 1\nk: \xEF\xBF\xBF\n", 2, "Remove this character");
    assert_fault(work, "# nothing\n", 1, "empty");
}

static void limits_are_refused(void **state) {
    Work *work = *state;
    enum { BRACKETS = 100000 };
    char *deep = memset(NEW_ARRAY(work, char, BRACKETS + 1), '[', BRACKETS);
    assert_fault(work, deep, 1, "nested more than");
    assert_fault(work, "k: &a [*a]\n", 1, "as an alias");

    Text wide = {0};
    Text tall = {0};
    text_add(work, &wide, "[&a0 [x]");
    text_add(work, &tall, "[&a0 [x]");
    for (int i = 0; i < 40; i++) {
        text_addf(work, &wide, ", &a%d [*a%d, *a%d]", i + 1, i, i);
        text_addf(work, &tall, ", &a%d [*a%d]", i + 1, i);
    }
    assert_fault(work, text_string(&wide), 1, "too big");
    assert_fault(work, text_string(&tall), 1, "nested more than");
}

static void any_text_gives_a_tree_or_an_error(void **state) {
    static const char *const pieces[] = {"a",  "ε",  ": ",  "- ", "\n", "  ",  "[",   "]",     "{",
                                         "}",  ",",  "'",   "\"", "\\", "|\n", ">\n", "&a ",   "*a",
                                         "! ", " #", "---", "? ", "\t", "\\x", "k: ", "\u2028"};
    Work *work = *state;
    Random random = {1};
    for (int round = 0; round < 20000; round++) {
        WorkMark mark = work_mark(work);
        Text text = {0};
        for (uint32_t left = random_below(&random, 14); left > 0; left--) {
            text_add(work, &text, pieces[random_below(&random, COUNT_OF(pieces))]);
        }
        Messages messages = {0};
        const char *exact = string_copy(work, text_string(&text));
        assert_true(tree_from_yaml(work, exact, &messages) || messages.count > 0);
        for (uint32_t i = 0; i < messages.count; i++) {
            assert_true(messages.items[i].span.line > 0 && messages.items[i].mend);
        }
        work_release(work, mark);
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {
        TEST(places_lead_back_to_the_file),
        TEST(scalars_stay_text),
        TEST(traps_name_their_mend),
        TEST(limits_are_refused),
        TEST(any_text_gives_a_tree_or_an_error),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
