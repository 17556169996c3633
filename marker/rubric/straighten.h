// Undoes what word processors do to YAML.
#pragma once

#include "core/base/text.h"

// No-break spaces, long dashes that start a list item and curly quotes round a whole value become
// their plain forms. Each character keeps its line and column.
const char *straighten_yaml(Work *work, const char *text);
