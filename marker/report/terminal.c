// Colour by ANSI escapes, and widths from utf8proc's tables, so that no locale is involved.
#include "marker/report/terminal.h"

#include <stdlib.h>
#include <string.h>
#include <unistd.h>
#include <utf8proc.h>

bool terminal_is_live(FILE *stream) {
    const char *term = getenv("TERM");
    return isatty(fileno(stream)) && !(term && string_equal(term, "dumb"));
}

bool terminal_has_colour(FILE *stream) {
    const char *refusal = getenv("NO_COLOR");
    return !(refusal && *refusal) && terminal_is_live(stream);
}

const char *styled(Work *work, bool colour, Style style, const char *string) {
    static const char *const codes[] = {
        [STYLE_BOLD] = "1",   [STYLE_DIM] = "2",        [STYLE_GOOD] = "1;32",
        [STYLE_BAD] = "1;31", [STYLE_WARNING] = "1;33", [STYLE_NOTE] = "1;36",
    };
    if (!colour || style == STYLE_PLAIN) {
        return string;
    }
    return string_format(work, "\033[%sm%s\033[0m", codes[style], string);
}

// The size of the first character. A bad byte counts as one character, whose code is -1.
static size_t decode(const char *bytes, size_t size, int32_t *code) {
    *code = (unsigned char)*bytes;
    if (*code < 0x80) {
        return 1;
    }
    utf8proc_ssize_t used = utf8proc_iterate((const uint8_t *)bytes, (utf8proc_ssize_t)size, code);
    if (used < 1) {
        *code = -1;
        return 1;
    }
    return (size_t)used;
}

static bool is_printable(int32_t code) {
    if (code < 0x7F) {
        return code >= ' ' || code == '\t' || code == '\n';
    }
    bool turns_text = (code >= 0x202A && code <= 0x202E) || (code >= 0x2066 && code <= 0x2069);
    return code >= 0xA0 && !turns_text && code != 0xFFFE && code != 0xFFFF;
}

const char *printable(Work *work, const char *string) {
    Text text = {0};
    const char *kept = string;
    const char *end = string + strlen(string);
    for (const char *at = string; at < end;) {
        int32_t code = 0;
        size_t size = decode(at, (size_t)(end - at), &code);
        if (!is_printable(code)) {
            text_add_bytes(work, &text, kept, (size_t)(at - kept));
            text_add(work, &text, "\uFFFD");
            kept = at + size;
        }
        at += size;
    }
    if (kept == string) {
        return string;
    }
    text_add(work, &text, kept);
    return text_string(&text);
}

uint32_t display_width(const char *bytes, size_t size) {
    uint32_t width = 0;
    for (size_t at = 0; at < size;) {
        int32_t code = 0;
        at += decode(bytes + at, size - at, &code);
        width += code < 0x80 ? 1 : (uint32_t)utf8proc_charwidth(code);
    }
    return width;
}

void text_pad(Work *work, Text *text, const char *string, uint32_t width) {
    for (uint32_t used = display_width(string, strlen(string)); used < width; used++) {
        text_add_bytes(work, text, " ", 1);
    }
}

void terminal_assume_workflow(void) {
    setenv("GITHUB_ACTIONS", "true", 0);
}

void terminal_write(FILE *stream, const char *text) {
    if (!getenv("GITHUB_ACTIONS")) {
        fputs(text, stream);
        return;
    }
    bool line_is_blank = true; // so far
    for (const char *at = text; *at; at++) {
        fputc(*at, stream);
        if (string_starts_with(at, "##[") || (line_is_blank && string_starts_with(at, "::"))) {
            fputc(' ', stream);
        }
        // Any character beyond ASCII might be a kind of space.
        bool blank = (unsigned char)*at <= ' ' || (unsigned char)*at >= 0x80;
        line_is_blank = *at == '\n' || (line_is_blank && blank);
    }
}

void say(Work *work, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    const char *text = string_vformat(work, format, arguments);
    va_end(arguments);
    terminal_write(stdout, text);
}

void say_lines(Work *work, const char *indent, Style style, const char *text) {
    bool colour = terminal_has_colour(stdout);
    for (const char *line = text ? printable(work, text) : ""; *line;) {
        size_t size = strcspn(line, "\n");
        say(work, "%s%s\n", indent, styled(work, colour, style, string_slice(work, line, size)));
        line += size + strspn(line + size, "\n");
    }
}
