// Blanks out layout, and cuts a line between its equations. Linear time.
#include "core/notation/machine/machine_lines.h"

#include <string.h>

#include "core/notation/scan.h"

enum { STEPS_PER_BYTE = 4 };

// What aligns an equation in LaTeX. `\{` keeps its brace.
static void blank_alignment(char *text) {
    bool framed = text[0] == '$' && strchr(text + 1, '$');
    char *last_dollar = strrchr(text, '$');
    for (char *at = text; *at; at++) {
        if (string_starts_with(at, "\\\\") || string_starts_with(at, "\\,")) {
            memset(at, ' ', 2);
        } else if (string_starts_with(at, "\\quad")) {
            memset(at, ' ', strlen("\\quad"));
        } else if (*at == '&' || (*at == '\\' && is_one_of(at[1], "{}")) ||
                   (framed && *at == '$' && (at <= text + 1 || at + 1 >= last_dollar))) {
            *at = ' ';
        }
    }
}

static Line without_layout(const Reader *reader, const Line *line) {
    char *text = COPY_ARRAY(reader->work, char, line->text, line->size + 1);
    if (string_starts_with(text, "•") && is_blank(text[strlen("•")])) {
        memset(text, ' ', strlen("•"));
    }
    if (strstr(text, "\\delta(") && !reader_has_symbol(reader, "&")) {
        blank_alignment(text);
    }
    Line plain = *line;
    plain.text = text;
    return plain;
}

static void add_part(Work *work, Slice part, Lines *lines) {
    part = slice_trim(part);
    Line line = *part.line;
    line.text = slice_string(work, part);
    line.columns += part.at;
    line.size = slice_size(part);
    if (line.size > 0) {
        VEC_PUSH(work, *lines, line);
    }
}

// equations = equation ((","| ";")? equation)*, where each ends in ")" or "}" and starts with "δ("
static void add_equations(Work *work, const Line *line, Lines *lines) {
    Slice part = line_slice(line);
    for (uint32_t at = 0; at < line->size; at++) {
        if (!is_one_of(line->text[at], ")}")) {
            continue;
        }
        const char *next = line->text + at + 1 + strspn(line->text + at + 1, " \t,;");
        if (is_one_of(line->text[at + 1], " \t") &&
            (string_starts_with(next, "δ(") || string_starts_with(next, "\\delta("))) {
            add_part(work, (Slice){line, part.at, at + 1}, lines);
            part.at = (uint32_t)(next - line->text);
        }
    }
    add_part(work, part, lines);
}

Lines machine_lines(const Reader *reader, const Lines *lines) {
    Lines parts = {0};
    for (uint32_t i = 0; i < lines->count; i++) {
        work_spend(reader->work, (uint64_t)STEPS_PER_BYTE * lines->items[i].size);
        Line line = without_layout(reader, &lines->items[i]);
        add_equations(reader->work, &line, &parts);
    }
    return tables_in_order(reader, &parts);
}
