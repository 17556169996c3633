// Finds a regular expression among what people write around it, in linear time. Whatever could be
// part of the answer is left in, so that a doubt ends in an error and not in a silent loss.
#include <string.h>

#include "core/notation/regex/read_regex.h"
#include "core/notation/title.h"
#include "core/notation/words.h"

enum {
    MAX_TITLE_BYTES = 120,
    MAX_WRAPPERS = 6,
    MAX_PART_NAME = 2,
    MAX_LABEL_TAIL = 8,
    FOREIGN_IN_CAPTION = 4
};

static bool has_sign(const Reader *reader, Slice slice, Sign sign) {
    Slice before;
    Slice after;
    return slice_split(reader->work, slice, sign, &before, &after);
}

static uint32_t count_strangers(const Reader *reader, Slice slice) {
    static const Syntax syntax = {SIGN_BIT(SIGN_EPSILON) | SIGN_BIT(SIGN_EMPTY_SET) |
                                      SIGN_BIT(SIGN_CONCAT) | SIGN_BIT(SIGN_OPEN) |
                                      SIGN_BIT(SIGN_CLOSE) | SIGN_BIT(SIGN_REGEX_ANY),
                                  ""};
    uint32_t count = 0;
    while (slice_size(slice) > 0) {
        count += scan_token(reader, &syntax, &slice).sign == SIGN_UNKNOWN;
    }
    return count;
}

static Slice take_word(Slice *rest) {
    uint32_t size = 0;
    while (size < slice_size(*rest) && !is_blank(slice_bytes(*rest)[size])) {
        size++;
    }
    Slice word = slice_take(rest, size);
    slice_skip_blanks(rest);
    return word;
}

static bool starts_heading(Slice slice) {
    return scan_sign(&slice, SIGN_REGEX_HEADING) && !is_letter(slice_peek(slice));
}

// Whether some word reads as symbols, other than the number or part in "Question 1 (a)".
static bool holds_symbols(const Reader *reader, Slice rest) {
    bool numbering = false;
    while (slice_size(rest) > 0) {
        Slice word = take_word(&rest);
        uint32_t brackets = slice_peek(word) == '(' ? 2 : 0;
        bool numbers = numbering && slice_size(word) <= MAX_PART_NAME + brackets;
        if (!numbers && count_strangers(reader, word) == 0) {
            return true;
        }
        numbering = (numbers || starts_heading(word)) && word.line->text[word.end - 1] != ':';
    }
    return false;
}

// "Not" and "The complement of" apply to what follows.
static bool ends_open(Slice rest) {
    slice_drop_suffix(&rest, ":");
    Slice word = rest;
    while (slice_size(rest) > 0) {
        word = take_word(&rest);
    }
    return slice_is_among(word, (const char *const[]){"not", "of", "except", "but", NULL});
}

static bool is_title(const Reader *reader, const Line *line) {
    Slice text = line_slice(line);
    Slice value;
    Sign key = scan_declaration(line, &value);
    if (key != SIGN_UNKNOWN) {
        return key == SIGN_KEY_ALPHABET && !slice_has_any(value, "|*+");
    }
    if (line->size > 4 && string_starts_with(line->text, "**") &&
        string_equal(line->text + line->size - 2, "**")) {
        text = slice_trim((Slice){line, 2, line->size - 2});
    }
    if (line->size > MAX_TITLE_BYTES || slice_has_any(text, "|*+=^[{\\$`") ||
        has_sign(reader, text, SIGN_ARROW) || holds_symbols(reader, text)) {
        return false;
    }
    if (ends_open(text)) {
        return false;
    }
    char first = slice_peek(text);
    if (reader->gathering) { // every letter is a stranger, so only the shape can tell
        bool name =
            is_capital(first) && is_letter(slice_bytes(text)[1]) && slice_has_any(text, " :");
        return name || starts_heading(text);
    }
    uint32_t strangers = count_strangers(reader, text);
    return starts_heading(text) || strangers >= (is_capital(first) ? 2U : 4U);
}

static uint32_t count_regex_titles(const Reader *reader, const Lines *lines) {
    uint32_t count = 0;
    while (count + 1 < lines->count && is_title(reader, &lines->items[count])) {
        count++;
    }
    // A line that goes on from the one above makes that one part of the answer.
    const char first = lines->items[count].text[0];
    bool goes_on =
        first == '|' || first == '+' || string_starts_with(lines->items[count].text, "∪");
    return count > 0 && goes_on ? count - 1 : count;
}

bool regex_under_titles(const Reader *reader, const Lines *lines) {
    Slice last = line_slice(&lines->items[lines->count - 1]);
    if (lines->count == 1 || count_regex_titles(reader, lines) + 1 != lines->count ||
        has_sign(reader, last, SIGN_ARROW)) {
        return false;
    }
    last.at++; // a first `*` or `>` would mark a state
    return slice_has_any(last, "|*+^?$") || !slice_has_any(last, " \t,;");
}

