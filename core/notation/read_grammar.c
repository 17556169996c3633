// Grammars, in two passes: the left sides name the nonterminals, then each side is split by
// longest match. Names are limited in length, so the time is linear.
#include "core/notation/left_side.h"
#include "core/notation/scan.h"

static const Syntax syntax = {SIGN_BIT(SIGN_EPSILON) | SIGN_BIT(SIGN_BAR) | SIGN_BIT(SIGN_ARROW) |
                                  SIGN_BIT(SIGN_EMPTY_SET),
                              "|"};

typedef struct {
    Reader *reader;
    Grammar *grammar;
    RuleLines lines;
    Slice start;      // as declared; its line is NULL if there is none
    Interner names;   // by nonterminal
    uint32_t defined; // the names below this are left sides
    bool has_size[MAX_NAME_BYTES + 1];
} Parser;

// One side of a rule.
typedef struct {
    Ids symbols;
    Slice text;
    bool barren; // has ∅ in it, so it generates nothing
} Form;

// line = left "->" right | "|" right | "start:" name
static void parse_line(Parser *parser, const Line *line) {
    Reader *reader = parser->reader;
    Slice rest = line_slice(line);
    Span span = slice_span(rest);
    RuleLine rule = {0};
    if (parser->lines.count > 0 && scan_sign(&rest, SIGN_BAR)) {
        RuleLine *above = &parser->lines.items[parser->lines.count - 1];
        rule = (RuleLine){above->left, rest};
    } else if (!slice_split(reader->work, rest, SIGN_ARROW, &rule.left, &rule.right)) {
        if (parser->start.line || scan_declaration(line, &rest) != SIGN_KEY_START) {
            reader_say(reader, LEVEL_ERROR, span,
                       "Write a rule as `S -> aSb | ε`. Start a remark with `#`.",
                       "This line has no arrow, so it is not a rule.");
        } else {
            parser->start = rest;
        }
        return;
    }
    if (slice_size(rule.left) == 0 || slice_is(rule.left, SIGN_EPSILON)) {
        reader_say(reader, LEVEL_ERROR, span, "Write a nonterminal before the arrow.",
                   "This rule has no left side.");
    } else if (slice_size(rule.left) > MAX_NAME_BYTES) {
        reader_say(reader, LEVEL_ERROR, span, "Choose a shorter name.",
                   "This left side is longer than the limit of %d bytes.", MAX_NAME_BYTES);
    } else {
        VEC_PUSH(reader->work, parser->lines, rule);
    }
}

static Symbol nonterminal(Parser *parser, Slice name) {
    Work *work = parser->reader->work;
    uint32_t id = intern(work, &parser->names, slice_bytes(name), slice_size(name));
    if (id == parser->grammar->nonterminals.count) {
        Nonterminal added = {slice_string(work, name), slice_span(name), true};
        grammar_add_nonterminal(work, parser->grammar, added);
    }
    return parser->grammar->terminal_count + id;
}

// The size of the longest left side that starts the slice, or 0.
static uint32_t match_defined(const Parser *parser, Slice rest) {
    uint32_t size = slice_size(rest) < MAX_NAME_BYTES ? slice_size(rest) : MAX_NAME_BYTES;
    work_spend(parser->reader->work, size);
    for (; size > 0; size--) {
        if (parser->has_size[size]) {
            work_spend(parser->reader->work, size);
            if (interner_find(&parser->names, slice_bytes(rest), size) < parser->defined) {
                break;
            }
        }
    }
    return size;
}

// undefined = capital "'"* | "<" text ">"
static uint32_t match_undefined(Slice rest) {
    if (!is_capital(slice_peek(rest))) {
        return slice_peek(rest) == '<' ? name_size(rest) : 0;
    }
    uint32_t size = 1;
    while (size < slice_size(rest) && slice_bytes(rest)[size] == '\'') {
        size++;
    }
    return size;
}

// item = nonterminal | terminal | sign
// A nonterminal comes back as a SIGN_SYMBOL too.
static Token parse_item(Parser *parser, Slice *rest) {
    slice_skip_blanks(rest);
    Slice from = *rest;
    Token token = scan_token(parser->reader, &syntax, rest);
    uint32_t size = match_defined(parser, from);
    if (size == 0 && token.sign == SIGN_UNKNOWN) {
        size = match_undefined(from);
    }
    if (size == 0 || from.at + size < rest->at) {
        return token;
    }
    Slice name = slice_take(&from, size);
    *rest = from;
    return (Token){SIGN_SYMBOL, nonterminal(parser, name), name};
}

// form = (nonterminal | terminal | "ε" | "∅")*
// Returns whether a bar followed it.
static bool parse_form(Parser *parser, Slice *rest, Form *form) {
    Reader *reader = parser->reader;
    slice_skip_blanks(rest);
    *form = (Form){.text = {rest->line, rest->at, rest->at}};
    for (;;) {
        Token token = parse_item(parser, rest);
        if (token.sign == SIGN_BAR || token.sign == SIGN_END) {
            return token.sign == SIGN_BAR;
        }
        form->text.end = rest->at;
        form->barren |= token.sign == SIGN_EMPTY_SET;
        if (token.sign == SIGN_SYMBOL) {
            VEC_PUSH(reader->work, form->symbols, token.symbol);
        } else if (token.sign == SIGN_UNKNOWN) {
            reader_unknown_symbol(reader, token.text);
        } else if (token.sign == SIGN_ARROW) {
            reader_say(reader, LEVEL_ERROR, slice_span(token.text),
                       "Put each rule on a line of its own.", "This line has a second arrow.");
        }
    }
}

