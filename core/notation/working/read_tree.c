// Bracketed trees, with an explicit stack. Where a closing bracket is also a terminal, the rules of
// the open node say which is meant.
#include <string.h>

#include "core/notation/working/read_derivation.h"

typedef struct {
    uint32_t node;
    Ids children;
    char close;
    uint32_t unclosed; // opening brackets among the children that lack a partner
} OpenNode;

typedef struct {
    GivenSymbols *given;
    Work *work;
    bool label_first; // `S(a)`, not `(S a)`
    VEC(OpenNode) open;
    Ids leaves;
    Derivation tree;
} TreeParser;

static char closer_of(char open) {
    return *(open == '(' ? ")" : open == '[' ? "]" : "");
}

static bool take_nonterminal(GivenSymbols *given, Slice *rest, Token *label) {
    *label = given_token(given, rest);
    return label->sign == SIGN_SYMBOL && !grammar_is_terminal(given->grammar, label->symbol);
}

// opening = nonterminal ("(" | "[") | ("(" | "[") "."? nonterminal
// Returns the bracket that will close it, or NUL.
static char take_opening(GivenSymbols *given, bool label_first, Slice *rest, Token *label) {
    Slice after = *rest;
    if (label_first && !take_nonterminal(given, &after, label)) {
        return '\0';
    }
    slice_skip_blanks(&after);
    char close = closer_of(slice_peek(after));
    if (!close) {
        return '\0';
    }
    after.at++;
    if (!label_first) {
        given_drop(given, &after, ".");
        if (!take_nonterminal(given, &after, label)) {
            return '\0';
        }
    }
    *rest = after;
    return close;
}

bool starts_tree(GivenSymbols *given, Slice text) {
    Token label;
    return take_opening(given, true, &text, &label) || take_opening(given, false, &text, &label);
}

static void add_child(TreeParser *parser, Symbol symbol) {
    if (parser->open.count > 0) {
        VEC_PUSH(parser->work, parser->open.items[parser->open.count - 1].children, symbol);
    }
}

static bool open_node(TreeParser *parser, Slice *rest) {
    Token label;
    char close = take_opening(parser->given, parser->label_first, rest, &label);
    if (close) {
        add_child(parser, label.symbol);
        VEC_PUSH(parser->work, parser->open,
                 (OpenNode){.node = parser->tree.nodes.count, .close = close});
        VEC_PUSH(parser->work, parser->tree.nodes,
                 (Rule){.left = label.symbol, .span = slice_span(label.text)});
    }
    return close != '\0';
}

// Whether the rest of the line closes more brackets than are open.
static bool has_spare_closer(const TreeParser *parser, Slice rest, char close) {
    int64_t spare = -(int64_t)parser->open.count;
    work_spend(parser->work, slice_size(rest));
    for (; rest.at < rest.end; rest.at++) {
        spare += (slice_peek(rest) == close) - (closer_of(slice_peek(rest)) == close);
    }
    return spare > 0;
}

static bool closer_is_terminal(const TreeParser *parser, const OpenNode *top, Slice rest) {
    const Grammar *grammar = parser->given->grammar;
    Symbol closer = slice_symbol(parser->given->reader, (Slice){rest.line, rest.at, rest.at + 1});
    uint32_t count = top->children.count;
    bool complete = false;
    bool continues = false;
    for (uint32_t r = 0; closer != NONE && r < grammar->rules.count; r++) {
        Rule rule = grammar->rules.items[r];
        work_spend(parser->work, count + 1);
        if (rule.left == parser->tree.nodes.items[top->node].left && rule.right.length >= count &&
            word_compare((Word){rule.right.symbols, count}, (Word){top->children.items, count}) ==
                0) {
            complete = complete || rule.right.length == count;
            continues =
                continues || (rule.right.length > count && rule.right.symbols[count] == closer);
        }
    }
    if (continues) {
        return !complete || top->unclosed > 0 || has_spare_closer(parser, rest, top->close);
    }
    return closer != NONE && !complete && top->unclosed > 0;
}

// item = opening | closing | symbol | "ε" | ","
static void parse_item(TreeParser *parser, Slice *rest) {
    if (open_node(parser, rest)) {
        return;
    }
    OpenNode *top = &parser->open.items[parser->open.count - 1];
    char next = slice_peek(*rest);
    if (next == top->close && !closer_is_terminal(parser, top, *rest)) {
        rest->at++;
        parser->tree.nodes.items[top->node].right =
            (Word){top->children.items, top->children.count};
        parser->open.count--;
        return;
    }
    top->unclosed += closer_of(next) == top->close;
    top->unclosed -= next == top->close && top->unclosed > 0;
    Token token = given_token(parser->given, rest);
    if (token.sign == SIGN_SYMBOL) {
        add_child(parser, token.symbol);
        VEC_PUSH(parser->work, parser->leaves, token.symbol);
    } else if (token.sign != SIGN_EPSILON && next != ',') {
        given_refuse(parser->given, token);
    }
}

// tree = opening item* closing
Derivation read_tree(GivenSymbols *given, Slice *rest, const Line *last) {
    Work *work = given->reader->work;
    TreeParser parser = {
        .given = given, .work = work, .label_first = !closer_of(slice_peek(*rest))};
    VEC_RESERVE(work, parser.tree.nodes, 1);
    open_node(&parser, rest);
    while (parser.open.count > 0 && !reader_failed(given->reader)) {
        slice_skip_blanks(rest);
        if (slice_size(*rest) > 0) {
            parse_item(&parser, rest);
        } else if (rest->line < last) {
            *rest = line_slice(rest->line + 1);
        } else {
            const OpenNode *top = &parser.open.items[parser.open.count - 1];
            reader_say(given->reader, LEVEL_ERROR, parser.tree.nodes.items[top->node].span,
                       "Close each bracket. Put a bracket that is a terminal in quotes.",
                       "This node of the tree lacks its `%c`.", top->close);
        }
    }
    Rule root = parser.tree.nodes.items[0];
    Word leaves = {parser.leaves.items, parser.leaves.count};
    VEC_PUSH(work, parser.tree.forms,
             (SententialForm){word_copy(work, (Word){&root.left, 1}), root.span});
    VEC_PUSH(work, parser.tree.forms, (SententialForm){leaves, root.span});
    return parser.tree;
}