// label = (heading | capital | "r") part? (":" | "=" | ":=")
static bool take_label(const Reader *reader, Slice *text) {
    Slice rest = *text;
    if (!scan_sign(&rest, SIGN_REGEX_HEADING)) {
        if (!is_capital(slice_peek(rest)) && slice_peek(rest) != 'r') {
            return false;
        }
        rest.at++;
    }
    for (uint32_t i = 0; i < MAX_LABEL_TAIL; i++) {
        char c = slice_peek(rest);
        rest.at += is_letter(c) || is_digit(c) || (c && strchr("()'._", c));
    }
    slice_skip_blanks(&rest);
    char sign = slice_peek(rest);
    if (sign != ':' && sign != '=') {
        return false;
    }
    rest.at++;
    rest.at += sign == ':' && slice_peek(rest) == '=';
    Slice value;
    Sign key = scan_declaration(text->line, &value);
    if (key != SIGN_UNKNOWN ||
        count_strangers(reader, (Slice){text->line, text->at, rest.at}) == 0) {
        return false;
    }
    *text = slice_trim(rest);
    return true;
}

// Takes `close` off the end, along with a full stop or comma after it.
static bool take_closer(Slice *last, const char *close) {
    Slice inner = *last;
    if (!slice_drop_suffix(&inner, ".")) {
        slice_drop_suffix(&inner, ",");
    }
    bool closed = slice_drop_suffix(&inner, close);
    *last = closed ? inner : *last;
    return closed;
}

// Quotes around one symbol, or around each of several, belong to the symbols.
static bool quotes_the_whole(const Reader *reader, Slice text, char quote) {
    if (slice_size(text) <= 3) {
        return false;
    }
    Slice inner = {text.line, text.at + 1, text.end - 1};
    bool long_symbol =
        reader->gathering ? !slice_has_any(inner, "|*+") : slice_symbol(reader, inner) != NONE;
    return !long_symbol && !slice_has(inner, quote);
}

static bool take_wrapper(const Reader *reader, Slice *first, Slice *last) {
    static const char *const wrappers[][2] = {
        {"$", "$"},   {"^", "$"}, {"`", "`"},   {"\\(", "\\)"}, {"\\[", "\\]"},
        {"**", "**"}, {"/", "/"}, {"\"", "\""}, {"'", "'"},     {"\\verb!", "!"},
    };
    for (size_t i = 0; i < COUNT_OF(wrappers); i++) {
        const char *open = wrappers[i][0];
        const char *close = wrappers[i][1];
        uint32_t size = (uint32_t)strlen(open);
        if (slice_size(*first) < (first == last ? size + strlen(close) + 1 : size) ||
            memcmp(slice_bytes(*first), open, size) != 0 ||
            regex_is_symbol(reader, open[size - 1]) ||
            regex_is_symbol(reader, close[strlen(close) - 1]) ||
            (strchr("\"'", open[0]) && !quotes_the_whole(reader, *first, open[0]))) {
            continue;
        }
        Slice inner = *last;
        inner.at += first == last ? size : 0;
        if (take_closer(&inner, close) && (first != last || slice_size(inner) > 0)) {
            first->at += size;
            slice_skip_blanks(first);
            *last = inner;
            return true;
        }
    }
    return false;
}

static void take_semicolon(const Reader *reader, Slice *last) {
    if (slice_size(*last) > 1 && last->line->text[last->end - 2] != '\\' &&
        !regex_is_symbol(reader, ';')) {
        slice_drop_suffix(last, ";");
    }
}

// number = (part ("." | ")") | "(" part ")") blank
// Where it can begin the expression, as `1.` and `(a)` may, it does, and that is a doubt.
static void take_number(Reader *reader, Slice *text) {
    Slice rest = *text;
    Slice number = take_word(&rest);
    Slice part = number;
    bool opened = slice_drop_prefix(&part, "(");
    bool closed = slice_drop_suffix(&part, ")");
    size_t digits = strspn(slice_bytes(part), "0123456789");
    if (reader->gathering || (!closed && (opened || !slice_drop_suffix(&part, "."))) ||
        slice_size(part) == 0 || slice_size(rest) == 0 || strchr("|*+", slice_peek(rest)) ||
        !(is_letter(slice_peek(part)) ? slice_size(part) == 1
                                      : digits == slice_size(part) && digits <= MAX_PART_NAME)) {
        return;
    }
    const char *shown = slice_shown(reader->work, number);
    if (count_strangers(reader, part) > 0 || (closed && !opened) || reader->options->second_guess) {
        reader_say(reader, LEVEL_NOTE, slice_span(number), NULL,
                   "`%s` was taken for the question's number and passed over.", shown);
        *text = rest;
        return;
    }
    reader->doubt = (Doubt){slice_span(number),
                            string_format(reader->work, "`%s` only numbered the question", shown)};
    if (closed || !slice_has_any(rest, ".")) {
        reader_say(reader, LEVEL_NOTE, slice_span(number),
                   "If it numbers the question, leave it out.",
                   "`%s` was read as part of the expression.", shown);
    }
}

