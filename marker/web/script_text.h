// Values as JSON that is also safe as JavaScript source. The WebAssembly module has no jansson.
#pragma once

#include "core/base/text.h"

// Each appends `before` as it stands, and then the value. NULL is `null`.
void script_add_string(Work *work, Text *out, const char *before, const char *string);
void script_add_strings(Work *work, Text *out, const char *before, const char *const *strings,
                        uint32_t count);
