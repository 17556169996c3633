// Blanks out a line's layout in one linear pass, so that every byte keeps its column.
#include "core/notation/grammar/read_grammar_layout.h"

enum { STEPS_PER_BYTE = 4 };

static const char *const latex_layout[] = {"\\\\", "\\,", "\\;", "\\ ", "\\quad", "\\qquad", "&",
                                           "~",    "\\[", "\\]", "\\(", "\\)",    NULL};

uint32_t match_word(const char *const *words, const char *text) {
    for (; *words; words++) {
        uint32_t i = 0;
        while ((*words)[i] && (*words)[i] == lower_case(text[i])) {
            i++;
        }
        if ((*words)[i] == '\0' && !(is_letter(text[i]) && is_letter(text[i - 1]))) {
            return i;
        }
    }
    return 0;
}

// Whether LaTeX's `\\` stands at `at` with a rule after it.
static bool breaks_before_rule(const Reader *reader, const Line *line, uint32_t at) {
    if (!string_starts_with(line->text + at, "\\\\")) {
        return false;
    }
    Slice next = {line, at + 2, at + 2};
    while (next.end < line->size && !string_starts_with(line->text + next.end, "\\\\")) {
        next.end++;
    }
    return has_arrow(reader, next);
}

// font = ("\mathbf{" | …) text "}", of which only the text is kept
static void blank_font(char *text) {
    static const char *const fonts[] = {"\\mathbf{", "\\mathtt{", "\\mathrm{", "\\mathit{",
                                        "\\text{",   "\\texttt{", "\\textbf{", NULL};
    uint32_t size = match_word(fonts, text);
    char *close = size > 0 ? strpbrk(text + size, "{}") : NULL;
    if (close && *close == '}' && close[-1] != '\\') {
        memset(text, ' ', size);
        *close = ' ';
    }
}

// environment = ("\begin" | "\end") ("{" text "}")+
static uint32_t environment_size(const char *text) {
    uint32_t size = match_word((const char *const[]){"\\begin", "\\end", NULL}, text);
    while (size > 0 && text[size] == '{' &&
           text[size + 1 + strcspn(text + size + 1, "{}")] == '}') {
        size += 2 + (uint32_t)strcspn(text + size + 1, "{}");
    }
    return size;
}

// Markdown's quotation mark and bold type, and the commas of a spreadsheet around an arrow.
static void blank_markup(const Reader *reader, char *text) {
    if (string_starts_with(text, "> ") && !reader_has_symbol(reader, ">")) {
        text[0] = ' ';
    }
    bool bold = strstr(text, "**") && !reader_has_symbol(reader, "*");
    for (char *at = text; bold && (at = strstr(at, "**"));) {
        size_t size = strcspn(at + 2, "*");
        if (size == 0 || is_blank(at[2]) || !string_starts_with(at + 2 + size, "**")) {
            break;
        }
        memset(at, ' ', 2);
        memset(at + 2 + size, ' ', 2);
    }
    char *comma = strchr(text, ',');
    uint32_t arrow = comma ? spelling_match(SIGN_ARROW, comma + 1, strlen(comma + 1)) : 0;
    if (arrow > 0 && comma[1 + arrow] == ',' && !reader_has_symbol(reader, ",")) {
        comma[0] = comma[1 + arrow] = ' ';
    }
}

// Gives `- >` and `↦` the form of an arrow, in as many bytes.
static void mend_arrow(const Reader *reader, char *text) {
    char *arrow = strstr(text, "↦");
    if (!arrow && !reader_has_symbol(reader, "-")) {
        arrow = strstr(text, "- >");
    }
    if (arrow && !reader_has_symbol(reader, "↦")) {
        memset(arrow, '-', 2);
        arrow[2] = '>';
    }
}

Line *without_layout(const Reader *reader, const Line *line) {
    work_spend(reader->work, (uint64_t)STEPS_PER_BYTE * line->size);
    char *text = COPY_ARRAY(reader->work, char, line->text, line->size + 1);
    if (!reader->gathering) {
        blank_markup(reader, text);
        mend_arrow(reader, text);
    }
    bool latex = strchr(text, '\\') != NULL;
    bool paired = strpbrk(text, "$`") && is_one_of(text[line->size - 1], "$`\\.,;") &&
                  (strchr(text, '$') != strrchr(text, '$') || strchr(text, '`'));
    for (uint32_t i = 0; i < line->size; i++) {
        if (text[i] == '\\') {
            blank_font(text + i);
        }
        uint32_t size = latex ? match_word(latex_layout, text + i) : 0;
        size = size == 0 && text[i] == '\\' ? environment_size(text + i) : size;
        size = paired && is_one_of(text[i], "$`") ? 1 : size;
        bool quoted = i > 0 && is_one_of(text[i - 1], "'\"") && text[i + 1] == text[i - 1];
        Slice last = {line, i + size - 1, i + size};
        if (size > 0 && !quoted &&
            (is_letter(text[last.at]) || size > 2 || slice_symbol(reader, last) == NONE)) {
            memset(text + i, ' ', size);
            text[i] = breaks_before_rule(reader, line, i) ? '\n' : ' ';
        }
    }
    Line *copy = COPY_ARRAY(reader->work, Line, line, 1);
    copy->text = text;
    return copy;
}
