// Lays out the help for a terminal of 80 columns.
#include "marker/cli/help.h"

#include <string.h>

#include "marker/cli/arguments.h"
#include "marker/report/terminal.h"

enum { PAGE_WIDTH = 80, NAME_WIDTH = 26, COMMAND_WIDTH = 10 };

typedef struct {
    Work *work;
    bool colour;
    Text text;
} Page;

const char *usage_text(Work *work, const Command *command) {
    Text text = {0};
    text_addf(work, &text, "automark %s", command->name);
    for (uint32_t i = 0; i < MOST_OPERANDS && command->operands[i]; i++) {
        if (i < command->required) {
            text_addf(work, &text, " %s", command->operands[i]);
        } else {
            text_addf(work, &text, " [%s%s]", command->operands[i], command->repeats ? "..." : "");
        }
    }
    text_add(work, &text, command->options ? " [OPTIONS]" : "");
    return text_string(&text);
}

const char *option_help(Work *work, const Option *option) {
    Text text = {0};
    text_add(work, &text, option->help);
    Strings choices = option_choices(work, option);
    if (choices.count > 0) {
        text_addf(work, &text, ": %s", string_list(work, choices.items, choices.count, " or "));
    }
    if (option->fallback) {
        text_addf(work, &text, " (default: %s)", option->fallback);
    }
    return text_string(&text);
}

bool lists_option(const Command *command, OptionId id) {
    return command_takes(command, id) && (!command || id != OPTION_VERSION);
}

static void add_heading(Page *page, const char *heading) {
    text_addf(page->work, &page->text, "\n%s\n",
              styled(page->work, page->colour, STYLE_BOLD, heading));
}

static void add_paragraph(Page *page, const char *indent, const char *words) {
    size_t column = 0;
    while (*words) {
        size_t size = strcspn(words, " ");
        size_t width = utf8_length(words, size);
        if (column > 0 && column + 1 + width > PAGE_WIDTH) {
            text_add(page->work, &page->text, "\n");
            column = 0;
        }
        const char *gap = column ? " " : indent;
        text_addf(page->work, &page->text, "%s%.*s", gap, (int)size, words);
        column += strlen(gap) + width;
        words += size + strspn(words + size, " ");
    }
    text_add(page->work, &page->text, "\n");
}

static void add_option(Page *page, const Option *option) {
    Work *work = page->work;
    const char *letter = option->letter ? string_format(work, "-%c,", option->letter) : "";
    const char *name =
        string_format(work, "%-3s %s %s", letter, option->name, option->value ? option->value : "");
    text_addf(work, &page->text, "  %-*s%s\n", NAME_WIDTH, name, option_help(work, option));
}

static void add_options(Page *page, const Command *command) {
    add_heading(page, "Options:");
    for (OptionId id = 0; id < OPTION_COUNT; id++) {
        if (lists_option(command, id)) {
            add_option(page, option_at(id));
        }
    }
}

static void add_example(Page *page, const Example *example) {
    const char *purpose = string_format(page->work, "# %s", example->purpose);
    text_addf(page->work, &page->text, "  %s\n  automark %s\n",
              styled(page->work, page->colour, STYLE_DIM, purpose), example->line);
}

static void add_command_help(Page *page, const Command *command) {
    Work *work = page->work;
    text_addf(work, &page->text, "%s.\n", command->summary);
    add_heading(page, "Usage:");
    text_addf(work, &page->text, "  %s\n\n", usage_text(work, command));
    add_paragraph(page, "", command->description);
    add_options(page, command);
    add_heading(page, "Examples:");
    for (uint32_t i = 0; i < MOST_EXAMPLES && command->examples[i].line; i++) {
        add_example(page, &command->examples[i]);
    }
    add_heading(page, "Exit status:");
    add_paragraph(page, "  ", string_format(work, "%s.", command->statuses));
    add_paragraph(page, "  ", "2 if the job could not be done.");
}

static void add_overview(Page *page) {
    Work *work = page->work;
    add_paragraph(page, "",
                  "automark marks regular expressions, automata and grammars against a rubric.");
    add_heading(page, "Usage:");
    text_add(work, &page->text, "  automark COMMAND [ARGUMENTS] [OPTIONS]\n");
    add_heading(page, "Commands:");
    for (uint32_t i = 0; command_at(i); i++) {
        text_addf(work, &page->text, "  %-*s%s\n", COMMAND_WIDTH, command_at(i)->name,
                  command_at(i)->summary);
    }
    add_options(page, NULL);
    add_heading(page, "Examples:");
    for (uint32_t i = 0; command_at(i); i++) {
        add_example(page, &command_at(i)->examples[0]);
    }
    text_add(work, &page->text, "\nFor more on a command: automark COMMAND --help\n");
}

void help_print(Work *work, FILE *out, const Command *command) {
    Page page = {work, terminal_has_colour(out)};
    if (command) {
        add_command_help(&page, command);
    } else {
        add_overview(&page);
    }
    (void)fputs(text_string(&page.text), out);
}
