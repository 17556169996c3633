// Spans count characters and terminals count columns, so the caret is placed by the width of what
// is shown before it. A long line is cut to a window round the caret. Linear in the source.
#include "marker/report/quote.h"

#include <string.h>

// In characters.
enum { WINDOW = 68, BEFORE_CARET = 40 };

Style level_style(Level level) {
    if (level == LEVEL_ERROR) {
        return STYLE_BAD;
    }
    return level == LEVEL_WARNING ? STYLE_WARNING : STYLE_NOTE;
}

static const char *find_line(const Source *source, uint32_t number) {
    // The XML of a drawing would mean nothing to its author.
    if (!source || source->drawing || number <= source->line_offset) {
        return NULL;
    }
    const char *line = source->text;
    for (uint32_t at = source->line_offset + 1; line && at < number; at++) {
        line = strchr(line, '\n');
        line = line ? line + 1 : NULL;
    }
    return line;
}

static const char *skip_characters(const char *at, const char *end, uint32_t count) {
    for (; count > 0 && at < end; count--) {
        at += utf8_size(at);
    }
    return at < end ? at : end;
}

// Adds a part of the line with each tab as a space, and returns its width.
static uint32_t add_part(Work *work, Text *text, const char *from, const char *to) {
    uint32_t start = text->count;
    text_add(work, text, printable(work, string_slice(work, from, (size_t)(to - from))));
    for (uint32_t i = start; i < text->count; i++) {
        if (text->items[i] == '\t') {
            text->items[i] = ' ';
        }
    }
    return display_width(text->items + start, text->count - start);
}

// How many characters of the line are left out before the window.
static uint32_t window_start(uint32_t length, uint32_t before_caret) {
    if (length <= WINDOW || before_caret <= BEFORE_CARET) {
        return 0;
    }
    uint32_t start = before_caret - BEFORE_CARET;
    return start < length - WINDOW ? start : length - WINDOW;
}

static const char *underline(Work *work, uint32_t width) {
    char *marks = NEW_ARRAY(work, char, (uint64_t)width + 2);
    memset(marks, '~', width);
    marks[0] = '^';
    return marks;
}

bool quote_add(Work *work, Text *text, const Source *source, const Message *message, bool colour) {
    Span span = message->span;
    const char *line = find_line(source, span.line);
    if (!line) {
        return false;
    }
    const char *end = line + strcspn(line, "\r\n");
    uint32_t before = span.column ? span.column - 1 : 0;
    uint32_t start = window_start(utf8_length(line, (size_t)(end - line)), before);
    const char *from = skip_characters(line, end, start);
    const char *to = skip_characters(from, end, WINDOW);
    const char *caret = skip_characters(from, to, before - start);
    const char *after = skip_characters(caret, to, span.length);

    const char *gutter = string_format(work, "%7u |", span.line);
    text_addf(work, text, "%s%s%s", styled(work, colour, STYLE_DIM, gutter), line < end ? " " : "",
              start ? "…" : "");
    uint32_t indent = add_part(work, text, from, caret) + (start > 0);
    uint32_t width = add_part(work, text, caret, after);
    add_part(work, text, after, to);
    text_add(work, text, to < end ? "…\n" : "\n");

    gutter = string_format(work, "%*s", (int)strlen(gutter), "|");
    text_addf(work, text, "%s %*s%s\n", styled(work, colour, STYLE_DIM, gutter), (int)indent, "",
              styled(work, colour, level_style(message->level), underline(work, width)));
    return true;
}
