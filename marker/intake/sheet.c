// Cuts a text at its headings, in linear time. A line such as `q1:` or `# q1` may also be a state
// or a comment, so it counts only if it is written like the sheet's first heading, which no answer
// can enclose. Nothing within an `answer` fence is a heading or a rule.
#include "marker/intake/sheet.h"

#include <string.h>

enum { FENCED = HEADING_STYLES / 2, MOST_HEADING_BYTES = 4096 };

typedef struct {
    Heading heading; // its `rest` points into the text
    uint32_t line;
    const char *start;
} Cut;

typedef VEC(Cut) Cuts;

static const char *next_line(const char *line) {
    line += strcspn(line, "\n");
    return line + (*line == '\n');
}

static bool is_fence(const char *line) {
    line += strspn(line, " \t");
    return string_starts_with(line, "```") || string_starts_with(line, "~~~");
}

static bool is_only_backticks(const char *line, size_t count) {
    line += strspn(line, " \t");
    return strspn(line, "`") == count && count + strspn(line + count, " \t") == strcspn(line, "\n");
}

// The line that closes the `answer` fence which `line` opens, or NULL if it opens none. One that is
// never closed runs to the end, as in Markdown.
// opening = "```" "`"* "answer"; closing = the same backticks, alone
static const char *answer_fence_end(const char *line) {
    size_t size = strspn(line, "`");
    if (size < strlen("```") || !string_starts_with(line + size, "answer\n")) {
        return NULL;
    }
    const char *at = next_line(line);
    while (*at && !is_only_backticks(at, size)) {
        at = next_line(at);
    }
    return at;
}

// `---` or `===`, under a heading or between answers.
static bool is_rule(const char *line) {
    size_t size = strspn(line, "-=_");
    return size >= strlen("---") && size == strcspn(line, "\n");
}

bool text_is_stub(const char *text, const Alphabet *alphabet) {
    for (const char *line = text; *line; line = next_line(line)) {
        const char *at = line + strspn(line, " \t");
        const char first[] = {*at, '\0'};
        bool comment = (*at == '#' || *at == '%' || string_starts_with(at, "//")) &&
                       (!alphabet || alphabet_find(alphabet, first) == NONE);
        if (*at && *at != '\n' && !comment && !is_fence(at)) {
            return false;
        }
    }
    return true;
}

static Cuts possible_cuts(Work *work, const char *text, const char *const *keys, uint32_t count) {
    Cuts cuts = {0};
    bool fenced = false;
    uint32_t number = 1;
    const char *closing = NULL;
    for (const char *line = text; *line; line = next_line(line), number++) {
        closing = closing ? closing : answer_fence_end(line);
        if (closing) {
            closing = line == closing ? NULL : closing;
            continue;
        }
        fenced = fenced != is_fence(line);
        WorkMark mark = work_mark(work);
        size_t size = strcspn(line, "\n");
        const char *copy =
            string_slice(work, line, size < MOST_HEADING_BYTES ? size : MOST_HEADING_BYTES);
        Cut cut = {.line = number, .start = line};
        bool found = heading_read(work, copy, keys, count, &cut.heading);
        cut.heading.rest = found ? line + (cut.heading.rest - copy) : NULL;
        work_release(work, mark);
        if (found) {
            cut.heading.style += fenced ? FENCED : 0;
            VEC_PUSH(work, cuts, cut);
        }
    }
    return cuts;
}

static void keep_headings(Cuts *cuts) {
    bool of_states[HEADING_STYLES] = {0};
    uint32_t style = NONE;
    uint32_t kept = 0;
    for (uint32_t i = 0; i < cuts->count; i++) {
        const Heading *heading = &cuts->items[i].heading;
        bool known = heading->question != NONE;
        if (heading->zero && !known) {
            of_states[heading->style] = true;
            continue;
        }
        if (style == NONE && known && (heading->sure || !of_states[heading->style])) {
            style = heading->style;
        }
        if (heading->sure || (heading->style == style && !of_states[style])) {
            cuts->items[kept++] = cuts->items[i];
        }
    }
    cuts->count = kept;
}

// Whether the rest of a line is words for people, as in "Q3: the minimal DFA".
static bool is_prose(const char *rest) {
    uint32_t letters = 0;
    bool worded = false;
    for (const char *at = rest; *at && *at != '\n'; at++) {
        letters = is_letter(*at) ? letters + 1 : 0;
        worded = worded || (letters >= 3 && *at != at[-1] && *at != at[-2] && at[-1] != at[-2]);
        bool inner_colon = *at == ':' && at[1] && at[1] != '\n';
        if (inner_colon || strchr("|>=*", *at) || string_starts_with(at, "→")) {
            return false;
        }
    }
    return worded;
}

// Blanks take the place of the heading, of rules and of `answer` fences, so that lines and columns
// stay the file's.
static const char *section_text(Work *work, const Cut *cut, const char *end) {
    Text body = {0};
    const char *closing = NULL;
    for (const char *line = next_line(cut->start); line < end; line = next_line(line)) {
        bool blank = line == closing;
        if (closing) {
            closing = blank ? NULL : closing;
        } else {
            closing = answer_fence_end(line);
            blank = closing || is_rule(line);
        }
        const char *from = blank ? line + strcspn(line, "\n") : line;
        text_add_bytes(work, &body, from, (size_t)(next_line(line) - from));
    }
    const char *rest = cut->heading.rest;
    int size = (int)strcspn(rest, "\n");
    if ((cut->heading.titled || is_prose(rest)) && !text_is_stub(text_string(&body), NULL)) {
        size = 0;
    }
    int indent = size ? (int)utf8_length(cut->start, (size_t)(rest - cut->start)) : 0;
    return string_format(work, "%*s%.*s\n%s", indent, "", size, rest, text_string(&body));
}

Sections sheet_split(Work *work, const char *text, const char *const *keys, uint32_t count) {
    Cuts cuts = possible_cuts(work, text, keys, count);
    keep_headings(&cuts);
    const char *end = text + strlen(text);
    Sections sections = {0};
    Section top = {.question = NONE};
    top.source.text =
        cuts.count ? string_slice(work, text, (size_t)(cuts.items[0].start - text)) : text;
    VEC_PUSH(work, sections, top);
    for (uint32_t i = 0; i < cuts.count; i++) {
        const Cut *cut = &cuts.items[i];
        const char *body = section_text(work, cut, i + 1 < cuts.count ? cut[1].start : end);
        Section section = {cut->heading.question,
                           cut->line,
                           cut->heading.sure,
                           cut->heading.comment,
                           {.text = body, .line_offset = cut->line - 1}};
        VEC_PUSH(work, sections, section);
    }
    return sections;
}
