// Regular expressions, by recursive descent over a list of tokens, in linear time. Only brackets
// recurse, and their depth is limited.
#include "core/notation/scan.h"

static const Syntax syntax = {
    SIGN_BIT(SIGN_EPSILON) | SIGN_BIT(SIGN_REGEX_EPSILON) | SIGN_BIT(SIGN_EMPTY_SET) |
        SIGN_BIT(SIGN_UNION) | SIGN_BIT(SIGN_CONCAT) | SIGN_BIT(SIGN_STAR) | SIGN_BIT(SIGN_PLUS) |
        SIGN_BIT(SIGN_REPEAT) | SIGN_BIT(SIGN_OPEN) | SIGN_BIT(SIGN_CLOSE),
    "()|*",
};

typedef VEC(Token) Tokens;

typedef struct {
    Reader *reader;
    Regex *regex;
    const Token *next;
    uint32_t depth;
    bool stopped; // by an error after which the rest cannot be trusted
} Parser;

static bool starts_operand(Sign sign) {
    return sign == SIGN_SYMBOL || sign == SIGN_UNKNOWN || sign == SIGN_EPSILON ||
           sign == SIGN_REGEX_EPSILON || sign == SIGN_EMPTY_SET || sign == SIGN_OPEN;
}

static Tokens tokenise(Reader *reader, const Slices *parts) {
    Tokens tokens = {0};
    Slice rest = {0};
    for (uint32_t i = 0; i < parts->count; i++) {
        for (rest = parts->items[i]; slice_size(rest) > 0;) {
            Token token = scan_token(reader, &syntax, &rest);
            VEC_PUSH(reader->work, tokens, token);
        }
    }
    VEC_PUSH(reader->work, tokens, (Token){SIGN_END, NONE, rest});
    return tokens;
}

// `+` is union, unless union has another sign here or some `+` has no right operand.
static void settle_plus(Tokens *tokens) {
    Sign meaning = SIGN_UNION;
    for (const Token *token = tokens->items; token->sign != SIGN_END; token++) {
        if (token->sign == SIGN_UNION ||
            (token->sign == SIGN_PLUS && !starts_operand(token[1].sign))) {
            meaning = SIGN_REPEAT;
        }
    }
    for (Token *token = tokens->items; token->sign != SIGN_END; token++) {
        if (token->sign == SIGN_PLUS) {
            token->sign = meaning;
        }
    }
}

static Sign peek(const Parser *parser) {
    return parser->stopped ? SIGN_END : parser->next->sign;
}

static uint32_t add(Parser *parser, RegexKind kind, uint32_t left, uint32_t right,
                    const Token *token) {
    parser->regex->written_length += kind != REGEX_CONCAT;
    RegexNode node = {kind, left, right, slice_span(token->text)};
    return regex_add(parser->reader->work, parser->regex, node);
}

// Says "`token` <problem>", and returns a node that stands in for what could not be read.
static uint32_t stop(Parser *parser, const Token *token, const char *problem, const char *mend) {
    if (!parser->stopped) {
        reader_say(parser->reader, LEVEL_ERROR, slice_span(token->text), mend, "This `%s` %s.",
                   slice_shown(parser->reader->work, token->text), problem);
    }
    parser->stopped = true;
    return add(parser, REGEX_EMPTY, NONE, NONE, token);
}

static uint32_t parse_union(Parser *parser);

// group = "(" union? ")"
static uint32_t parse_group(Parser *parser, const Token *open) {
    if (parser->depth == MAX_NESTING) {
        const char *problem = string_format(
            parser->reader->work, "is nested deeper than the limit of %d brackets", MAX_NESTING);
        parser->reader->past_limit = true;
        return stop(parser, open, problem, "Leave out the brackets that are not needed.");
    }
    parser->depth++;
    bool hollow = peek(parser) == SIGN_CLOSE || peek(parser) == SIGN_END;
    uint32_t node = hollow ? add(parser, REGEX_EPSILON, NONE, NONE, open) : parse_union(parser);
    parser->depth--;
    if (peek(parser) != SIGN_CLOSE) {
        return stop(parser, open, "is never closed", "Add a `)` where the group ends.");
    }
    parser->next++;
    return node;
}

