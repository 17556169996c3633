// Splits a text into lines, strips comments and folds lookalikes, in one linear pass. A symbol of
// the alphabet is copied as it stands, so it is never a comment sign and never folded.
#include "core/notation/line.h"

#include <string.h>

#include "core/notation/spelling.h"

enum { STEPS_PER_CHARACTER = 16 };

typedef struct {
    Work *work;
    const Alphabet *alphabet;
    const char *at;
    uint32_t column;
    Text text; // the current line, folded
    Ids columns;
} Splitter;

// Puts `plain` in the place of the next `size` bytes of the source.
static void replace(Splitter *splitter, size_t size, const char *plain, size_t plain_size) {
    text_add_bytes(splitter->work, &splitter->text, plain, plain_size);
    for (size_t i = 0; i < plain_size; i++) {
        VEC_PUSH(splitter->work, splitter->columns, splitter->column);
    }
    splitter->column += utf8_length(splitter->at, size);
    splitter->at += size;
}

static void keep(Splitter *splitter, size_t size) {
    for (const char *end = splitter->at + size; splitter->at < end;) {
        replace(splitter, utf8_size(splitter->at), splitter->at, utf8_size(splitter->at));
    }
}

// subscript = "_" digit | "_{" digit+ "}", after a letter
static bool fold_subscript(Splitter *splitter) {
    const char *at = splitter->at;
    const Text *text = &splitter->text;
    if (at[0] != '_' || text->count == 0 || !is_letter(text->items[text->count - 1])) {
        return false;
    }
    size_t digits = at[1] == '{' ? strspn(at + 2, "0123456789") : 0;
    if (digits > 0 && at[2 + digits] == '}') {
        replace(splitter, digits + 3, at + 2, digits);
        return true;
    }
    if (is_digit(at[1])) {
        replace(splitter, 2, at + 1, 1);
    }
    return is_digit(at[1]);
}

// A comment sign that is quoted or escaped is meant as a symbol.
static bool at_comment(const Splitter *splitter) {
    const char *at = splitter->at;
    if (at[0] != '#' && at[0] != '%' && (at[0] != '/' || at[1] != '/')) {
        return false;
    }
    const Text *text = &splitter->text;
    const char *before = text->count ? &text->items[text->count - 1] : "";
    return *before != '\\' && !((*before == '\'' || *before == '"') && at[1] == *before);
}

static void fold_line(Splitter *splitter) {
    while (*splitter->at && *splitter->at != '\n') {
        work_spend(splitter->work, STEPS_PER_CHARACTER + splitter->alphabet->count);
        size_t size = 0;
        if (alphabet_match(splitter->alphabet, splitter->at, &size) != NONE) {
            keep(splitter, size);
        } else if (at_comment(splitter)) {
            splitter->at += strcspn(splitter->at, "\n");
        } else if (!fold_subscript(splitter)) {
            const char *plain = spelling_plain_form(splitter->at);
            size = utf8_size(splitter->at);
            replace(splitter, size, plain ? plain : splitter->at, plain ? strlen(plain) : size);
        }
    }
    VEC_PUSH(splitter->work, splitter->columns, splitter->column);
}

// fence = ("```" | "~~~") name?
static bool is_fence(const char *text) {
    if (!string_starts_with(text, "```") && !string_starts_with(text, "~~~")) {
        return false;
    }
    text += strspn(text, "`~ ");
    while (is_letter(*text)) {
        text++;
    }
    return *text == '\0';
}

static void add_line(const Splitter *splitter, uint32_t number, Lines *lines) {
    Line whole = {.text = text_string(&splitter->text), .size = splitter->text.count};
    Slice kept = slice_trim(line_slice(&whole));
    if (slice_size(kept) == 0) {
        return;
    }
    Work *work = splitter->work;
    Line line = {.text = slice_string(work, kept), .size = slice_size(kept), .number = number};
    line.columns = COPY_ARRAY(work, uint32_t, splitter->columns.items + kept.at, line.size + 1);
    for (uint32_t i = kept.end; i < whole.size; i++) {
        line.trailing_tabs += whole.text[i] == '\t';
    }
    for (uint32_t i = 0; i < kept.at; i++) {
        line.leading_tabs += whole.text[i] == '\t';
    }
    if (!is_fence(line.text)) {
        VEC_PUSH(work, *lines, line);
    }
}

Lines lines_split(Work *work, const Source *source, const Alphabet *alphabet) {
    Lines lines = {0};
    Splitter splitter = {.work = work, .alphabet = alphabet, .at = source->text};
    work_spend(work, strlen(source->text));
    for (uint32_t number = source->line_offset + 1; *splitter.at; number++) {
        splitter.column = 1;
        splitter.text.count = 0;
        splitter.columns.count = 0;
        fold_line(&splitter);
        add_line(&splitter, number, &lines);
        splitter.at += *splitter.at == '\n';
    }
    return lines;
}
