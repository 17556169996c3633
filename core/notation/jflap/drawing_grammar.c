// A JFLAP grammar. Its variables are those that the file declares, by longest match, or else single
// capitals. A symbol costs time in proportion to the declarations.
#include <string.h>

#include "core/notation/jflap/drawing_read.h"

typedef struct {
    Reader *reader;
    const Drawing *drawing;
    Grammar *grammar;
    Interner names; // by nonterminal
    bool noted_bar;
} Parser;

// The size of the variable that starts the slice, or 0. A capital of the alphabet is a variable
// only if it has a rule.
static uint32_t match_variable(const Parser *parser, Slice rest) {
    const Strings *variables = &parser->drawing->variables;
    if (variables->count == 0) {
        Slice letter = {rest.line, rest.at, rest.at + 1};
        return is_capital(slice_peek(rest)) &&
               (interner_find(&parser->names, slice_bytes(rest), 1) != NONE ||
                slice_symbol(parser->reader, letter) == NONE);
    }
    size_t longest = 0;
    for (uint32_t i = 0; i < variables->count; i++) {
        size_t size = strlen(variables->items[i]);
        work_spend(parser->reader->work, size + 1);
        if (size > longest && size <= slice_size(rest) &&
            memcmp(variables->items[i], slice_bytes(rest), size) == 0) {
            longest = size;
        }
    }
    return (uint32_t)longest;
}

static Symbol variable(Parser *parser, Slice name) {
    Work *work = parser->reader->work;
    uint32_t id = intern(work, &parser->names, slice_bytes(name), slice_size(name));
    if (id == parser->grammar->nonterminals.count) {
        grammar_add_nonterminal(work, parser->grammar,
                                (Nonterminal){slice_string(work, name), slice_span(name), true});
    }
    return parser->grammar->terminal_count + id;
}

// side = (variable | symbol | "ε")*
static Word parse_side(Parser *parser, Slice rest, const char *place) {
    Work *work = parser->reader->work;
    Ids symbols = {0};
    VEC_RESERVE(work, symbols, 1);
    for (; slice_size(rest) > 0; slice_skip_blanks(&rest)) {
        work_spend(work, 1);
        uint32_t size = match_variable(parser, rest);
        Symbol symbol = size > 0 ? variable(parser, slice_take(&rest, size))
                                 : drawn_token(parser->reader, &rest, place).symbol;
        if (symbol != NONE) {
            VEC_PUSH(work, symbols, symbol);
        }
    }
    return (Word){symbols.items, symbols.count};
}

// rule = side "→" side ("|" side)*
static void add_rule(Parser *parser, const DrawnRule *rule) {
    Reader *reader = parser->reader;
    Work *work = reader->work;
    Span span = drawn_span(rule->line);
    Slice left = drawn_slice(work, rule->left, rule->line);
    Slice right = drawn_slice(work, rule->right, rule->line);
    const char *place = string_format(work, "the rule `%s → %s`", slice_shown(work, left),
                                      slice_size(right) > 0 ? slice_shown(work, right) : "ε");
    Word head = parse_side(parser, left, place);
    if (head.length == 0) {
        reader_say(reader, LEVEL_ERROR, span, "Put a capital letter there.",
                   "There is no variable on the left of %s.", place);
        return;
    }
    Slices parts = drawn_alternatives(reader, right, "|");
    if (parts.count > 1 && !parser->noted_bar) {
        parser->noted_bar = true;
        reader_say(reader, LEVEL_NOTE, span, "In JFLAP, give each alternative a row of its own.",
                   "The `|` in %s was read as a choice.", place);
    }
    for (uint32_t i = 0; i < parts.count; i++) {
        Word body = parse_side(parser, parts.items[i], place);
        if (head.length == 1 && !grammar_is_terminal(parser->grammar, head.symbols[0])) {
            grammar_add_rule(work, parser->grammar, (Rule){head.symbols[0], body, span});
        } else {
            VEC_PUSH(work, parser->grammar->general_rules, (GeneralRule){head, body, span});
        }
    }
}

static bool is_variable(const Parser *parser, Slice name) {
    if (parser->drawing->variables.count == 0) {
        return slice_size(name) == 1 && is_capital(slice_peek(name));
    }
    return slice_size(name) > 0 && match_variable(parser, name) == slice_size(name);
}

static void choose_start(Parser *parser) {
    const Drawing *drawing = parser->drawing;
    Work *work = parser->reader->work;
    const DrawnRule *first = &drawing->rules.items[0];
    Slice start = drawn_slice(work, *drawing->start ? drawing->start : first->left, first->line);
    if (is_variable(parser, start)) {
        parser->grammar->start = variable(parser, start);
    } else {
        reader_say(parser->reader, LEVEL_ERROR, drawn_span(first->line),
                   "Begin with a rule that has one capital letter on its left.",
                   "The grammar starts from `%s`, which is not a single variable.",
                   slice_shown(work, start));
    }
}

const Grammar *read_drawn_grammar(Reader *reader, const Drawing *drawing) {
    Grammar *grammar = grammar_new(reader->work, reader->alphabet->count);
    Parser parser = {.reader = reader, .drawing = drawing, .grammar = grammar};
    for (uint32_t i = 0; i < drawing->rules.count; i++) {
        const DrawnRule *rule = &drawing->rules.items[i];
        Slice left = drawn_slice(reader->work, rule->left, rule->line);
        if (is_variable(&parser, left)) {
            variable(&parser, left);
        }
    }
    uint32_t defined = grammar->nonterminals.count;
    choose_start(&parser);
    for (uint32_t i = 0; i < drawing->rules.count; i++) {
        add_rule(&parser, &drawing->rules.items[i]);
    }
    for (uint32_t i = defined; i < grammar->nonterminals.count && !grammar->general_rules.count;
         i++) {
        const Nonterminal *undefined = &grammar->nonterminals.items[i];
        reader_say(reader, LEVEL_WARNING, undefined->span,
                   "Add a rule for it. In JFLAP, each capital letter is a variable.",
                   "`%s` has no rule, so it generates nothing.", undefined->name);
    }
    return grammar;
}
