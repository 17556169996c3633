// Says what a YAML syntax error means in a rubric, and how to mend it.
#pragma once

#include <yaml.h>

#include "core/base/message.h"

extern const char QUOTE_MEND[];
extern const char BACKSLASH_MEND[];

void syntax_report(Work *work, const char *text, const yaml_parser_t *parser, Messages *messages);
