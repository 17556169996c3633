// Writes regular expressions and grammars, in time linear in the text.
#include "core/notation/write.h"

#include <string.h>

// Quoted if it is one of the characters that are always signs there.
static void add_name(Work *work, Text *text, const char *name, const char *reserved) {
    bool quoted = name[0] != '\0' && name[1] == '\0' && strchr(reserved, name[0]);
    work_spend(work, strlen(name));
    text_addf(work, text, quoted ? "'%s'" : "%s", name);
}

// The first of two spellings, unless the alphabet has taken it.
static const char *free_spelling(const Alphabet *alphabet, const char *usual, const char *other) {
    return alphabet_find(alphabet, usual) == NONE ? usual : other;
}

typedef enum { BINDS_UNION, BINDS_CONCAT, BINDS_TIGHTLY } Binding;

// What remains to be written: a text, or else a node in a place that needs this binding.
typedef struct {
    const char *text;
    uint32_t node;
    Binding needs;
} Piece;

typedef VEC(Piece) Pieces;

static void push_operands(Work *work, Pieces *stack, RegexNode node, const char *between,
                          Binding needs) {
    Binding binds = node.kind == REGEX_UNION ? BINDS_UNION : BINDS_CONCAT;
    VEC_PUSH(work, *stack, (Piece){binds < needs ? ")" : ""});
    VEC_PUSH(work, *stack, (Piece){NULL, node.right, binds});
    VEC_PUSH(work, *stack, (Piece){between});
    VEC_PUSH(work, *stack, (Piece){NULL, node.left, binds});
    VEC_PUSH(work, *stack, (Piece){binds < needs ? "(" : ""});
}

const char *regex_text(Work *work, const Alphabet *alphabet, const Regex *regex) {
    Text text = {0};
    Pieces stack = {0};
    VEC_PUSH(work, stack, (Piece){NULL, regex->root, BINDS_UNION});
    while (stack.count > 0) {
        work_spend(work, 4);
        Piece piece = stack.items[--stack.count];
        RegexNode node = regex->nodes.items[piece.node];
        if (piece.text) {
            text_add(work, &text, piece.text);
        } else if (node.kind == REGEX_EMPTY) {
            text_add(work, &text, free_spelling(alphabet, "∅", "\\emptyset"));
        } else if (node.kind == REGEX_EPSILON) {
            text_add(work, &text, free_spelling(alphabet, "ε", "()"));
        } else if (node.kind == REGEX_SYMBOL) {
            add_name(work, &text, alphabet->names[node.left], "()|*");
        } else if (node.kind == REGEX_UNION) {
            push_operands(work, &stack, node, "|", piece.needs);
        } else if (node.kind == REGEX_CONCAT) {
            push_operands(work, &stack, node, alphabet->spaced ? " " : "", piece.needs);
        } else {
            VEC_PUSH(work, stack, (Piece){node.kind == REGEX_STAR ? "*" : "⁺"});
            VEC_PUSH(work, stack, (Piece){NULL, node.left, BINDS_TIGHTLY});
        }
    }
    return text_string(&text);
}

typedef struct {
    Work *work;
    const Alphabet *alphabet;
    const Grammar *grammar;
    bool spaced;
    Text text;
} Writer;

static Writer writer_new(Work *work, const Alphabet *alphabet, const Grammar *grammar) {
    Writer writer = {work, alphabet, grammar, alphabet->spaced};
    work_spend(work, grammar->nonterminals.count);
    for (uint32_t i = 0; i < grammar->nonterminals.count; i++) {
        const char *name = grammar->nonterminals.items[i].name;
        writer.spaced |= name[utf8_size(name)] != '\0';
    }
    return writer;
}

// Writes `before`, then the form.
static void add_form(Writer *writer, const char *before, Word form) {
    text_add(writer->work, &writer->text, before);
    if (form.length == 0) {
        text_add(writer->work, &writer->text, free_spelling(writer->alphabet, "ε", "\"\""));
    }
    for (uint32_t i = 0; i < form.length; i++) {
        text_add(writer->work, &writer->text, i > 0 && writer->spaced ? " " : "");
        add_name(writer->work, &writer->text,
                 grammar_symbol_name(writer->grammar, writer->alphabet, form.symbols[i]), "|");
    }
}

const char *form_text(Work *work, const Alphabet *alphabet, const Grammar *grammar, Word form) {
    Writer writer = writer_new(work, alphabet, grammar);
    add_form(&writer, "", form);
    return text_string(&writer.text);
}

const char *general_rule_text(Work *work, const Alphabet *alphabet, const Grammar *grammar,
                              GeneralRule rule) {
    Writer writer = writer_new(work, alphabet, grammar);
    add_form(&writer, "", rule.left);
    add_form(&writer, " -> ", rule.right);
    return text_string(&writer.text);
}

const char *rule_text(Work *work, const Alphabet *alphabet, const Grammar *grammar, Rule rule) {
    return general_rule_text(work, alphabet, grammar, (GeneralRule){{&rule.left, 1}, rule.right});
}

// A nonterminal without rules is written `A -> ∅`, which keeps its name known to the reader.
static void add_rules_of(Writer *writer, Symbol left, const Ids *rules) {
    add_form(writer, "", (Word){&left, 1});
    for (uint32_t i = 0; i < rules->count; i++) {
        add_form(writer, i == 0 ? " -> " : " | ",
                 writer->grammar->rules.items[rules->items[i]].right);
    }
    text_add(writer->work, &writer->text, rules->count == 0 ? " -> ∅\n" : "\n");
}

const char *grammar_text(Work *work, const Alphabet *alphabet, const Grammar *grammar) {
    Writer writer = writer_new(work, alphabet, grammar);
    Ids *rules = NEW_ARRAY(work, Ids, grammar_symbol_count(grammar));
    for (uint32_t i = 0; i < grammar->rules.count; i++) {
        VEC_PUSH(work, rules[grammar->rules.items[i].left], i);
    }
    const char *start = grammar_symbol_name(grammar, alphabet, grammar->start);
    if (!string_equal(start, "S")) {
        text_addf(work, &writer.text, "start: %s\n", start);
    }
    add_rules_of(&writer, grammar->start, &rules[grammar->start]);
    for (Symbol left = grammar->terminal_count; left < grammar_symbol_count(grammar); left++) {
        if (left != grammar->start) {
            add_rules_of(&writer, left, &rules[left]);
        }
    }
    writer.spaced = true; // or a left side such as `Ba` could be taken for a name
    for (uint32_t i = 0; i < grammar->general_rules.count; i++) {
        add_form(&writer, "", grammar->general_rules.items[i].left);
        add_form(&writer, " -> ", grammar->general_rules.items[i].right);
        text_add(work, &writer.text, "\n");
    }
    return text_string(&writer.text);
}
