// The stages of reading a regular expression: find it in the text, cut it into tokens, parse those.
#pragma once

#include "core/notation/scan.h"

// The pieces of the lines that hold the expression, without the titles above it, the label before
// it and the wrappers around it. There is at least one.
Slices regex_unframe(Reader *reader, const Lines *all);

// Whether the lines are titles, and then one line that looks like an expression, right or wrong.
bool regex_under_titles(const Reader *reader, const Lines *lines);

typedef struct {
    Sign sign;
    Symbol symbol;
    Slice text;
    uint32_t least; // of SIGN_REGEX_COUNT
    uint32_t most;  // NONE if there is no bound
    bool chosen;    // a count that could also be read as symbols
} RegexToken;

typedef VEC(RegexToken) RegexTokens;

// The last token is SIGN_END.
RegexTokens regex_tokenise(Reader *reader, const Slices *parts);

// Gives each `+` and `.` its meaning, and records it in `regex`.
void regex_settle_signs(Reader *reader, RegexTokens *tokens, Regex *regex);

// By symbol, whether it is in the class that `text` writes, brackets and all.
const bool *regex_class_members(Reader *reader, Slice text);

static inline bool regex_starts_operand(Sign sign) {
    return sign == SIGN_SYMBOL || sign == SIGN_UNKNOWN || sign == SIGN_EPSILON ||
           sign == SIGN_REGEX_EPSILON || sign == SIGN_EMPTY_SET || sign == SIGN_OPEN ||
           sign == SIGN_REGEX_ANY || sign == SIGN_REGEX_CLASS || sign == SIGN_REGEX_SET_OPEN ||
           sign == SIGN_REGEX_SQUARE_OPEN;
}

static inline bool regex_is_postfix(Sign sign) {
    return sign == SIGN_STAR || sign == SIGN_REPEAT || sign == SIGN_REGEX_OPTIONAL ||
           sign == SIGN_REGEX_COUNT;
}

static inline bool regex_is_closer(Sign sign) {
    return sign == SIGN_CLOSE || sign == SIGN_REGEX_SET_CLOSE || sign == SIGN_REGEX_SQUARE_CLOSE;
}

static inline bool regex_ends_operand(Sign sign) {
    bool opens = sign == SIGN_OPEN || sign == SIGN_REGEX_SET_OPEN || sign == SIGN_REGEX_SQUARE_OPEN;
    return (regex_starts_operand(sign) && !opens) || regex_is_postfix(sign) ||
           regex_is_closer(sign);
}

// Whether the character, alone, is a symbol of the alphabet.
static inline bool regex_is_symbol(const Reader *reader, char c) {
    work_spend(reader->work, reader->alphabet->count);
    return alphabet_find(reader->alphabet, (char[]){c, '\0'}) != NONE;
}
