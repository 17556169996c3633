// Cuts a regular expression into tokens, in linear time. Counts and classes, which no table of
// spellings can list, become one token each.
#include <string.h>

#include "core/notation/regex/read_regex.h"
#include "core/notation/words.h"

// Larger counts are read as HUGE_COUNT, which is past the limit.
enum { BASE = 10, HUGE_COUNT = 100000000 };

static const Syntax syntax = {
    SIGN_BIT(SIGN_EPSILON) | SIGN_BIT(SIGN_REGEX_EPSILON) | SIGN_BIT(SIGN_EMPTY_SET) |
        SIGN_BIT(SIGN_UNION) | SIGN_BIT(SIGN_CONCAT) | SIGN_BIT(SIGN_STAR) | SIGN_BIT(SIGN_PLUS) |
        SIGN_BIT(SIGN_REPEAT) | SIGN_BIT(SIGN_OPEN) | SIGN_BIT(SIGN_CLOSE) |
        SIGN_BIT(SIGN_REGEX_DOT) | SIGN_BIT(SIGN_REGEX_OPTIONAL) | SIGN_BIT(SIGN_REGEX_ANY) |
        SIGN_BIT(SIGN_REGEX_POWER) | SIGN_BIT(SIGN_REGEX_SET_OPEN) |
        SIGN_BIT(SIGN_REGEX_SET_CLOSE) | SIGN_BIT(SIGN_REGEX_COMMA) |
        SIGN_BIT(SIGN_REGEX_SQUARE_OPEN) | SIGN_BIT(SIGN_REGEX_SQUARE_CLOSE) |
        SIGN_BIT(SIGN_REGEX_SPACE),
    "()|*",
};

typedef struct {
    Reader *reader;
    RegexTokens tokens;
    uint32_t open_sets;
    bool has_set;     // some braces are a set beyond doubt
    bool prefer_sets; // so `{0,1}` is one too
} Lexer;

static uint32_t with_digit(uint32_t number, uint32_t digit) {
    return number >= HUGE_COUNT / BASE ? HUGE_COUNT : (number * BASE) + digit;
}

// The number, or NONE. Clears `*symbols` unless its digits could be symbols.
static uint32_t take_number(const Reader *reader, Slice *rest, bool *symbols) {
    slice_skip_blanks(rest);
    Slice digits = *rest;
    uint32_t number = 0;
    bool each = true;
    for (; is_digit(slice_peek(*rest)); rest->at++) {
        number = with_digit(number, (uint32_t)(slice_peek(*rest) - '0'));
        each = each && regex_is_symbol(reader, slice_peek(*rest));
    }
    digits.end = rest->at;
    slice_skip_blanks(rest);
    if (slice_size(digits) == 0) {
        return NONE;
    }
    *symbols = *symbols && (each || reader->gathering || slice_symbol(reader, digits) != NONE);
    return number;
}

// bounds = number "}" | number "," number? "}" | "," number "}"
static bool take_bounds(const Reader *reader, Slice *rest, RegexToken *count) {
    count->chosen = true;
    count->least = count->most = take_number(reader, rest, &count->chosen);
    if (slice_peek(*rest) == ',') {
        rest->at++;
        count->most = take_number(reader, rest, &count->chosen);
    }
    if (slice_peek(*rest) != '}' || (count->least == NONE && count->most == NONE)) {
        return false;
    }
    rest->at++;
    count->chosen = count->chosen && count->least != NONE && count->most != NONE;
    count->least = count->least == NONE ? 0 : count->least;
    return true;
}

