// Regular expressions, by recursive descent over a list of tokens. Only brackets recurse, and their
// depth is limited. A count shares the nodes of its operand, and what it would add if written out
// is limited too.
#include "core/notation/regex/read_regex.h"

enum { MAX_EXPANSION = 250000, NODES_PER_TOKEN = 2 };

typedef struct {
    Reader *reader;
    Regex *regex;
    const RegexToken *next;
    Ids sizes; // by node: how many nodes it has when written out
    uint64_t most_size;
    uint32_t depth;
    uint32_t margin; // the column at which the first line begins
    bool stopped;    // by an error after which the rest cannot be trusted
} Parser;

static Sign peek(const Parser *parser) {
    return parser->stopped ? SIGN_END : parser->next->sign;
}

static void refuse_expansion(Parser *parser, const RegexToken *token) {
    if (!parser->stopped) {
        parser->reader->past_limit = true;
        reader_say(parser->reader, LEVEL_ERROR, slice_span(token->text), "Use smaller counts.",
                   "Written out, the shorthands here pass the limit of %d symbols and operators.",
                   MAX_EXPANSION);
    }
    parser->stopped = true;
}

// A node that a shorthand stands for.
static uint32_t expand(Parser *parser, RegexKind kind, uint32_t left, uint32_t right,
                       const RegexToken *token) {
    Work *work = parser->reader->work;
    work_spend(work, 4);
    uint64_t size = 1;
    size += kind != REGEX_SYMBOL && left != NONE ? parser->sizes.items[left] : 0;
    size += right != NONE ? parser->sizes.items[right] : 0;
    if (size > parser->most_size) {
        refuse_expansion(parser, token);
        size = 1;
    }
    VEC_PUSH(work, parser->sizes, (uint32_t)size);
    return regex_add(work, parser->regex, (RegexNode){kind, left, right, slice_span(token->text)});
}

// A node that was written.
static uint32_t add(Parser *parser, RegexKind kind, uint32_t left, uint32_t right,
                    const RegexToken *token) {
    parser->regex->written_length += kind != REGEX_CONCAT;
    return expand(parser, kind, left, right, token);
}

// Either side may be NONE, for "nothing yet".
static uint32_t join(Parser *parser, RegexKind kind, uint32_t left, uint32_t right,
                     const RegexToken *token) {
    if (left == NONE || right == NONE) {
        return left == NONE ? right : left;
    }
    return expand(parser, kind, left, right, token);
}

static void count_shorthand(Parser *parser, const RegexToken *token) {
    parser->regex->written_length++;
    if (parser->regex->shorthand.line == 0) {
        parser->regex->shorthand = slice_span(token->text);
    }
}

// Says "`token` <problem>", and returns a node that stands in for what could not be read.
static uint32_t stop(Parser *parser, const RegexToken *token, const char *problem,
                     const char *mend) {
    if (!parser->stopped) {
        reader_say(parser->reader, LEVEL_ERROR, slice_span(token->text), mend, "This `%s` %s.",
                   slice_shown(parser->reader->work, token->text), problem);
    }
    parser->stopped = true;
    return add(parser, REGEX_EMPTY, NONE, NONE, token);
}

static void tell_reading(Parser *parser, const RegexToken *token, const char *reading,
                         const char *mend) {
    reader_say(parser->reader, LEVEL_NOTE, slice_span(token->text), mend, "`%s` was read as %s.",
               slice_shown(parser->reader->work, token->text), reading);
}

// Records that the node was written from `first` up to the last token read, and returns it.
static uint32_t written_from(Parser *parser, const RegexToken *first, uint32_t node) {
    if (parser->stopped || parser->next == first) {
        return node;
    }
    Span extent = slice_span(first->text);
    Span last = slice_span(parser->next[-1].text);
    if (last.line == extent.line && last.column >= extent.column) {
        extent.length = last.column + last.length - extent.column;
    }
    parser->regex->nodes.items[node].extent = extent;
    return node;
}

static uint32_t parse_union(Parser *parser);

// members = union ("," union)*
static uint32_t parse_members(Parser *parser) {
    uint32_t node = parse_union(parser);
    while (peek(parser) == SIGN_REGEX_COMMA) {
        const RegexToken *comma = parser->next++;
        if (!regex_starts_operand(peek(parser))) {
            return stop(parser, comma, "has nothing after it", "Remove it.");
        }
        uint32_t right = parse_union(parser);
        node = add(parser, REGEX_UNION, node, right, comma);
    }
    return node;
}

// group = "(" union? ")" | "[" union? "]" | "{" members? "}"
static uint32_t parse_group(Parser *parser, const RegexToken *open, Sign close, char shown) {
    Work *work = parser->reader->work;
    if (parser->depth == MAX_NESTING) {
        const char *problem =
            string_format(work, "is nested deeper than the limit of %d brackets", MAX_NESTING);
        parser->reader->past_limit = true;
        return stop(parser, open, problem, "Leave out the brackets that are not needed.");
    }
    parser->depth++;
    uint32_t node = NONE;
    if (peek(parser) == close || peek(parser) == SIGN_END) {
        node = add(parser, close == SIGN_CLOSE ? REGEX_EPSILON : REGEX_EMPTY, NONE, NONE, open);
    } else {
        node = close == SIGN_REGEX_SET_CLOSE ? parse_members(parser) : parse_union(parser);
    }
    parser->depth--;
    if (peek(parser) != close) {
        return stop(parser, open, "is never closed",
                    string_format(work, "Add a `%c` where the group ends.", shown));
    }
    parser->next++;
    return node;
}