// caption = word+ ":" | "**" word+ ":**" | "Q" number "."
static void take_caption(Reader *reader, Slice *text) {
    Slice rest = *text;
    bool bold = slice_drop_prefix(&rest, "**");
    bool numbered = slice_peek(rest) == 'Q' && is_digit(slice_bytes(rest)[1]);
    uint32_t size = (uint32_t)strcspn(slice_bytes(rest), numbered ? ":.) " : ":|*+=^");
    if (reader->gathering || size + 1 >= slice_size(rest) || regex_is_symbol(reader, ':')) {
        return;
    }
    Slice caption = slice_take(&rest, size);
    Slice value;
    char sign = slice_peek(slice_take(&rest, 1));
    bool closed = !bold || slice_drop_prefix(&rest, "**");
    bool foreign = numbered ? !regex_is_symbol(reader, 'Q')
                            : sign == ':' && is_capital(slice_peek(caption)) &&
                                  (bold || slice_has(caption, ' ')) &&
                                  count_strangers(reader, caption) >= FOREIGN_IN_CAPTION;
    if (closed && foreign && slice_size(rest) > 0 && slice_peek(rest) != '=' &&
        !ends_open(caption) && scan_declaration(text->line, &value) == SIGN_UNKNOWN) {
        note_title(reader, caption);
        *text = slice_trim(rest);
    }
}

// lead = article? adjective? heading subject? ("is" | "is:")
static void take_lead(const Reader *reader, Slice *text) {
    static const char *const subjects[] = {"for this language", "for the language", "for l", NULL};
    Slice rest = *text;
    slice_drop_word(&rest, (const char *const[]){"the", "my", "our", "a", NULL});
    slice_drop_word(&rest, (const char *const[]){"required", "final", "resulting", NULL});
    bool headed = scan_sign(&rest, SIGN_REGEX_HEADING);
    slice_drop_word(&rest, subjects);
    if (headed && slice_drop_word(&rest, (const char *const[]){"is", "is:", NULL}) &&
        count_strangers(reader, (Slice){text->line, text->at, rest.at}) > 0) {
        *text = rest;
    }
}

static void take_bullet(const Reader *reader, Slice *text) {
    Slice rest = *text;
    Slice bullet = take_word(&rest);
    if (!reader->gathering && slice_size(rest) > 0 && slice_symbol(reader, bullet) == NONE &&
        slice_is_among(bullet, (const char *const[]){"-", "•", ">", NULL})) {
        *text = rest;
    }
}

// The lines within one LaTeX environment, or else all of them.
static Lines inside_environment(const Lines *lines) {
    bool wrapped = lines->count > 2 && string_starts_with(lines->items[0].text, "\\begin{") &&
                   string_starts_with(lines->items[lines->count - 1].text, "\\end{");
    return wrapped ? (Lines){lines->items + 1, lines->count - 2, lines->count - 2} : *lines;
}

Slices regex_unframe(Reader *reader, const Lines *all) {
    const Lines inside = inside_environment(all);
    const Lines *lines = &inside;
    uint32_t titles = count_regex_titles(reader, lines);
    Slices parts = {0};
    VEC_RESERVE(reader->work, parts, lines->count);
    for (uint32_t i = 0; i < lines->count; i++) {
        Slice text = line_slice(&lines->items[i]);
        if (i < titles) {
            note_title(reader, text);
            continue;
        }
        if (i + 1 < lines->count && !regex_is_symbol(reader, '\\')) {
            slice_drop_suffix(&text, "\\"); // the line goes on
        }
        VEC_PUSH(reader->work, parts, text);
    }
    Slice *first = &parts.items[0];
    Slice *last = &parts.items[parts.count - 1];
    // Where only a grammar will do, `S = ab` is a rule with the wrong arrow.
    bool labelled = reader->options->expected != KIND_BIT(MODEL_GRAMMAR);
    take_semicolon(reader, last);
    take_bullet(reader, first);
    take_number(reader, first);
    take_lead(reader, first);
    if (labelled) {
        take_caption(reader, first);
    }
    take_remark(reader, last, NULL);
    for (uint32_t i = 0; i < MAX_WRAPPERS; i++) {
        if (!(labelled && take_label(reader, first)) && !take_wrapper(reader, first, last)) {
            break;
        }
    }
    return parts;
}