// After `{`: a count if it follows an operand, unless it reads better as a set of symbols.
static void lex_brace(Lexer *lexer, Slice *rest, RegexToken *token) {
    const RegexTokens *tokens = &lexer->tokens;
    Sign before = tokens->count ? tokens->items[tokens->count - 1].sign : SIGN_END;
    RegexToken count = {.sign = SIGN_REGEX_COUNT, .text = token->text};
    Slice after = *rest;
    if (slice_size(token->text) == 1 && (regex_ends_operand(before) || before == SIGN_REGEX_DOT) &&
        take_bounds(lexer->reader, &after, &count)) {
        Slice next = after;
        bool starred = before == SIGN_STAR || scan_sign(&next, SIGN_STAR);
        if (!count.chosen || !(lexer->prefer_sets || starred || count.least > count.most)) {
            *token = count;
            *rest = after;
            return;
        }
    }
    lexer->open_sets++;
    lexer->has_set = lexer->has_set || slice_size(token->text) == 1;
}

// power = "^" (number | "{" bounds). A number stops where symbols could start, so `0^21` is 0, 0,
// 1; but nobody writes a power of one, so `0^10` is ten.
static void lex_power(const Reader *reader, Slice *rest, RegexToken *token) {
    Slice after = *rest;
    slice_skip_blanks(&after);
    if (slice_peek(after) == '{') {
        after.at++;
        if (take_bounds(reader, &after, token)) {
            token->sign = SIGN_REGEX_COUNT;
            *rest = after;
        }
        token->chosen = false;
        return;
    }
    for (; is_digit(slice_peek(after)); after.at++) {
        size_t size = 0;
        work_spend(reader->work, reader->alphabet->count);
        if (token->sign == SIGN_REGEX_COUNT &&
            alphabet_match(reader->alphabet, slice_bytes(after), &size) != NONE) {
            token->chosen = true;
            if ((token->least != 1) != reader->options->second_guess) {
                break;
            }
        }
        token->sign = SIGN_REGEX_COUNT;
        token->least = token->most = with_digit(token->least, (uint32_t)(slice_peek(after) - '0'));
    }
    *rest = after;
}

static uint32_t raised_digit(Slice slice) {
    static const char *const digits[BASE] = {"⁰", "¹", "²", "³", "⁴", "⁵", "⁶", "⁷", "⁸", "⁹"};
    for (uint32_t i = 0; i < BASE && slice_size(slice) > 1; i++) {
        if (string_starts_with(slice_bytes(slice), digits[i])) {
            return i;
        }
    }
    return NONE;
}

static void lex_raised_number(Slice *rest, RegexToken *token) {
    token->sign = SIGN_REGEX_COUNT;
    for (rest->at = token->text.at; raised_digit(*rest) != NONE;) {
        token->least = token->most = with_digit(token->least, raised_digit(*rest));
        rest->at += utf8_size(slice_bytes(*rest));
    }
}

// After `[`: a class, unless it holds operators, since books also group with square brackets.
static void lex_square(const Reader *reader, Slice *rest, RegexToken *token) {
    for (Slice inside = *rest; slice_size(inside) > 0;) {
        bool first = inside.at == rest->at;
        Sign sign = scan_token(reader, &syntax, &inside).sign;
        char last = inside.line->text[inside.at - 1];
        if (last == ']' && (sign == SIGN_REGEX_SQUARE_CLOSE || sign == SIGN_SYMBOL) && !first) {
            token->sign = SIGN_REGEX_CLASS;
            *rest = inside;
            return;
        }
        bool groups = sign == SIGN_UNION || sign == SIGN_CONCAT || sign == SIGN_PLUS ||
                      sign == SIGN_OPEN || sign == SIGN_REGEX_POWER || sign == SIGN_STAR ||
                      sign == SIGN_REPEAT;
        bool member = (first && sign != SIGN_OPEN) || regex_is_symbol(reader, last) ||
                      (last == 'U' && reader->gathering);
        if (sign == SIGN_REGEX_SQUARE_OPEN || (groups && !member)) {
            return;
        }
    }
}

// A backslash makes a symbol of a character of the alphabet. Before a `*` or `|` that is none, it
// is Markdown's.
static void settle_escape(const Reader *reader, RegexToken *token) {
    Slice text = token->text;
    if (slice_size(text) == 2 && slice_peek(text) == '\\' && token->sign != SIGN_SYMBOL) {
        text.at++;
        token->symbol = slice_symbol(reader, text);
        token->sign = token->symbol == NONE ? token->sign : SIGN_SYMBOL;
    } else if (token->sign == SIGN_UNKNOWN && !reader->gathering && text.at > 0 &&
               text.line->text[text.at - 1] == '\\' && strchr("*|", slice_peek(text))) {
        token->sign = slice_peek(text) == '*' ? SIGN_STAR : SIGN_UNION;
    }
}