// The union of the members, or of all symbols if `members` is NULL.
static uint32_t expand_class(Parser *parser, const bool *members, const RegexToken *token) {
    count_shorthand(parser, token);
    uint32_t node = NONE;
    for (Symbol i = 0; i < parser->regex->symbol_count; i++) {
        if (!members || members[i]) {
            uint32_t symbol = expand(parser, REGEX_SYMBOL, i, NONE, token);
            node = join(parser, REGEX_UNION, node, symbol, token);
        }
    }
    return node == NONE ? expand(parser, REGEX_EMPTY, NONE, NONE, token) : node;
}

// atom = symbol | "ε" | "∅" | "Σ" | class | group
static uint32_t parse_atom(Parser *parser) {
    const RegexToken *token = parser->next++;
    switch (token->sign) {
    case SIGN_SYMBOL:
        return add(parser, REGEX_SYMBOL, token->symbol, NONE, token);
    case SIGN_EPSILON:
    case SIGN_REGEX_EPSILON:
        return add(parser, REGEX_EPSILON, NONE, NONE, token);
    case SIGN_EMPTY_SET:
        return add(parser, REGEX_EMPTY, NONE, NONE, token);
    case SIGN_REGEX_ANY:
        return expand_class(parser, NULL, token);
    case SIGN_REGEX_CLASS:
        return expand_class(parser, regex_class_members(parser->reader, token->text), token);
    case SIGN_OPEN:
        return parse_group(parser, token, SIGN_CLOSE, ')');
    case SIGN_REGEX_SET_OPEN:
        return parse_group(parser, token, SIGN_REGEX_SET_CLOSE, '}');
    case SIGN_REGEX_SQUARE_OPEN:
        tell_reading(parser, token, "the start of a group, like `(`", NULL);
        return parse_group(parser, token, SIGN_REGEX_SQUARE_CLOSE, ']');
    case SIGN_UNKNOWN:
        reader_unknown_symbol(parser->reader, token->text);
        return add(parser, REGEX_EMPTY, NONE, NONE, token);
    default:
        return stop(parser, token, "has nothing before it to apply to",
                    "Write it after a symbol or a group in brackets, or remove it.");
    }
}

// From `least` to `most` copies. The optional ones nest, as in x(x(x)?)?, which keeps the closures
// of the automaton small.
static uint32_t expand_count(Parser *parser, uint32_t operand, uint32_t least, uint32_t most,
                             const RegexToken *token) {
    uint32_t epsilon = expand(parser, REGEX_EPSILON, NONE, NONE, token);
    uint32_t tail = most == NONE ? expand(parser, REGEX_STAR, operand, NONE, token) : NONE;
    for (uint32_t i = least; most != NONE && i < most && !parser->stopped; i++) {
        uint32_t more = join(parser, REGEX_CONCAT, operand, tail, token);
        tail = expand(parser, REGEX_UNION, more, epsilon, token);
    }
    uint32_t node = NONE;
    for (uint32_t i = 0; i < least && !parser->stopped; i++) {
        node = join(parser, REGEX_CONCAT, node, operand, token);
    }
    node = join(parser, REGEX_CONCAT, node, tail, token);
    return node == NONE ? epsilon : node;
}

static uint32_t apply_count(Parser *parser, uint32_t operand, const RegexToken *token) {
    if (token->least > token->most) {
        return stop(parser, token, "counts downwards", "Write the smaller number first.");
    }
    if (token->chosen) {
        tell_reading(parser, token, "a number of repeats",
                     "Write `^{2}` for a count, and `(0|1)` for a choice of symbols.");
        parser->reader->doubt =
            (Doubt){slice_span(token->text), slice_peek(token->text) == '{'
                                                 ? "these braces held a choice of symbols"
                                                 : "this power had more digits, or fewer"};
    }
    return expand_count(parser, operand, token->least, token->most, token);
}

// repeat = atom ("*" | "⁺" | "?" | count)*
static uint32_t parse_repeat(Parser *parser) {
    const RegexToken *first = parser->next;
    uint32_t node = parse_atom(parser);
    while (regex_is_postfix(peek(parser))) {
        written_from(parser, first, node);
        const RegexToken *token = parser->next++;
        if (token->sign == SIGN_STAR) {
            node = add(parser, REGEX_STAR, node, NONE, token);
            continue;
        }
        count_shorthand(parser, token);
        if (token->sign == SIGN_REPEAT) {
            node = expand(parser, REGEX_PLUS, node, NONE, token);
        } else if (token->sign == SIGN_REGEX_COUNT) {
            node = apply_count(parser, node, token);
        } else {
            if (token[-1].sign == SIGN_REPEAT || token[-1].sign == SIGN_REGEX_COUNT) {
                tell_reading(parser, token, "\"optional\", and not as a lazy repeat", NULL);
            }
            node = expand_count(parser, node, 0, 1, token);
        }
    }
    if (peek(parser) == SIGN_REGEX_POWER) {
        return stop(
            parser, parser->next, "has no number after it",
            "A power is a fixed number, as in `a^3`. For any number of repeats, write `a*`.");
    }
    return written_from(parser, first, node);
}

