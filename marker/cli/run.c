// `automark run`: tries words on one file. Each word has a budget of its own.
#include <errno.h>
#include <string.h>

#include "core/judge/trial.h"
#include "marker/cli/commands.h"
#include "marker/cli/languages.h"
#include "marker/cli/transducers.h"
#include "marker/intake/file.h"
#include "marker/report/diagnostic.h"
#include "marker/report/terminal.h"

typedef struct {
    const Language *language;
    bool traced;
    bool colour;
} Runner;

static void run_word(Work *work, const Runner *runner, Bytes bytes) {
    static const Style styles[] = {
        [MEMBER_NO] = STYLE_BAD, [MEMBER_YES] = STYLE_GOOD, [MEMBER_UNKNOWN] = STYLE_WARNING};
    const char *text = text_decode(work, bytes);
    if (transducer_of(runner->language)) {
        print_transduction(work, runner->language, text, runner->traced);
        return;
    }
    Trial trial = trial_of_word(work, runner->language, text, runner->traced);
    say(work, "%s\t%s\n",
        styled(work, runner->colour, styles[trial.membership], membership_name(trial.membership)),
        name_decode(work, text));
    if (runner->traced) {
        say_lines(work, "    ", STYLE_DIM, trial.trace);
    }
}

// False at the end of the input. It stops early in a line that is too long. `last` is the byte
// before the line, so that CR LF is one line end without any waiting after the CR.
static bool read_line(Work *work, Text *line, int *last) {
    int byte = getchar();
    if (byte == '\n' && *last == '\r') {
        byte = getchar();
    }
    while (byte != EOF && byte != '\n' && byte != '\r' && line->count <= MOST_ANSWER_BYTES) {
        text_add_bytes(work, line, &(char){(char)byte}, 1);
        byte = getchar();
    }
    *last = byte;
    return byte != EOF || line->count > 0;
}

static Status run_input(Work *work, const Runner *runner) {
    if (terminal_is_live(stdin)) {
        (void)fputs("Type a word on each line. Ctrl-D ends.\n", stderr);
    }
    int last = 0;
    for (uint32_t number = 1; last != EOF && !ferror(stdout); number++) {
        WorkMark mark = work_mark(work);
        Text line = {0};
        if (!read_line(work, &line, &last)) {
            break;
        }
        if (line.count > MOST_ANSWER_BYTES) {
            error_print(work, "Line %u of standard input is longer than the limit of %d MiB.",
                        number, MOST_ANSWER_BYTES / MEBIBYTE);
            return STATUS_FAILED;
        }
        run_word(work, runner, (Bytes){text_string(&line), line.count});
        work_release(work, mark);
    }
    if (ferror(stdin)) {
        error_print(work, "Cannot read standard input: %s.", file_error(work, errno));
        return STATUS_FAILED;
    }
    return STATUS_OK;
}

Status command_run(Work *work, const Arguments *arguments) {
    const Strings *operands = &arguments->operands;
    Runner runner = {.traced = arguments->values[OPTION_TRACE] != NULL,
                     .colour = terminal_has_colour(stdout)};
    if (operands->count == 1 && string_equal(operands->items[0], "-")) {
        error_print(work, "Standard input cannot hold both the language and the words. Give the "
                          "words after `-`.");
        return STATUS_FAILED;
    }
    if (languages_load(work, NULL, operands->items, 1, arguments, &runner.language) != STATUS_OK) {
        return STATUS_FAILED;
    }
    if (operands->count == 1) {
        return run_input(work, &runner);
    }
    for (uint32_t i = 1; i < operands->count; i++) {
        WorkMark mark = work_mark(work);
        run_word(work, &runner, (Bytes){operands->items[i], strlen(operands->items[i])});
        work_release(work, mark);
    }
    return STATUS_OK;
}
