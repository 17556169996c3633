// Grammars, in two passes: the left sides name the nonterminals, then each side is split by
// longest match. Names are limited in length, so the time is linear.
#include <string.h>

#include "core/notation/grammar/read_grammar_items.h"
#include "core/notation/grammar/read_grammar_start.h"
#include "core/notation/title.h"
#include "core/notation/words.h"

// What BNF's brackets and postfix signs make of their contents.
typedef struct {
    const char *name;
    const char *meaning;
    char open;
    char close;
    char postfix;
    bool optional;
    bool repeats;
} Operator;

static const Operator operators[] = {
    {"repeat", "zero or more times", '{', '}', '*', true, true},
    {"option", "optional", '[', ']', '?', true, false},
    {"group", "a group", '(', ')', '\0', false, false},
    {"repeat", "one or more times", '\0', '\0', '+', false, true},
};

typedef VEC(Form) Forms;

static bool is_quoted(Token token) {
    const char *text = token.text.line->text;
    return token.text.at > 0 && strchr("'\"", text[token.text.at - 1]) &&
           text[token.text.end] == text[token.text.at - 1];
}

// The character that the token is, if BNF may give it a meaning; else NUL. Without an alphabet,
// `(` and `+` are terminals unless the rule quotes its terminals.
static char operator_sign(const GrammarParser *parser, Token token, Slice from) {
    const char *sign = slice_bytes(token.text);
    bool bare = parser->extended && token.sign == SIGN_UNKNOWN && token.text.at == from.at;
    bool terminal = parser->reader->gathering && !parser->quotes && !strchr("{}[]", *sign);
    return *(bare && !terminal ? sign : "");
}

// Makes up a nonterminal that generates what the operator makes of these alternatives.
static Symbol add_part(GrammarParser *parser, const Operator *kind, Forms forms, Slice text) {
    Work *work = parser->reader->work;
    Grammar *grammar = parser->grammar;
    const char *name = NULL;
    do {
        name = string_format(work, "<%s %u>", kind->name, ++parser->parts);
    } while (intern_string(work, &parser->names, name) != grammar->nonterminals.count);
    Span span = slice_span(text);
    Symbol part = grammar_add_nonterminal(work, grammar, (Nonterminal){name, span, false});
    for (Form *form = forms.items; form < forms.items + forms.count; form++) {
        if (!form->barren && !(kind->optional && kind->repeats)) {
            Word once = {form->symbols.items, form->symbols.count};
            grammar_add_rule(work, grammar, (Rule){part, once, span});
        }
        if (!form->barren && kind->repeats) {
            VEC_PUSH(work, form->symbols, part);
            Word again = {form->symbols.items, form->symbols.count};
            grammar_add_rule(work, grammar, (Rule){part, again, span});
        }
    }
    if (kind->optional) {
        grammar_add_rule(work, grammar, (Rule){part, {&part, 0}, span});
    }
    reader_say(parser->reader, LEVEL_NOTE, span, NULL, "`%s` was read as %s, and is called `%s`.",
               slice_shown(work, text), kind->meaning, name);
    return part;
}

static Forms parse_alternatives(GrammarParser *parser, Slice *rest, char close);

// part = "{" alternatives "}" | "[" alternatives "]" | "(" alternatives ")"
static void parse_part(GrammarParser *parser, const Operator *kind, Slice open,
                       Slice *rest, // NOLINT(misc-no-recursion): limited
                       Form *form) {
    Reader *reader = parser->reader;
    if (parser->depth == MAX_NESTING) {
        reader->past_limit |= !reader_failed(reader);
        reader_say(reader, LEVEL_ERROR, slice_span(open), "Use fewer brackets.",
                   "Brackets are nested deeper than the limit of %d.", MAX_NESTING);
        rest->at = rest->end;
        return;
    }
    parser->depth++;
    Forms forms = parse_alternatives(parser, rest, kind->close);
    parser->depth--;
    if (slice_peek(*rest) == kind->close) {
        open.end = ++rest->at;
        VEC_PUSH(reader->work, form->symbols, add_part(parser, kind, forms, open));
    } else if (!reader->past_limit) {
        reader_say(reader, LEVEL_ERROR, slice_span(open), "Close it on the same line.",
                   "This `%c` is never closed.", kind->open);
    }
}

