// automark(1) in the macros of man(7): a subsection for each command, with what its --help says.
#include <utf8proc.h>

#include "marker/packaging/manual/manual.h"

// Plain ASCII in which roff finds no request and prettifies nothing, so examples can be pasted.
static const char *roff(Work *work, const char *words) {
    Text out = {0};
    text_add(work, &out, *words == '.' ? "\\&" : "");
    while (*words) {
        int32_t code = 0;
        utf8proc_ssize_t size = utf8proc_iterate((const uint8_t *)words, -1, &code);
        if (code == '-') {
            text_add(work, &out, "\\-");
        } else if (code == '\'') {
            text_add(work, &out, "\\(aq");
        } else if (code == '\\') {
            text_add(work, &out, "\\e");
        } else if (size > 1) {
            text_addf(work, &out, "\\[u%04X]", (unsigned)code);
        } else {
            text_add_bytes(work, &out, words, 1);
        }
        words += size > 1 ? size : 1;
    }
    return text_string(&out);
}

static void add_option(Work *work, Text *out, const Option *option) {
    text_add(work, out, ".TP\n");
    if (option->letter) {
        text_addf(work, out, "\\fB\\-%c\\fR, ", option->letter);
    }
    text_addf(work, out, "\\fB%s\\fR", roff(work, option->name));
    if (option->value) {
        text_addf(work, out, " \\fI%s\\fR", roff(work, option->value));
    }
    text_addf(work, out, "\n%s.\n", roff(work, option_help(work, option)));
}

static void add_command(Work *work, Text *out, const Command *command) {
    text_addf(work, out, ".SS \"%s\"\n%s.\n%s\n", roff(work, usage_text(work, command)),
              roff(work, command->summary), roff(work, command->description));
    for (OptionId id = 0; id < OPTION_COUNT; id++) {
        if (command_takes(command, id) && !command_takes(NULL, id)) {
            add_option(work, out, option_at(id));
        }
    }
    text_addf(work, out, ".PP\nExit status: %s.\n", roff(work, command->statuses));
    for (uint32_t i = 0; i < MOST_EXAMPLES && command->examples[i].line; i++) {
        text_addf(work, out, ".PP\n%s:\n.RS 4\n.EX\nautomark %s\n.EE\n.RE\n",
                  roff(work, command->examples[i].purpose), roff(work, command->examples[i].line));
    }
}

void write_man_page(Work *work, Text *out) {
    text_add(work, out,
             ".TH AUTOMARK 1 \"\" \"automark " AUTOMARK_VERSION "\" \"User Commands\"\n.nh\n.ad l\n"
             ".SH NAME\nautomark \\- mark regular expressions, automata and grammars\n"
             ".SH SYNOPSIS\n.nf\n");
    for (uint32_t i = 0; command_at(i); i++) {
        text_addf(work, out, "%s\n", roff(work, usage_text(work, command_at(i))));
    }
    text_add(work, out,
             ".fi\n.SH DESCRIPTION\n.B automark\n"
             "reads students' answers and a YAML rubric, decides whether each answer describes\n"
             "the right language, and writes feedback, a gradebook and JUnit XML.\n.SH OPTIONS\n");
    for (OptionId id = 0; id < OPTION_COUNT; id++) {
        if (command_takes(NULL, id)) {
            add_option(work, out, option_at(id));
        }
    }
    text_add(work, out, ".SH COMMANDS\n");
    for (uint32_t i = 0; command_at(i); i++) {
        add_command(work, out, command_at(i));
    }
    text_add(work, out,
             ".SH EXIT STATUS\n2 if the job could not be done; otherwise as each command says.\n"
             ".SH FILES\nUnder the prefix of the installation, such as \\fI/usr\\fR:\n"
             ".TP\n.I share/doc/automark/\nThe full manual. Start with README.md.\n"
             ".TP\n.I share/automark/rubrics/\nReady rubrics, and their schema for editors.\n");
}
