// The parser, and the table of commands that it shares with the help and the manual.
#include <string.h>

#include "marker/cli/arguments.h"
#include "tests/support/sandbox.h"

// Splits at spaces, up to a redirection.
static bool parse(Work *work, const char *line, Arguments *arguments) {
    Strings words = {0};
    VEC_PUSH(work, words, "automark");
    while (*line && *line != '<') {
        size_t size = strcspn(line, " ");
        const char *word = string_slice(work, line, size);
        VEC_PUSH(work, words, word);
        line += size + (line[size] == ' ');
    }
    return arguments_parse(work, (int)words.count, words.items, arguments);
}

static void every_spelling_of_an_option_is_read(void **state) {
    static const char *const lines[] = {"grade r s -o out", "grade -oout r s", "grade r -o=out s",
                                        "grade r --output out s", "grade r s --output=out"};
    for (size_t i = 0; i < COUNT_OF(lines); i++) {
        Arguments arguments;
        assert_true(parse(*state, lines[i], &arguments));
        assert_string_equal(arguments.values[OPTION_OUTPUT], "out");
        assert_int_equal(arguments.operands.count, 2);
        assert_string_equal(arguments.operands.items[1], "s");
    }
}

static void absent_options_fall_back(void **state) {
    Arguments arguments;
    assert_true(parse(*state, "grade r s", &arguments));
    assert_string_equal(arguments.values[OPTION_OUTPUT], "reports/latest");
    assert_null(arguments.values[OPTION_JOBS]);
}

static void two_dashes_end_the_options(void **state) {
    Arguments arguments;
    assert_true(parse(*state, "run f - -- --trace -1", &arguments));
    assert_null(arguments.values[OPTION_TRACE]);
    assert_int_equal(arguments.operands.count, 4);
}

static void help_needs_no_operands(void **state) {
    static const char *const lines[] = {"grade --help", "help grade", "-h grade"};
    for (size_t i = 0; i < COUNT_OF(lines); i++) {
        Arguments arguments;
        assert_true(parse(*state, lines[i], &arguments));
        assert_non_null(arguments.values[OPTION_HELP]);
        assert_string_equal(arguments.command->name, "grade");
    }
}

static void bad_usage_is_refused(void **state) {
    static const char *const lines[] = {
        "grad r s",
        "grade r",
        "grade r s t",
        "grade r s -o",
        "grade r s --output=",
        "grade r s -o --jobs 2",
        "grade r s -o a -o b",
        "grade r s --trace",
        "grade r s --job 2",
        "grade r s -output",
        "run f --trace=yes",
        "check r --format xml",
        "--jobs 2 grade r s",
    };
    for (size_t i = 0; i < COUNT_OF(lines); i++) {
        Arguments arguments;
        if (parse(*state, lines[i], &arguments)) {
            fail_msg("accepted: %s", lines[i]);
        }
    }
}

static void the_examples_in_the_help_parse(void **state) {
    for (uint32_t i = 0; command_at(i); i++) {
        const Command *command = command_at(i);
        assert_non_null(command->examples[0].line);
        for (uint32_t e = 0; e < MOST_EXAMPLES && command->examples[e].line; e++) {
            Arguments arguments;
            assert_true(parse(*state, command->examples[e].line, &arguments));
            assert_ptr_equal(arguments.command, command);
        }
    }
}

static void the_manual_has_every_command_and_option(void **state) {
    const char *manual = sandbox_read(*state, PROJECT_DIR "/docs/commands.md");
    for (uint32_t i = 0; command_at(i); i++) {
        assert_non_null(strstr(manual, string_format(*state, "\n## %s\n", command_at(i)->name)));
    }
    for (OptionId id = 0; id < OPTION_COUNT; id++) {
        assert_non_null(strstr(manual, option_at(id)->name));
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {
        TEST(every_spelling_of_an_option_is_read),
        TEST(absent_options_fall_back),
        TEST(two_dashes_end_the_options),
        TEST(help_needs_no_operands),
        TEST(bad_usage_is_refused),
        TEST(the_examples_in_the_help_parse),
        TEST(the_manual_has_every_command_and_option),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