// Replaces the symbols from `first` on with a part made of them.
static void apply_postfix(GrammarParser *parser, const Operator *kind, Form *form, uint32_t first,
                          Slice text) {
    Work *work = parser->reader->work;
    Form operand = {.text = text};
    for (uint32_t i = first; i < form->symbols.count; i++) {
        VEC_PUSH(work, operand.symbols, form->symbols.items[i]);
    }
    form->symbols.count = first;
    Symbol part = add_part(parser, kind, (Forms){&operand, 1, 1}, text);
    VEC_PUSH(work, form->symbols, part);
}

// A quoted text may be several symbols, as `"ab"` is. Anything else here is not in the alphabet.
static void add_unknown(Reader *reader, Token token, Form *form) {
    static const Syntax plain = {0, ""};
    Slice rest = token.text;
    while (is_quoted(token) && !reader->gathering && slice_size(rest) > 0) {
        Token inner = scan_token(reader, &plain, &rest);
        if (inner.sign != SIGN_SYMBOL) {
            break;
        }
        VEC_PUSH(reader->work, form->symbols, inner.symbol);
        if (slice_size(rest) == 0) {
            return;
        }
    }
    reader_unknown_symbol(reader, token.text);
}

static void add_token(GrammarParser *parser, Token token, Form *form) {
    Reader *reader = parser->reader;
    form->barren |= token.sign == SIGN_EMPTY_SET;
    if (token.sign == SIGN_SYMBOL) {
        VEC_PUSH(reader->work, form->symbols, token.symbol);
        if (parser->extended && parser->quotes && !is_quoted(token) &&
            strchr("([{", slice_peek(token.text))) {
            reader_say(reader, LEVEL_NOTE, slice_span(token.text),
                       "Give a group a nonterminal of its own.",
                       "This bracket is in the alphabet, so it was read as a terminal.");
        }
    } else if (token.sign == SIGN_UNKNOWN) {
        add_unknown(reader, token, form);
    } else if (token.sign == SIGN_ARROW) {
        reader_say(reader, LEVEL_ERROR, slice_span(token.text),
                   "Put each rule on a line of its own.", "This line has a second arrow.");
    }
}

static const Operator *find_operator(char sign) {
    for (size_t i = 0; sign != '\0' && i < COUNT_OF(operators); i++) {
        if (operators[i].open == sign || operators[i].postfix == sign) {
            return &operators[i];
        }
    }
    return NULL;
}

// form = ((nonterminal | terminal | part) ("*" | "+" | "?")* | "ε" | "∅")*
// Stops before `close`. Returns whether a bar followed it.
static bool parse_form(GrammarParser *parser, Slice *rest, char close,
                       Form *form) { // NOLINT(misc-no-recursion): limited
    slice_skip_blanks(rest);
    *form = (Form){.text = {rest->line, rest->at, rest->at}};
    Slice item = form->text; // the last one, whose symbols begin at `first`
    uint32_t first = 0;
    take_worded_epsilon(parser, rest, form);
    for (;;) {
        slice_skip_blanks(rest);
        Slice from = *rest;
        Token token = parse_grammar_item(parser, rest);
        char sign = operator_sign(parser, token, from);
        if (token.sign == SIGN_BAR || token.sign == SIGN_END) {
            return token.sign == SIGN_BAR;
        }
        if (sign != '\0' && sign == close) {
            *rest = from;
            return false;
        }
        const Operator *kind = find_operator(sign);
        if (kind && kind->postfix == sign && first < form->symbols.count) {
            item.end = rest->at;
            apply_postfix(parser, kind, form, first, item);
        } else {
            item = from;
            first = form->symbols.count;
            if (kind && kind->open == sign) {
                parse_part(parser, kind, token.text, rest, form);
            } else {
                add_token(parser, token, form);
            }
        }
        form->text.end = rest->at;
    }
}

