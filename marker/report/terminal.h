// What a stream can show, and text made safe to show there.
#pragma once

#include <stdio.h>

#include "core/base/text.h"

typedef enum {
    STYLE_PLAIN,
    STYLE_BOLD,
    STYLE_DIM,
    STYLE_GOOD,
    STYLE_BAD,
    STYLE_WARNING,
    STYLE_NOTE,
} Style;

// Whether a person watches the stream on a terminal that can redraw a line.
bool terminal_is_live(FILE *stream);

// The same, unless NO_COLOR is set.
bool terminal_has_colour(FILE *stream);

// `string` in this style, or as it is without `colour`.
const char *styled(Work *work, bool colour, Style style, const char *string);

// Valid UTF-8 that can stand in XML and cannot steer a terminal: bad bytes, control characters
// other than tab and LF, and changes of writing direction become U+FFFD.
const char *printable(Work *work, const char *string);

// The columns that valid UTF-8 takes on a terminal.
uint32_t display_width(const char *bytes, size_t size);

// Adds spaces to `text` for the columns by which `string` falls short of `width`.
void text_pad(Work *work, Text *text, const char *string, uint32_t width);

// Has terminal_write take every stream for a GitHub Actions log, wherever the program runs.
void terminal_assume_workflow(void);

// Writes printable text. In a GitHub Actions log, what the runner would obey is split by a space.
void terminal_write(FILE *stream, const char *text);

// terminal_write on standard output.
FORMAT_AT(2) void say(Work *work, const char *format, ...);

// Says each line of any text after `indent`, made printable. NULL has no lines.
void say_lines(Work *work, const char *indent, Style style, const char *text);
