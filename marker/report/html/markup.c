#include "marker/report/html/markup.h"

#include <string.h>

#include "marker/report/terminal.h"

extern const Asset ASSET_BASE_CSS;

static const char *entity(char special) {
    switch (special) {
    case '&':
        return "&amp;";
    case '<':
        return "&lt;";
    case '>':
        return "&gt;";
    case '"':
        return "&quot;";
    default:
        return "&#39;";
    }
}

const char *html_escaped(Work *work, const char *text) {
    static const char SPECIAL[] = "&<>\"'";
    const char *at = printable(work, text ? text : "");
    if (!strpbrk(at, SPECIAL)) {
        return at;
    }
    Text html = {0};
    while (*at) {
        size_t plain = strcspn(at, SPECIAL);
        text_add_bytes(work, &html, at, plain);
        at += plain;
        if (*at) {
            text_add(work, &html, entity(*at++));
        }
    }
    return text_string(&html);
}

// A browser would break the line inside a step of a run, such as "-a→", after its hyphen.
static void add_words(Work *work, Text *html, const char *at, const char *end) {
    enum { ARROW_SIZE = sizeof "→" - 1, LONGEST_MOVE = 24 };
    while (at < end) {
        size_t size = *at == ' ' ? 1 : strcspn(at, " `\n");
        bool move = *at == '-' && size > ARROW_SIZE && size <= LONGEST_MOVE &&
                    string_starts_with(at + size - ARROW_SIZE, "→");
        if (move) {
            text_addf(work, html, "<span class=\"move\">%.*s</span>", (int)size, at);
        } else {
            text_add_bytes(work, html, at, size);
        }
        at += size;
    }
}

const char *html_prose(Work *work, const char *text) {
    Text html = {0};
    for (const char *at = html_escaped(work, text); *at;) {
        size_t size = strcspn(at, "`\n");
        if (size > 0) {
            add_words(work, &html, at, at + size);
            at += size;
        } else if (*at == '\n') {
            text_add(work, &html, *++at ? "<br>\n" : "");
        } else {
            // The first character is never the closing one, so that a backtick can be quoted.
            size = strcspn(at + 1 + (at[1] == '`'), "`\n") + (at[1] == '`');
            bool closed = at[size + 1] == '`';
            text_add(work, &html, closed ? "<code>" : "`");
            text_add_bytes(work, &html, at + 1, size);
            text_add(work, &html, closed ? "</code>" : "");
            at += size + 1 + closed;
        }
    }
    return text_string(&html);
}

typedef struct {
    const char *tone;
    const char *badge;
} Look;

#define LOOK(tone, sign, word)                                                                     \
    {                                                                                              \
        tone, "<span class=\"badge " tone "\"><span aria-hidden=\"true\">" sign "</span> " word    \
              "</span>"                                                                            \
    }

static const Look *look_of(const Result *result) {
    static const Look PARTIAL = LOOK("partial", "◐", "Partly right");
    static const Look LOOKS[VERDICT_COUNT] = {
        [VERDICT_CORRECT] = LOOK("good", "✓", "Correct"),
        [VERDICT_INCORRECT] = LOOK("bad", "✗", "Incorrect"),
        [VERDICT_INVALID] = LOOK("bad", "!", "Not readable"),
        [VERDICT_MISSING] = LOOK("none", "–", "Missing"),
        [VERDICT_UNDECIDED] = LOOK("open", "?", "Undecided"),
    };
    bool partial = result->verdict == VERDICT_INCORRECT && result->score > 0;
    return partial ? &PARTIAL : &LOOKS[result->verdict];
}

const char *html_badge(const Result *result) {
    return look_of(result)->badge;
}

const char *html_tone(const Result *result) {
    return look_of(result)->tone;
}

void html_open(Work *work, FILE *out, const char *title, const Asset *style, bool scripted) {
    fprintf(out,
            "<!DOCTYPE html>\n<html lang=\"en\">\n<head>\n<meta charset=\"utf-8\">\n"
            "<meta name=\"viewport\" content=\"width=device-width, initial-scale=1\">\n"
            "<meta http-equiv=\"Content-Security-Policy\" "
            "content=\"default-src 'none'; style-src 'unsafe-inline'%s\">\n"
            "<title>%s</title>\n<style>\n%s%s</style>\n</head>\n<body>\n",
            scripted ? "; script-src 'unsafe-inline'" : "", html_escaped(work, title),
            ASSET_BASE_CSS.bytes, style->bytes);
}

void html_close(FILE *out) {
    fputs("</body>\n</html>\n", out);
}