// alternatives = form ("|" form)*
static Forms parse_alternatives(GrammarParser *parser, Slice *rest,
                                char close) { // NOLINT(misc-no-recursion): limited
    Forms forms = {0};
    for (bool more = true; more;) {
        Form form;
        more = parse_form(parser, rest, close, &form);
        if (slice_size(form.text) == 0) {
            reader_say(parser->reader, LEVEL_NOTE, slice_span(form.text),
                       "Write `ε` if you mean that.",
                       "An empty alternative was read as the empty word.");
        }
        VEC_PUSH(parser->reader->work, forms, form);
    }
    return forms;
}

static void add_rule(GrammarParser *parser, const Form *left, const Form *right) {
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

// rule = form "->" alternatives
static void parse_rule(GrammarParser *parser, RuleLine line) {
    Reader *reader = parser->reader;
    Form left;
    parser->extended = false;
    if (parse_form(parser, &line.left, '\0', &left) || left.barren) {
        reader_say(reader, LEVEL_ERROR, slice_span(left.text),
                   "Write one nonterminal before the arrow, and the alternatives after it.",
                   "A left side cannot hold `|` or `∅`.");
    }
    parser->extended = line.extended;
    parser->quotes = slice_has(line.right, '"') || slice_has(line.right, '\'');
    // Beside `+` or `*`, a slash is division.
    parser->slashes = !reader->gathering && !slice_has(line.right, '|') &&
                      !reader_has_symbol(reader, "+") && !reader_has_symbol(reader, "*");
    if (!line.extended) {
        take_remark(reader, &line.right, &parser->names);
    }
    Forms forms = parse_alternatives(parser, &line.right, '\0');
    for (uint32_t i = 0; i < forms.count; i++) {
        if (!forms.items[i].barren) {
            add_rule(parser, &left, &forms.items[i]);
        }
    }
}

static void warn_of_undefined(GrammarParser *parser) {
    const Grammar *grammar = parser->grammar;
    if (grammar->general_rules.count > 0) {
        return; // those may rewrite a nonterminal that has no rule of its own
    }
    for (uint32_t i = parser->defined; i < grammar->nonterminals.count; i++) {
        const Nonterminal *undefined = &grammar->nonterminals.items[i];
        if (!undefined->written) {
            continue;
        }
        reader_say(parser->reader, LEVEL_WARNING, undefined->span,
                   string_equal(undefined->name, "E")
                       ? "If you mean the empty word, write `ε`. If not, add a rule for it."
                       : "Add a rule for it, or check the spelling.",
                   "`%s` has no rule, so it generates nothing.", undefined->name);
    }
}

// grammar = title* line+
const Grammar *read_grammar(Reader *reader, const Lines *lines) {
    GrammarParser parser = {reader, grammar_new(reader->work, reader->alphabet->count)};
    Lines body = skip_titles(reader, lines);
    parser.outline = outline_grammar(reader, &body);
    settle_left_sides(reader, &parser.outline.rules);
    for (uint32_t i = 0; i < parser.outline.rules.count; i++) {
        if (parser.outline.rules.items[i].named) {
            name_nonterminal(&parser, parser.outline.rules.items[i].left);
            parser.has_size[slice_size(parser.outline.rules.items[i].left)] = true;
        }
    }
    parser.defined = parser.names.keys.count;
    for (uint32_t i = 0; i < parser.outline.rules.count; i++) {
        parse_rule(&parser, parser.outline.rules.items[i]);
    }
    choose_start(reader, parser.grammar, &parser.outline, &parser.names, parser.defined);
    warn_of_undefined(&parser);
    return parser.grammar;
}