// atom = symbol | "ε" | "∅" | group
static uint32_t parse_atom(Parser *parser) {
    const Token *token = parser->next++;
    switch (token->sign) {
    case SIGN_SYMBOL:
        return add(parser, REGEX_SYMBOL, token->symbol, NONE, token);
    case SIGN_EPSILON:
    case SIGN_REGEX_EPSILON:
        return add(parser, REGEX_EPSILON, NONE, NONE, token);
    case SIGN_EMPTY_SET:
        return add(parser, REGEX_EMPTY, NONE, NONE, token);
    case SIGN_OPEN:
        return parse_group(parser, token);
    case SIGN_UNKNOWN:
        reader_unknown_symbol(parser->reader, token->text);
        return add(parser, REGEX_EMPTY, NONE, NONE, token);
    default:
        return stop(parser, token, "has nothing before it to apply to",
                    "Write it after a symbol or a group in brackets, or remove it.");
    }
}

// repeat = atom ("*" | "⁺")*
static uint32_t parse_repeat(Parser *parser) {
    uint32_t node = parse_atom(parser);
    while (peek(parser) == SIGN_STAR || peek(parser) == SIGN_REPEAT) {
        const Token *token = parser->next++;
        if (token->sign == SIGN_REPEAT && parser->regex->shorthand.line == 0) {
            parser->regex->shorthand = slice_span(token->text);
        }
        node = add(parser, token->sign == SIGN_STAR ? REGEX_STAR : REGEX_PLUS, node, NONE, token);
    }
    return node;
}

// concat = repeat ("·"? repeat)*
static uint32_t parse_concat(Parser *parser) {
    uint32_t node = parse_repeat(parser);
    while (peek(parser) == SIGN_CONCAT || starts_operand(peek(parser))) {
        const Token *token = parser->next;
        if (token->sign == SIGN_CONCAT) {
            parser->next++;
            if (!starts_operand(peek(parser))) {
                return stop(parser, token, "has nothing after it",
                            "Write the next part after it, or remove it.");
            }
        } else if (parser->depth == 0 && token->text.line != token[-1].text.line) {
            // Two lines may as well be two attempts, or two alternatives.
            return stop(parser, token, "starts a second expression on a new line",
                        "Keep one expression, on one line. Start a remark with `#`.");
        }
        uint32_t right = parse_repeat(parser);
        node = add(parser, REGEX_CONCAT, node, right, token);
    }
    return node;
}

// alternative = concat?
static uint32_t parse_alternative(Parser *parser, const Token *beside) {
    Sign sign = peek(parser);
    if (sign != SIGN_UNION && sign != SIGN_CLOSE && sign != SIGN_END) {
        return parse_concat(parser);
    }
    if (beside->sign == SIGN_UNION) {
        reader_say(parser->reader, LEVEL_NOTE, slice_span(beside->text),
                   "Write `ε` if you mean that, or else remove the sign.",
                   "An empty alternative was read as the empty word.");
    }
    return add(parser, REGEX_EPSILON, NONE, NONE, beside);
}

// union = alternative ("|" alternative)*
static uint32_t parse_union(Parser *parser) {
    uint32_t node = parse_alternative(parser, parser->next);
    while (peek(parser) == SIGN_UNION) {
        const Token *token = parser->next++;
        uint32_t right = parse_alternative(parser, token);
        node = add(parser, REGEX_UNION, node, right, token);
    }
    return node;
}

// regex = union
static const Regex *parse_regex(Reader *reader, const Slices *parts) {
    Tokens tokens = tokenise(reader, parts);
    settle_plus(&tokens);
    Regex *regex = NEW(reader->work, Regex);
    regex->symbol_count = reader->alphabet->count;
    Parser parser = {.reader = reader, .regex = regex, .next = tokens.items};
    regex->root = parse_union(&parser);
    if (peek(&parser) != SIGN_END) {
        stop(&parser, parser.next, "has no `(` to close",
             "Remove it, or add a `(` where the group begins.");
    }
    return regex;
}

const Regex *read_regex_slice(Reader *reader, Slice slice) {
    return parse_regex(reader, &(Slices){.items = &slice, .count = 1});
}

const Regex *read_regex(Reader *reader, const Lines *lines) {
    Slices parts = {0};
    for (uint32_t i = 0; i < lines->count; i++) {
        VEC_PUSH(reader->work, parts, line_slice(&lines->items[i]));
    }
    return parse_regex(reader, &parts);
}
