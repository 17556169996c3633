// A line of a file with a caret under a place in it.
#pragma once

#include "core/notation/read.h"
#include "marker/report/terminal.h"

Style level_style(Level level);

// A line, or a window on a long one, in three printable parts.
typedef struct {
    const char *before;
    const char *marked;
    const char *after;
} Quote;

// Says whether the source has the span's line.
bool quote_cut(Work *work, const Source *source, Span span, Quote *quote);

// Adds the line of the message's span, and its caret. Says whether the source has that line.
bool quote_add(Work *work, Text *text, const Source *source, const Message *message, bool colour);
