// The help, written from the table of commands.
#pragma once

#include <stdio.h>

#include "marker/cli/commands.h"

// "automark run FILE [WORD...] [OPTIONS]"
const char *usage_text(Work *work, const Command *command);

// What the option does, with its choices and its default.
const char *option_help(Work *work, const Option *option);

// Whether the help of `command`, or the overview if that is NULL, lists the option.
bool lists_option(const Command *command, OptionId id);

// Of one command, or of them all if `command` is NULL.
void help_print(Work *work, FILE *out, const Command *command);
