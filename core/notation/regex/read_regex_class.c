// Classes such as `[a-c]` and `[^a]`. Each member costs one pass over the alphabet.
#include "core/notation/regex/read_regex.h"

static bool is_alphanumeric(char c) {
    return is_letter(c) || is_digit(c);
}

// range = character "-" character. It takes in those of its characters that are symbols.
static bool take_range(Reader *reader, Slice *rest, bool *members) {
    const char *at = slice_bytes(*rest);
    if (slice_size(*rest) < 3 || at[1] != '-' || !is_alphanumeric(at[0]) ||
        !is_alphanumeric(at[2])) {
        return false;
    }
    Slice range = slice_take(rest, 3);
    bool found = false;
    for (char name[2] = {at[0], '\0'}; name[0] <= at[2]; name[0]++) {
        work_spend(reader->work, reader->alphabet->count + 1);
        Symbol symbol = alphabet_find(reader->alphabet, name);
        if (symbol != NONE) {
            members[symbol] = found = true;
        } else if (reader->gathering && is_alphanumeric(name[0])) {
            intern_string(reader->work, &reader->unknown, name);
        }
    }
    if (!found) {
        reader_say(reader, LEVEL_ERROR, slice_span(range),
                   "Write a range of the alphabet's symbols, from the first to the last.",
                   "The range `%s` holds no symbol.", slice_string(reader->work, range));
    }
    return true;
}

// class = "[" "^"? (range | symbol | ",")+ "]"
const bool *regex_class_members(Reader *reader, Slice text) {
    static const Syntax syntax = {SIGN_BIT(SIGN_REGEX_COMMA), ""};
    uint32_t count = reader->alphabet->count;
    bool *members = NEW_ARRAY(reader->work, bool, count);
    Slice rest = slice_trim((Slice){text.line, text.at + 1, text.end - 1});
    bool negated = slice_peek(rest) == '^' && slice_size(rest) > 1;
    for (rest.at += negated; slice_size(rest) > 0; slice_skip_blanks(&rest)) {
        if (take_range(reader, &rest, members)) {
            continue;
        }
        Token token = scan_token(reader, &syntax, &rest);
        if (token.sign == SIGN_SYMBOL) {
            members[token.symbol] = true;
        } else if (token.sign == SIGN_UNKNOWN) {
            reader_unknown_symbol(reader, token.text);
        }
    }
    work_spend(reader->work, count);
    for (Symbol i = 0; i < count; i++) {
        members[i] = members[i] != negated;
    }
    return members;
}
