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

// A part of the line, with each tab as a space.
static const char *part(Work *work, const char *from, const char *to) {
    size_t size = (size_t)(to - from);
    char *copy = NEW_ARRAY(work, char, size + 1);
    memcpy(copy, from, size);
    for (char *tab = strchr(copy, '\t'); tab; tab = strchr(tab, '\t')) {
        *tab = ' ';
    }
    return printable(work, copy);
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

bool quote_cut(Work *work, const Source *source, Span span, Quote *quote) {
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
    quote->before = string_format(work, "%s%s", start ? "…" : "", part(work, from, caret));
    quote->marked = part(work, caret, after);
    quote->after = string_format(work, "%s%s", part(work, after, to), to < end ? "…" : "");
    return true;
}

bool quote_add(Work *work, Text *text, const Source *source, const Message *message, bool colour) {
    Quote quote;
    if (!quote_cut(work, source, message->span, &quote)) {
        return false;
    }
    const char *gutter = string_format(work, "%7u |", message->span.line);
    bool blank = !*quote.before && !*quote.marked && !*quote.after;
    text_addf(work, text, "%s%s%s%s%s\n", styled(work, colour, STYLE_DIM, gutter), blank ? "" : " ",
              quote.before, quote.marked, quote.after);
    uint32_t indent = display_width(quote.before, strlen(quote.before));
    uint32_t width = display_width(quote.marked, strlen(quote.marked));

    gutter = string_format(work, "%*s", (int)strlen(gutter), "|");
    text_addf(work, text, "%s %*s%s\n", styled(work, colour, STYLE_DIM, gutter), (int)indent, "",
              styled(work, colour, level_style(message->level), underline(work, width)));
    return true;
}
