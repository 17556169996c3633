// Text as a spreadsheet will read it.
#pragma once

#include "core/base/text.h"

// Quoted as in RFC 4180 where that is needed, and never a formula.
const char *csv_cell(Work *work, const char *string);

// Excel reads any other text only after a byte order mark.
bool is_ascii(const char *string);
