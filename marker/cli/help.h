// The help, written from the table of commands.
#pragma once

#include <stdio.h>

#include "marker/cli/commands.h"

// "automark run FILE [WORD...] [OPTIONS]"
const char *usage_text(Work *work, const Command *command);

// What the option does, with its choices and its default.
const char *option_help(Work *work, const Option *option);

// Of one command, or of them all if `command` is NULL.
void help_print(Work *work, FILE *out, const Command *command);
