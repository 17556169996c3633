// The command line, read by the table of commands.
#pragma once

#include "marker/cli/commands.h"

// False after printing what is wrong. `argv[0]` is the program.
bool arguments_parse(Work *work, int argc, const char *const *argv, Arguments *arguments);

// The values that an option allows; empty if it takes any.
Strings option_choices(Work *work, const Option *option);

// A whole number from 1 to `most`; 0 for any other text.
uint32_t option_count(const char *text, uint32_t most);