static void add_rule(Parser *parser, const Form *left, const Form *right) {
    Work *work = parser->reader->work;
    Word from = {left->symbols.items, left->symbols.count};
    Word to = {right->symbols.items, right->symbols.count};
    Span span = slice_span(right->text);
    if (from.length == 1 && !grammar_is_terminal(parser->grammar, from.symbols[0])) {
        grammar_add_rule(work, parser->grammar, (Rule){from.symbols[0], to, span});
    } else {
        GeneralRule rule = {from, word_copy(work, to), slice_span(left->text)};
        VEC_PUSH(work, parser->grammar->general_rules, rule);
    }
}

// rule = form "->" form ("|" form)*
static void parse_rule(Parser *parser, RuleLine line) {
    Reader *reader = parser->reader;
    Form left;
    if (parse_form(parser, &line.left, &left) || left.barren) {
        reader_say(reader, LEVEL_ERROR, slice_span(left.text),
                   "Write one nonterminal before the arrow, and the alternatives after it.",
                   "A left side cannot hold `|` or `∅`.");
    }
    for (bool more = true; more;) {
        Form right;
        more = parse_form(parser, &line.right, &right);
        if (slice_size(right.text) == 0) {
            reader_say(reader, LEVEL_NOTE, slice_span(right.text), "Write `ε` if you mean that.",
                       "An empty alternative was read as the empty word.");
        }
        if (!right.barren) {
            add_rule(parser, &left, &right);
        }
    }
}

// Breadth-first search over the rules, which are chained by their left sides.
static bool reaches(Work *work, const Grammar *grammar, Symbol from, Symbol to) {
    uint32_t *first = NEW_ARRAY(work, uint32_t, grammar_symbol_count(grammar)); // a rule + 1
    uint32_t *next = NEW_ARRAY(work, uint32_t, grammar->rules.count);
    for (uint32_t i = 0; i < grammar->rules.count; i++) {
        next[i] = first[grammar->rules.items[i].left];
        first[grammar->rules.items[i].left] = i + 1;
    }
    Ids queue = {0};
    VEC_PUSH(work, queue, from);
    for (uint32_t i = 0; i < queue.count; i++) {
        Symbol symbol = queue.items[i];
        if (symbol == to) {
            return true;
        }
        for (; first[symbol] != 0; first[symbol] = next[first[symbol] - 1]) {
            Word right = grammar->rules.items[first[symbol] - 1].right;
            work_spend(work, right.length + 1);
            for (uint32_t k = 0; k < right.length; k++) {
                VEC_PUSH(work, queue, right.symbols[k]);
            }
        }
    }
    return false;
}

// The declared one; else the first left side, unless S has rules and is out of its reach.
static void choose_start(Parser *parser, Span where) {
    Reader *reader = parser->reader;
    Grammar *grammar = parser->grammar;
    Slice declared = parser->start;
    grammar->start = grammar->terminal_count;
    if (declared.line) {
        uint32_t id = interner_find(&parser->names, slice_bytes(declared), slice_size(declared));
        if (id >= parser->defined) {
            reader_say(reader, LEVEL_ERROR, slice_span(declared),
                       "Name one of the left sides, or add a rule for it.",
                       "The start symbol `%s` has no rule.", slice_shown(reader->work, declared));
        }
        grammar->start += id;
        return;
    }
    uint32_t id = interner_find(&parser->names, "S", 1);
    if (parser->defined == 0 && !reader_failed(reader)) {
        reader_say(reader, LEVEL_ERROR, where, "Begin with a rule such as `S -> aSb`.",
                   "No rule has a single nonterminal on its left, so there is no start symbol.");
    } else if (id < parser->defined &&
               !reaches(reader->work, grammar, grammar->start, grammar->start + id)) {
        grammar->start += id;
        reader_say(reader, LEVEL_NOTE, grammar->nonterminals.items[id].span,
                   "Put the start symbol's rules first.", "`S` was taken as the start symbol.");
    }
}

static void warn_of_undefined(Parser *parser) {
    const Grammar *grammar = parser->grammar;
    if (grammar->general_rules.count > 0) {
        return; // those may rewrite a nonterminal that has no rule of its own
    }
    for (uint32_t i = parser->defined; i < grammar->nonterminals.count; i++) {
        const Nonterminal *undefined = &grammar->nonterminals.items[i];
        reader_say(parser->reader, LEVEL_WARNING, undefined->span,
                   "Add a rule for it, or check the spelling.",
                   "`%s` has no rule, so it generates nothing.", undefined->name);
    }
}

// grammar = line+
const Grammar *read_grammar(Reader *reader, const Lines *lines) {
    Parser parser = {reader, grammar_new(reader->work, reader->alphabet->count)};
    for (uint32_t i = 0; i < lines->count; i++) {
        parse_line(&parser, &lines->items[i]);
    }
    settle_left_sides(reader, &parser.lines);
    for (uint32_t i = 0; i < parser.lines.count; i++) {
        if (parser.lines.items[i].named) {
            nonterminal(&parser, parser.lines.items[i].left);
            parser.has_size[slice_size(parser.lines.items[i].left)] = true;
        }
    }
    parser.defined = parser.names.keys.count;
    for (uint32_t i = 0; i < parser.lines.count; i++) {
        parse_rule(&parser, parser.lines.items[i]);
    }
    choose_start(&parser, slice_span(line_slice(&lines->items[0])));
    warn_of_undefined(&parser);
    return parser.grammar;
}
