// A completion for zsh: one call of _arguments for each command.
#include <string.h>

#include "marker/packaging/manual/manual.h"

// For use between single quotes, in a specification of _arguments.
static const char *escaped(Work *work, const char *words) {
    Text out = {0};
    for (; *words; words++) {
        if (*words == '\'') {
            text_add(work, &out, "'\\''");
        } else {
            text_addf(work, &out, "%s%c", strchr("[]:\\", *words) ? "\\" : "", *words);
        }
    }
    return text_string(&out);
}

static const char *value_action(const char *name) {
    static const char *const actions[] = {
        [VALUE_TEXT] = " ", [VALUE_FILE] = "_files", [VALUE_FOLDER] = "_files -/"};
    return actions[value_kind(name)];
}

static void add_option(Work *work, Text *out, const Option *option) {
    const char *name = string_format(work, "%s%s", option->name, option->value ? "=" : "");
    text_add(work, out, " \\\n        ");
    if (option->letter) {
        text_addf(work, out, "'(-%c %s)'{-%c%s,%s}'", option->letter, option->name, option->letter,
                  option->value ? "+" : "", name);
    } else {
        text_addf(work, out, "'%s", name);
    }
    text_addf(work, out, "[%s]", escaped(work, option->help));
    if (option->choices) {
        text_addf(work, out, ":%s:(%s)", option->value, choice_words(work, option));
    } else if (option->value) {
        text_addf(work, out, ":%s:%s", escaped(work, option->value), value_action(option->value));
    }
    text_add(work, out, "'");
}

static void add_options(Work *work, Text *out, const Command *command) {
    text_add(work, out, "    _arguments -S");
    for (OptionId id = 0; id < OPTION_COUNT; id++) {
        if (lists_option(command, id)) {
            add_option(work, out, option_at(id));
        }
    }
}

static void add_command(Work *work, Text *out, const Command *command) {
    text_addf(work, out, "%s)\n", command->name);
    add_options(work, out, command);
    for (uint32_t i = 0; i < MOST_OPERANDS && command->operands[i]; i++) {
        const char *name = command->operands[i];
        bool is_last = i + 1 == MOST_OPERANDS || !command->operands[i + 1];
        text_addf(work, out, " \\\n        '%s:%s:%s'", is_last && command->repeats ? "*" : "",
                  escaped(work, name), value_action(name));
    }
    text_add(work, out, "\n    ;;\n");
}

void write_zsh_completion(Work *work, Text *out) {
    text_add(work, out, "#compdef automark\n\nif ((CURRENT == 2)); then\n");
    add_options(work, out, NULL);
    text_add(work, out, " \\\n        ':command:((");
    for (uint32_t i = 0; command_at(i); i++) {
        text_addf(work, out, "\n            %s\\:\"%s\"", command_at(i)->name,
                  escaped(work, command_at(i)->summary));
    }
    text_add(work, out, "))'\n    return\nfi\n\nshift words\n((CURRENT--))\ncase $words[1] in\n");
    for (uint32_t i = 0; command_at(i); i++) {
        add_command(work, out, command_at(i));
    }
    text_add(work, out, "esac\n");
}