// `or`, or a `u` that stands apart from the symbols beside it.
static void lex_worded_union(Lexer *lexer, Slice *rest, RegexToken *token) {
    const RegexTokens *tokens = &lexer->tokens;
    Slice from = {rest->line, token->text.at, rest->end};
    if (tokens->count == 0 || !regex_ends_operand(tokens->items[tokens->count - 1].sign) ||
        from.at == 0 || slice_size(*rest) == 0 || lexer->reader->gathering) {
        return;
    }
    bool cup = slice_peek(from) == 'u' && strchr(" )*", from.line->text[from.at - 1]) &&
               strchr(" (", slice_bytes(from)[1]);
    uint32_t size = cup ? 1 : match_or(lexer->reader, from);
    if (size > 0) {
        *token = (RegexToken){SIGN_UNION, NONE, slice_take(&from, size)};
        *rest = from;
    }
}

static RegexToken lex_token(Lexer *lexer, Slice *rest) {
    Token plain = scan_token(lexer->reader, &syntax, rest);
    RegexToken token = {plain.sign, plain.symbol, plain.text};
    settle_escape(lexer->reader, &token);
    if (token.sign == SIGN_REGEX_SET_OPEN) {
        lex_brace(lexer, rest, &token);
    } else if (token.sign == SIGN_REGEX_SET_CLOSE && lexer->open_sets > 0) {
        lexer->open_sets--;
    } else if (token.sign == SIGN_REGEX_COMMA && lexer->open_sets == 0) {
        token.sign = SIGN_UNKNOWN;
    } else if (token.sign == SIGN_REGEX_POWER) {
        lex_power(lexer->reader, rest, &token);
    } else if (token.sign == SIGN_REGEX_SQUARE_OPEN && slice_size(token.text) == 1) {
        lex_square(lexer->reader, rest, &token);
    } else if (token.sign == SIGN_UNKNOWN && raised_digit(token.text) != NONE) {
        lex_raised_number(rest, &token);
    } else if (token.sign == SIGN_UNKNOWN) {
        lex_worded_union(lexer, rest, &token);
    }
    if (token.sign == SIGN_REGEX_COUNT || token.sign == SIGN_REGEX_CLASS) {
        token.text.end = rest->at;
    }
    return token;
}

// Returns whether some count could be a set.
static bool lex_parts(Lexer *lexer, const Slices *parts) {
    bool doubtful = false;
    Slice rest = {0};
    // Room for all at once: an array that doubles leaves as much again behind in the arena.
    uint64_t most = 1;
    for (uint32_t i = 0; i < parts->count; i++) {
        most += slice_size(parts->items[i]);
    }
    VEC_RESERVE(lexer->reader->work, lexer->tokens, most);
    for (uint32_t i = 0; i < parts->count; i++) {
        for (rest = slice_trim(parts->items[i]); slice_size(rest) > 0; slice_skip_blanks(&rest)) {
            RegexToken token = lex_token(lexer, &rest);
            doubtful = doubtful || token.chosen;
            if (token.sign != SIGN_REGEX_SPACE) {
                VEC_PUSH(lexer->reader->work, lexer->tokens, token);
            }
        }
    }
    VEC_PUSH(lexer->reader->work, lexer->tokens, (RegexToken){SIGN_END, NONE, rest});
    return doubtful;
}

RegexTokens regex_tokenise(Reader *reader, const Slices *parts) {
    Lexer lexer = {.reader = reader};
    if (lex_parts(&lexer, parts) && (lexer.has_set || reader->options->second_guess)) {
        lexer = (Lexer){.reader = reader, .prefer_sets = true};
        lex_parts(&lexer, parts);
    }
    return lexer.tokens;
}
