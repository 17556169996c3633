// Options may stand anywhere after the command, as `--name value`, `--name=value`, `-n value` or
// `-nvalue`; `--` ends them. getopt_long keeps global state and cannot suggest a near name.
#include "marker/cli/arguments.h"

#include <stdlib.h>
#include <string.h>

#include "core/judge/load/loader.h"
#include "marker/cli/help.h"
#include "marker/intake/file.h"
#include "marker/report/diagnostic.h"

typedef struct {
    Work *work;
    const char *const *next;
    const char *const *end;
    Arguments *arguments;
} Line;

// " Did you mean `x`?", or "" if no name is near.
static const char *suggestion(Work *work, const char *typed, const Strings *names) {
    const char *near = names_nearest(work, names, typed);
    return near ? string_format(work, " Did you mean `%s`?", near) : "";
}

Strings option_choices(Work *work, const Option *option) {
    Strings choices = {0};
    for (const char *const *choice = option->choices; choice && *choice; choice++) {
        VEC_PUSH(work, choices, *choice);
    }
    return choices;
}

uint32_t option_count(const char *text, uint32_t most) {
    unsigned long number = text[strspn(text, "0123456789")] ? 0 : strtoul(text, NULL, 10);
    return number <= most ? (uint32_t)number : 0;
}

static bool parse_command(Line *line, const char *name) {
    Work *work = line->work;
    if (string_equal(name, "help")) {
        line->arguments->values[OPTION_HELP] = "";
        return true;
    }
    Strings names = {0};
    for (uint32_t i = 0; command_at(i); i++) {
        if (string_equal(name, command_at(i)->name)) {
            line->arguments->command = command_at(i);
            return true;
        }
        VEC_PUSH(work, names, command_at(i)->name);
    }
    const char *shown = name_decode(work, name);
    error_print(work, "There is no command `%s`.%s The commands are %s.", shown,
                suggestion(work, shown, &names),
                string_list(work, names.items, names.count, " and "));
    return false;
}

// OPTION_COUNT if no command has such an option. Of two with one name, the command's own is found.
static OptionId find_option(const Command *command, const char *name) {
    OptionId found = OPTION_COUNT;
    for (OptionId id = 0; id < OPTION_COUNT; id++) {
        const Option *option = option_at(id);
        bool named =
            string_equal(name, option->name) || (option->letter && name[1] == option->letter);
        if (named && (found == OPTION_COUNT || command_takes(command, id))) {
            found = id;
        }
    }
    return found;
}

static void refuse_misplaced(const Line *line, OptionId id) {
    Work *work = line->work;
    Strings owners = {0};
    for (uint32_t i = 0; command_at(i); i++) {
        if (command_takes(command_at(i), find_option(command_at(i), option_at(id)->name))) {
            const char *owner = string_format(work, "`%s`", command_at(i)->name);
            VEC_PUSH(work, owners, owner);
        }
    }
    error_print(work, "The option `%s` can only follow the command %s.", option_at(id)->name,
                string_list(work, owners.items, owners.count, " or "));
}

static void refuse_unknown(const Line *line, const char *name) {
    Work *work = line->work;
    const Command *command = line->arguments->command;
    Strings names = {0};
    for (OptionId id = 0; id < OPTION_COUNT; id++) {
        if (command_takes(command, id)) {
            VEC_PUSH(work, names, option_at(id)->name);
        }
    }
    const char *shown = name_decode(work, name);
    error_print(work, "There is no option `%s`.%s See `automark %s%s--help`.", shown,
                suggestion(work, shown, &names), command ? command->name : "", command ? " " : "");
}

static bool value_is_allowed(Work *work, const Option *option, const char *value) {
    Strings choices = option_choices(work, option);
    bool allowed = choices.count == 0 || names_find(&choices, value) != NONE;
    if (!allowed) {
        error_print(work, "The option `%s` takes %s, not `%s`.", option->name,
                    string_list(work, choices.items, choices.count, " or "),
                    name_decode(work, value));
    }
    return allowed;
}

// `attached` is what followed the option's name in the same argument, or NULL.
static bool parse_value(Line *line, OptionId id, const char *attached) {
    const Option *option = option_at(id);
    if (!option->value) {
        if (attached) {
            error_print(line->work, "The option `%s` takes no value.", option->name);
        }
        line->arguments->values[id] = "";
        return !attached;
    }
    const char *value = attached;
    if (!value && line->next < line->end && !string_starts_with(*line->next, "--")) {
        value = *line->next++;
    }
    if (!value || !*value) {
        error_print(line->work, "The option `%s` needs a value: `%s %s`.", option->name,
                    option->name, option->value);
        return false;
    }
    if (line->arguments->values[id]) {
        error_print(line->work, "The option `%s` is given twice.", option->name);
        return false;
    }
    line->arguments->values[id] = value;
    return value_is_allowed(line->work, option, value);
}

// Whether `-jobs` is a long option that has lost a dash, and so not `-j obs`.
static bool lacks_a_dash(Work *work, const char *name) {
    return name[1] != '-' && find_option(NULL, string_format(work, "-%s", name)) != OPTION_COUNT;
}

// option = "--" name ["=" value] | "-" letter [["="] value]
static bool parse_option(Line *line, const char *argument) {
    size_t size = strcspn(argument, "=");
    const char *name = string_slice(line->work, argument, size);
    OptionId id =
        lacks_a_dash(line->work, name) ? OPTION_COUNT : find_option(line->arguments->command, name);
    if (id == OPTION_COUNT) {
        refuse_unknown(line, name);
        return false;
    }
    if (!command_takes(line->arguments->command, id)) {
        refuse_misplaced(line, id);
        return false;
    }
    const char *rest = argument + (argument[1] == '-' ? size : 2);
    return parse_value(line, id, *rest ? rest + (*rest == '=') : NULL);
}

static bool operands_fit(Work *work, const Command *command, const Strings *operands) {
    if (operands->count < command->required) {
        uint32_t missing = command->required - operands->count;
        error_print(work, "%s %s missing. Usage: %s",
                    string_list(work, command->operands + operands->count, missing, " and "),
                    missing == 1 ? "is" : "are", usage_text(work, command));
        return false;
    }
    uint32_t most = 0;
    while (most < MOST_OPERANDS && command->operands[most]) {
        most++;
    }
    if (operands->count > most && !command->repeats) {
        error_print(work, "`%s` is one argument too many. Usage: %s",
                    name_decode(work, operands->items[most]), usage_text(work, command));
        return false;
    }
    return true;
}

bool arguments_parse(Work *work, int argc, const char *const *argv, Arguments *arguments) {
    *arguments = (Arguments){0};
    Line line = {work, argv + 1, argv + argc, arguments};
    bool options_ended = false;
    bool good = true;
    while (good && line.next < line.end) {
        const char *argument = *line.next++;
        if (!options_ended && string_equal(argument, "--")) {
            options_ended = true;
        } else if (!options_ended && argument[0] == '-' && argument[1]) {
            good = parse_option(&line, argument);
        } else if (!arguments->command) {
            good = parse_command(&line, argument);
        } else {
            VEC_PUSH(work, arguments->operands, argument);
        }
    }
    for (OptionId id = 0; id < OPTION_COUNT; id++) {
        if (!arguments->values[id]) {
            arguments->values[id] = option_at(id)->fallback;
        } else {
            arguments->given |= OPTION_BIT(id);
        }
    }
    bool runs =
        arguments->command && !arguments->values[OPTION_HELP] && !arguments->values[OPTION_VERSION];
    return good && (!runs || operands_fit(work, arguments->command, &arguments->operands));
}
