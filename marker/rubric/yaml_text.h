// Writes YAML values that read back unchanged.
#pragma once

#include "core/judge/load/field.h"

// In double quotes, on one line.
void yaml_add_string(Work *work, Text *text, const char *string);

// On one line. Only the values are written: no comment, anchor or layout survives.
void yaml_add_field(Work *work, Text *text, const Field *field);
