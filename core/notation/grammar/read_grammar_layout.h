// What only sets out a grammar's lines: LaTeX's spacing and environments, `$…$` and backticks.
#pragma once

#include <string.h>

#include "core/notation/scan.h"

static inline bool has_arrow(const Reader *reader, Slice slice) {
    Slice left;
    Slice right;
    return slice_split(reader->work, slice, SIGN_ARROW, &left, &right);
}

// The size of the first of `words` that starts the text, in any case; or 0.
uint32_t match_word(const char *const *words, const char *text);

// The line with blanks in the place of its layout, and a line feed where LaTeX would begin a new
// rule.
Line *without_layout(const Reader *reader, const Line *line);
