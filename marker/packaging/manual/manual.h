// The man page and the shell completions, written at build time from the table of commands.
#pragma once

#include "marker/cli/help.h"

void write_man_page(Work *work, Text *out);
void write_bash_completion(Work *work, Text *out);
void write_zsh_completion(Work *work, Text *out);

typedef enum { VALUE_TEXT, VALUE_FILE, VALUE_FOLDER } ValueKind;

// What an operand or an option's value is, by the name that the help gives it.
ValueKind value_kind(const char *name);

// The option's choices with a space between them.
const char *choice_words(Work *work, const Option *option);
