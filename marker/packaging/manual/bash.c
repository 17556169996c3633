// A completion for bash 3.2 and later, which does not need the bash-completion package. Where it
// offers no words it leaves file names to readline, which knows how to quote them.
#include "marker/packaging/manual/manual.h"

static const char OPENING[] =
    "# bash completion for automark\n"
    "_automark() {\n"
    "    local word=${COMP_WORDS[COMP_CWORD]} before=${COMP_WORDS[COMP_CWORD - 1]}\n"
    "    local command='' words=''\n"
    "    COMPREPLY=()\n"
    "    ((COMP_CWORD > 1)) && command=${COMP_WORDS[1]}\n"
    "    # bash splits --option=value into three words.\n"
    "    [[ $word == = ]] && word=''\n"
    "    [[ $before == = ]] && before=${COMP_WORDS[COMP_CWORD - 2]}\n"
    "    case \"$command $before\" in\n";

static const char CLOSING[] =
    "    esac\n"
    "    [[ $words ]] || return 0\n"
    "    compopt +o default 2>/dev/null\n"
    "    read -r -d '' -a COMPREPLY < <(compgen -W \"$words\" -- \"$word\")\n"
    "    return 0\n"
    "}\n"
    "complete -o default -F _automark automark\n";

static const char *value_action(Work *work, const Option *option) {
    static const char *const actions[] = {
        [VALUE_TEXT] = "compopt +o default 2>/dev/null",
        [VALUE_FILE] = ":",
        [VALUE_FOLDER] = "compopt +o default -o dirnames 2>/dev/null",
    };
    return option->choices ? string_format(work, "words='%s'", choice_words(work, option))
                           : actions[value_kind(option->value)];
}

static const char *option_words(Work *work, const Command *command) {
    Text words = {0};
    for (OptionId id = 0; id < OPTION_COUNT; id++) {
        if (lists_option(command, id)) {
            text_addf(work, &words, "%s%s", words.count ? " " : "", option_at(id)->name);
        }
    }
    return text_string(&words);
}

static void add_command(Work *work, Text *out, const Command *command) {
    for (OptionId id = 0; id < OPTION_COUNT; id++) {
        const Option *option = option_at(id);
        if (command_takes(command, id) && option->value) {
            text_addf(work, out, "    '%s %s'", command->name, option->name);
            if (option->letter) {
                text_addf(work, out, " | '%s -%c'", command->name, option->letter);
            }
            text_addf(work, out, ") %s ;;\n", value_action(work, option));
        }
    }
    text_addf(work, out, "    '%s '*) [[ $word == -* ]] && words='%s' ;;\n", command->name,
              option_words(work, command));
}

void write_bash_completion(Work *work, Text *out) {
    Text names = {0};
    text_add(work, out, OPENING);
    for (uint32_t i = 0; command_at(i); i++) {
        add_command(work, out, command_at(i));
        text_addf(work, &names, "%s ", command_at(i)->name);
    }
    text_addf(work, out, "    ' '*) words='%s%s' ;;\n%s", text_string(&names),
              option_words(work, NULL), CLOSING);
}