// Two lines may as well be two attempts, or two alternatives, unless the first ends in a backslash
// or the second is indented. Rows are indented too, but have no operator at the break.
static bool goes_on(const Parser *parser, const RegexToken *token) {
    const Line *above = token[-1].text.line;
    bool indented = token->text.line->columns[0] > parser->margin;
    bool at_operator = token[-1].sign != SIGN_SYMBOL || token->sign != SIGN_SYMBOL;
    bool spelt = token[-1].sign != SIGN_UNKNOWN && token->sign != SIGN_UNKNOWN;
    return (token[-1].text.end < above->size && above->text[above->size - 1] == '\\') ||
           (indented && at_operator && spelt);
}

// concat = repeat ("·"? repeat)*
static uint32_t parse_concat(Parser *parser) {
    const RegexToken *first = parser->next;
    uint32_t node = parse_repeat(parser);
    while (peek(parser) == SIGN_CONCAT || regex_starts_operand(peek(parser))) {
        const RegexToken *token = parser->next;
        if (token->sign == SIGN_CONCAT) {
            parser->next++;
            if (!regex_starts_operand(peek(parser))) {
                return stop(parser, token, "has nothing after it",
                            "Write the next part after it, or remove it.");
            }
        } else if (parser->depth == 0 && token->text.line != token[-1].text.line) {
            if (!goes_on(parser, token)) {
                return stop(parser, token, "starts a second expression on a new line",
                            "Keep one expression. To go on with it, end the line above with `·`.");
            }
            parser->reader->doubt =
                (Doubt){slice_span(token->text), "this line were an alternative"};
            if (parser->reader->options->second_guess) {
                break;
            }
            reader_say(parser->reader, LEVEL_NOTE, slice_span(token->text), NULL,
                       "This line was read as the next part of the expression above it.");
        }
        uint32_t right = parse_repeat(parser);
        node = written_from(parser, first, add(parser, REGEX_CONCAT, node, right, token));
    }
    return node;
}

// alternative = concat?
static uint32_t parse_alternative(Parser *parser, const RegexToken *beside) {
    Sign sign = peek(parser);
    if (sign != SIGN_UNION && !regex_is_closer(sign) && sign != SIGN_END) {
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
    const RegexToken *first = parser->next;
    uint32_t node = parse_alternative(parser, first);
    // An operand is left over only where a new line is taken for an alternative.
    while (peek(parser) == SIGN_UNION || regex_starts_operand(peek(parser))) {
        const RegexToken *token = parser->next;
        parser->next += token->sign == SIGN_UNION;
        uint32_t right = parse_alternative(parser, token);
        node = written_from(parser, first, add(parser, REGEX_UNION, node, right, token));
    }
    return node;
}

// regex = union
static const Regex *parse_regex(Reader *reader, const Slices *parts) {
    Regex *regex = NEW(reader->work, Regex);
    regex->symbol_count = reader->alphabet->count;
    RegexTokens tokens = regex_tokenise(reader, parts);
    regex_settle_signs(reader, &tokens, regex);
    Parser parser = {.reader = reader, .regex = regex, .next = tokens.items};
    parser.margin = parts->items[0].line->columns[0];
    parser.most_size = MAX_EXPANSION + ((uint64_t)NODES_PER_TOKEN * tokens.count);
    VEC_RESERVE(reader->work, regex->nodes, (uint64_t)NODES_PER_TOKEN * tokens.count);
    VEC_RESERVE(reader->work, parser.sizes, (uint64_t)NODES_PER_TOKEN * tokens.count);
    if (peek(&parser) == SIGN_END) {
        reader_say(reader, LEVEL_ERROR, slice_span(parts->items[0]),
                   "Write one, or `ε` for the empty word.", "There is no expression here.");
    }
    regex->root = parse_union(&parser);
    if (peek(&parser) == SIGN_CLOSE) {
        stop(&parser, parser.next, "has no `(` to close",
             "Remove it, or add a `(` where the group begins.");
    } else if (peek(&parser) != SIGN_END) {
        stop(&parser, parser.next, "has no bracket to close",
             "Remove it, or add one where the group begins.");
    }
    return regex;
}

const Regex *read_regex_slice(Reader *reader, Slice slice) {
    return parse_regex(reader, &(Slices){.items = &slice, .count = 1});
}

const Regex *read_regex(Reader *reader, const Lines *lines) {
    Slices parts = regex_unframe(reader, lines);
    return parse_regex(reader, &parts);
}
