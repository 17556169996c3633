// Takes a line apart as `markup label closing rest`, trying the longest label first. Labels are
// short, so the cost is O(questions) for each line, plus its length.
#include "marker/intake/heading.h"

#include <string.h>

#include "marker/intake/names.h"

enum { MOST_LABEL_BYTES = 64, MOST_MARKS_BYTES = 20, MOST_TAG_KEY = 7 };
typedef enum { MARKUP_NONE, MARKUP_COMMENT, MARKUP_HASHES, MARKUP_BOLD, MARKUP_BRACKET } Markup;

static const char DIGITS[] = "0123456789";

static bool is_alphanumeric(char c) {
    return is_digit(c) || is_letter(c) || (unsigned char)c > 0x7F;
}

static const char *past(const char *at, const char *set) {
    return at + strspn(at, set);
}

// markup = "#"+ | "**" | "__" | "["
static Markup read_markup(const char **at) {
    const char *start = past(*at, " \t");
    Markup markup = MARKUP_NONE;
    if (*start == '#') {
        markup = start[1] == '#' ? MARKUP_HASHES : MARKUP_COMMENT;
    } else if (string_starts_with(start, "**") || string_starts_with(start, "__")) {
        markup = MARKUP_BOLD;
    } else if (*start == '[') {
        markup = MARKUP_BRACKET;
    }
    *at = markup == MARKUP_NONE ? past(start, "(") : past(start, "#*_[ \t");
    return markup;
}

// marks = ("(" | "[") number ("mark" | "point" | "pt") … (")" | "]")
static const char *past_marks(const char *at) {
    if (!is_one_of(*at, "([") || !is_digit(at[1])) {
        return at;
    }
    const char *unit = past(at + 1, "0123456789., ");
    size_t size = strcspn(at, ")]");
    bool named = string_starts_with(unit, "mark") || string_starts_with(unit, "point") ||
                 string_starts_with(unit, "pt");
    return named && at[size] && size < MOST_MARKS_BYTES ? past(at + size + 1, ":*_ \t") : at;
}

// "Question 1" and "1" both name `q1`, unless they could name another question too.
static uint32_t question_named(const char *key, const char *const *keys, uint32_t count) {
    uint32_t found = NONE;
    uint32_t matches = 0;
    const char *number = key_number(key);
    for (uint32_t q = 0; q < count; q++) {
        if (string_equal(key, keys[q])) {
            return q;
        }
        if (is_digit(number[1]) && string_equal(number, key_number(keys[q]))) {
            found = q;
            matches++;
        }
    }
    return matches == 1 ? found : NONE;
}

// "7", "7b" or "7.2", after any word for "question".
static bool is_numbered(const char *key) {
    const char *number = key_number(key);
    return is_digit(number[1]) && strlen(past(number + 1, DIGITS)) <= strlen(" a ") &&
           strlen(number) <= MOST_TAG_KEY;
}

// The state `q1` is followed by its moves, which name states like it.
static bool names_a_state(const char *label, const char *rest) {
    for (const char *at = strchr(rest, *label); at; at = strchr(at + 1, *label)) {
        if (is_digit(at[1])) {
            return !is_digit(*label) && is_digit(label[1]);
        }
    }
    return false;
}

// closing = (":" | "." | ")" | "]" | "*" | "_")* marks? ("-" " ")?
static bool read_closing(Markup markup, const char *label, const char *end, const char *key,
                         Heading *heading) {
    const char *closed = past(end, markup == MARKUP_NONE ? ":.)" : ":.)]*_");
    const char *rest = past_marks(past(closed, " \t"));
    bool colon = is_one_of(*end, ":") || *rest == ':';
    rest = past(rest + (*rest == ':' || string_starts_with(rest, "- ")), " \t");
    size_t word = (size_t)(key_number(key) - key);
    bool spelt = word > strlen(" ex");
    bool bare = is_digit(*label);
    bool capital = is_capital(*label);
    bool good = !*closed || is_one_of(*closed, " \t") || (colon && !bare);
    if (markup == MARKUP_NONE && !spelt) {
        bool stop = is_one_of(*end, ".)") || (colon && !bare);
        good = good && (stop || (!*rest && !bare)) && !names_a_state(label, rest);
    } else if (markup == MARKUP_COMMENT) {
        good = good && (!*rest || capital);
    } else if (markup == MARKUP_BRACKET) {
        good = good && *end == ']' && !names_a_state(label, rest) && (word > 0 || !*rest);
    } else if (markup == MARKUP_BOLD) {
        good = good && !names_a_state(label, rest);
    }
    heading->comment = markup == MARKUP_COMMENT;
    heading->titled = heading->comment || markup == MARKUP_HASHES;
    heading->sure = markup == MARKUP_HASHES || (!heading->comment && spelt) ||
                    (!heading->comment && markup != MARKUP_NONE && word > 0 && !*rest);
    heading->zero = string_equal(key_number(key), " 0 ");
    uint32_t stop = bare && markup == MARKUP_NONE && *end == '.';
    heading->style = (uint32_t)markup * 16 + capital * 8U + bare * 4U + spelt * 2U + stop;
    heading->rest = rest;
    return good;
}

bool heading_read(Work *work, const char *line, const char *const *keys, uint32_t count,
                  Heading *heading) {
    const char *label = line;
    Markup markup = read_markup(&label);
    if (!is_alphanumeric(*label)) {
        return false;
    }
    size_t most = strcspn(label, ":*]|,>=\t");
    bool found = false;
    for (size_t size = most < MOST_LABEL_BYTES ? most : MOST_LABEL_BYTES; size > 0; size--) {
        if (!is_alphanumeric(label[size - 1]) || is_alphanumeric(label[size])) {
            continue;
        }
        const char *key = name_key(work, string_slice(work, label, size));
        Heading read = {.question = question_named(key, keys, count)};
        bool known = read.question != NONE;
        // In `1) a` and `q1 (a|b)*` the `a` is the answer's, not the label's.
        bool whole = !memchr(label, ')', size) && !strstr(string_slice(work, label, size), ". ");
        if (whole && (known || (!found && is_numbered(key))) &&
            read_closing(markup, label, label + size, key, &read)) {
            *heading = read;
            found = true;
            if (known) {
                break;
            }
        }
    }
    return found;
}
