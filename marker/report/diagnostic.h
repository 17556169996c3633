// The one place that prints a message with its line, a caret and the mend.
#pragma once

#include "core/notation/read.h"

// Prints `file:line:column: level: text` and the rest on standard error. `source` may be NULL.
void diagnostics_print(Work *work, const char *file, const Source *source,
                       const Messages *messages);

// Prints `automark: error: ...` on standard error, for a fault with no place in a file.
FORMAT_AT(2) void error_print(Work *work, const char *format, ...);
