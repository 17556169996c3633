// Derivations, line by line: forms between arrows, with notes on the rules passed over. Linear but
// for the look ahead at each bracket.
#include "core/notation/working/read_derivation.h"

#include <string.h>

#include "core/notation/automaton/builder.h"

typedef struct {
    GivenSymbols *given;
    Work *work;
    Derivations all;
    bool after_arrow;   // so the next form continues the last derivation
    bool double_arrow;  // the steps are written with one, so a single arrow belongs to a rule
    bool spelt_epsilon; // the last form had `ε` in it, so the next may only tidy that away
    Span arrow;
} DerivationParser;

static bool is_double_arrow(Slice arrow) {
    static const char *const starts[] = {"=", "⇒", "⟹", "\\R", "\\L", "\\xR", "\\implies"};
    for (size_t i = 0; i < COUNT_OF(starts); i++) {
        if (slice_drop_prefix(&arrow, starts[i])) {
            return true;
        }
    }
    return false;
}

// marks = (("_" | "^") (group | letter+ | "*") | "lm" | "rm" | "*")*
static void skip_arrow_marks(DerivationParser *parser, Slice *rest) {
    GivenSymbols *given = parser->given;
    for (;;) {
        if (given_drop(given, rest, "_") || given_drop(given, rest, "^")) {
            uint32_t size = bracketed_size(parser->work, *rest);
            rest->at += size;
            if (size == 0 && !slice_drop_prefix(rest, "lm") && !slice_drop_prefix(rest, "rm")) {
                rest->at += slice_size(*rest) ? utf8_size(slice_bytes(*rest)) : 0;
            }
        } else if (!given_drop(given, rest, "lm") && !given_drop(given, rest, "rm") &&
                   !given_drop(given, rest, "*")) {
            return;
        }
    }
}

// arrow = (sign | "\xRightarrow" group* | "\overset" group group) marks
static bool take_arrow(DerivationParser *parser, Slice *rest) {
    static const struct {
        const char *name;
        uint32_t groups;
    } commands[] = {{"\\xRightarrow", 1}, {"\\xrightarrow", 1}, {"\\overset", 2},
                    {"\\underset", 2},    {"\\stackrel", 2},    {"\\implies", 0}};
    Slice after = *rest;
    bool found = false;
    for (size_t i = 0; i < COUNT_OF(commands) && !found; i++) {
        found = slice_drop_prefix(&after, commands[i].name);
        for (uint32_t group = 0; found && group < commands[i].groups; group++) {
            after.at += slice_peek(after) == '[' ? bracketed_size(parser->work, after) : 0;
            after.at += bracketed_size(parser->work, after);
        }
    }
    if (!found && given_token(parser->given, &after).sign != SIGN_ARROW) {
        return false;
    }
    skip_arrow_marks(parser, &after);
    *rest = after;
    return true;
}

static bool has_arrow(DerivationParser *parser, Slice text) {
    while (slice_size(text) > 0) {
        if (take_arrow(parser, &text)) {
            return true;
        }
        given_token(parser->given, &text);
    }
    return false;
}

// pointer = "(" nonterminal ")" | "[" nonterminal "]", around the symbol that is rewritten next
// Set apart at the end of a form, it is a note instead.
static bool take_pointer(DerivationParser *parser, Slice *rest, bool after_form, Token *token) {
    GivenSymbols *given = parser->given;
    Slice after = *rest;
    if (!given_drop(given, &after, "(") && !given_drop(given, &after, "[")) {
        return false;
    }
    *token = given_token(given, &after);
    if (token->sign != SIGN_SYMBOL || grammar_is_terminal(given->grammar, token->symbol) ||
        (!given_drop(given, &after, ")") && !given_drop(given, &after, "]"))) {
        return false;
    }
    Slice next = after;
    if (after_form && is_blank(rest->line->text[rest->at - 1]) &&
        given_token(given, &next).sign != SIGN_SYMBOL) {
        return false;
    }
    *rest = after;
    return true;
}

// note = "(" text ")" | "[" text "]", where that cannot be part of a form
static bool take_bracketed_note(DerivationParser *parser, Slice *rest, bool after_form) {
    uint32_t size = slice_peek(*rest) == '{' ? 0 : bracketed_size(parser->work, *rest);
    Slice note = {rest->line, rest->at, rest->at + size};
    bool apart = after_form && rest->at > 0 && is_blank(rest->line->text[rest->at - 1]);
    bool is_note =
        size > 0 &&
        (slice_symbol(parser->given->reader, (Slice){note.line, note.at, note.at + 1}) == NONE ||
         (apart && (has_arrow(parser, note) || given_unknown_count(parser->given, note))));
    rest->at += is_note ? size : 0;
    return is_note;
}

// note = ("rule" | "by" | "using" | …) text | gap nonterminal "->" text, up to a double arrow
static bool take_bare_note(DerivationParser *parser, Slice *rest) {
    static const char *const openings[] = {"rule",  "by ", "using", "via ", "apply",
                                           "since", "--",  "∈",     "✓"};
    const char *before = slice_bytes(*rest);
    if (rest->at < 2 || !is_blank(before[-1])) {
        return false;
    }
    Slice after = *rest;
    bool found = false;
    if (parser->double_arrow && (before[-1] == '\t' || strchr(" \t,;", before[-2]))) {
        given_drop(parser->given, &after, "$");
        given_token(parser->given, &after);
        Token arrow = given_token(parser->given, &after);
        found = arrow.sign == SIGN_ARROW && !is_double_arrow(arrow.text);
    }
    for (size_t i = 0; i < COUNT_OF(openings) && !found; i++) {
        after = *rest;
        found = !take_arrow(parser, &after) && given_drop(parser->given, &after, openings[i]);
    }
    while (found && slice_size(*rest) > 0 && !is_double_arrow(*rest)) {
        work_spend(parser->work, COUNT_OF(openings));
        rest->at++;
    }
    return found;
}

static bool is_finished(const DerivationParser *parser, const Derivation *derivation) {
    Word last = derivation->forms.items[derivation->forms.count - 1].symbols;
    bool finished = true;
    work_spend(parser->work, last.length);
    for (uint32_t i = 0; i < last.length; i++) {
        finished = finished && grammar_is_terminal(parser->given->grammar, last.symbols[i]);
    }
    return finished || derivation->nodes.count > 0;
}

// Without an arrow before it, a form may repeat the last one, be the next step, or start afresh.
static void add_form(DerivationParser *parser, SententialForm form) {
    Derivations *all = &parser->all;
    Derivation *last = all->count ? &all->items[all->count - 1] : NULL;
    Word start = {&parser->given->grammar->start, 1};
    bool open = last && last->nodes.count == 0;
    if (open && !parser->after_arrow) {
        if (word_compare(last->forms.items[last->forms.count - 1].symbols, form.symbols) == 0) {
            return;
        }
        open = !is_finished(parser, last) && word_compare(form.symbols, start) != 0;
    }
    if (open && parser->spelt_epsilon &&
        word_compare(last->forms.items[last->forms.count - 1].symbols, form.symbols) == 0) {
        parser->after_arrow = false;
        return;
    }
    if (!open) {
        VEC_PUSH(parser->work, *all, (Derivation){0});
        last = &all->items[all->count - 1];
        if (parser->after_arrow) {
            VEC_PUSH(parser->work, last->forms, (SententialForm){start, parser->arrow});
        }
    }
    VEC_PUSH(parser->work, last->forms, form);
    parser->after_arrow = false;
}

// Passes over markup and notes. An arrow is left in place, and gives SIGN_END.
static Token take_form_token(DerivationParser *parser, Slice *rest, bool begun) {
    Token token;
    do {
        given_skip_markup(parser->given, rest);
        if (take_pointer(parser, rest, begun, &token)) {
            return token;
        }
    } while (take_bracketed_note(parser, rest, begun) || (begun && take_bare_note(parser, rest)));
    Slice ahead = *rest;
    return take_arrow(parser, &ahead) ? (Token){SIGN_END} : given_token(parser->given, rest);
}

// form = (symbol | pointer | "ε" | note)* ("," note?)?, up to an arrow or the end of the line
static void parse_form(DerivationParser *parser, Slice *rest) {
    Ids symbols = {0};
    bool epsilon = false;
    Slice text = {rest->line, 0, 0};
    for (;;) {
        bool begun = text.end > 0;
        Token token = take_form_token(parser, rest, begun);
        if (token.sign == SIGN_END) {
            break;
        }
        if (token.sign == SIGN_SYMBOL || token.sign == SIGN_EPSILON) {
            text = (Slice){rest->line, begun ? text.at : token.text.at, rest->at};
            epsilon = epsilon || token.sign == SIGN_EPSILON;
            if (token.sign == SIGN_SYMBOL) {
                VEC_PUSH(parser->work, symbols, token.symbol);
            }
        } else if (strchr(",;=", slice_peek(token.text))) {
            slice_skip_blanks(rest);
            take_bare_note(parser, rest);
            break;
        } else if (!strchr("${}.\"'", slice_peek(token.text))) {
            given_refuse(parser->given, token);
        }
    }
    if (text.end > 0) {
        add_form(parser, (SententialForm){{symbols.items, symbols.count}, slice_span(text)});
        parser->spelt_epsilon = epsilon;
    }
}

static bool is_word(DerivationParser *parser, Slice text) {
    while (slice_size(text) > 0) {
        Token token = given_token(parser->given, &text);
        if (token.sign == SIGN_SYMBOL &&
            !grammar_is_terminal(parser->given->grammar, token.symbol)) {
            return false;
        }
    }
    return true;
}

// claim = '"'? word '"'? (("has" | "is" | "can") text)?
// Leaves just the word, if the line is such a claim.
static void trim_claim(DerivationParser *parser, Slice *rest) {
    static const char *const verbs[] = {" has ", " is ", " can "};
    if (has_arrow(parser, *rest)) {
        return;
    }
    Slice word = *rest;
    for (size_t i = 0; i < COUNT_OF(verbs); i++) {
        const char *verb = strstr(slice_bytes(word), verbs[i]);
        if (verb && (uint32_t)(verb - word.line->text) < word.end) {
            word.end = (uint32_t)(verb - word.line->text);
        }
    }
    char quote = slice_peek(word);
    if (slice_size(word) > 2 && strchr("\"'`$", quote) && word.line->text[word.end - 1] == quote &&
        slice_symbol(parser->given->reader, (Slice){word.line, word.at, word.at + 1}) == NONE) {
        word = (Slice){word.line, word.at + 1, word.end - 1};
    }
    if (given_unknown_count(parser->given, word) == 0 &&
        given_unknown_count(parser->given, *rest) > 0 && is_word(parser, word)) {
        *rest = word;
    }
}

// label = text ":" | "the word" | "w ="
static void drop_label(DerivationParser *parser, Slice *rest) {
    static const char *const labels[] = {"the word ", "the string ", "w =", "w=", "word ="};
    given_drop_number(parser->given, rest);
    const char *colon = memchr(slice_bytes(*rest), ':', slice_size(*rest));
    Slice label = {rest->line, rest->at,
                   colon ? (uint32_t)(colon - rest->line->text) + 1 : rest->at};
    if (colon && colon[1] != ':' && colon[1] != '=' && !has_arrow(parser, label) &&
        given_unknown_count(parser->given, label) > 0) {
        rest->at = label.end;
    }
    slice_skip_blanks(rest);
    for (size_t i = 0; i < COUNT_OF(labels); i++) {
        given_drop(parser->given, rest, labels[i]);
    }
    slice_skip_blanks(rest);
}

// Whether the text, after a gap between columns, is one rule such as `A -> aB`.
static bool is_rule_column(DerivationParser *parser, Slice text) {
    const char *before = slice_bytes(text);
    if (text.at < 2 || (before[-1] != '\t' && !(before[-1] == ' ' && is_blank(before[-2])))) {
        return false;
    }
    Token left = given_token(parser->given, &text);
    if (left.sign != SIGN_SYMBOL || grammar_is_terminal(parser->given->grammar, left.symbol) ||
        slice_size(text) == 0) {
        return false;
    }
    Token arrow = given_token(parser->given, &text);
    return arrow.sign == SIGN_ARROW && !is_double_arrow(arrow.text) && !has_arrow(parser, text);
}

// row = form (note | gap rule)
// Leaves just the form, if the line is such a row of a derivation that is set out without arrows.
static void trim_row(DerivationParser *parser, Slice *line) {
    Slice rest = *line;
    while (slice_size(rest) > 0) {
        Token token = given_token(parser->given, &rest);
        if (token.sign != SIGN_SYMBOL && token.sign != SIGN_EPSILON) {
            return;
        }
        uint32_t end = rest.at;
        slice_skip_blanks(&rest);
        Slice after = rest;
        if (slice_size(rest) > 0 && (is_rule_column(parser, rest) ||
                                     (take_bare_note(parser, &after) && slice_size(after) == 0))) {
            line->end = end;
            return;
        }
    }
}

// steps = form? (arrow form?)*
static void parse_steps(DerivationParser *parser, Slice rest) {
    while (slice_size(rest) > 0 && !reader_failed(parser->given->reader)) {
        parse_form(parser, &rest);
        Slice arrow = rest;
        if (take_arrow(parser, &rest)) {
            arrow.end = rest.at;
            parser->arrow = slice_span(arrow);
            parser->after_arrow = true;
            parser->double_arrow = parser->double_arrow || is_double_arrow(arrow);
        }
    }
}

// answer = (label? (tree | steps) | prose)*
Derivations read_derivations(Reader *reader, const Grammar *grammar, const Lines *lines) {
    GivenSymbols *given = given_symbols(reader, grammar);
    DerivationParser parser = {.given = given, .work = reader->work};
    const Line *last = &lines->items[lines->count - 1];
    for (const Line *line = lines->items; line <= last && !reader_failed(reader); line++) {
        Slice rest = line_slice(line);
        drop_label(&parser, &rest);
        trim_row(&parser, &rest);
        trim_claim(&parser, &rest);
        bool midway =
            parser.after_arrow ||
            (parser.all.count && !is_finished(&parser, &parser.all.items[parser.all.count - 1]));
        bool steps = midway || has_arrow(&parser, rest);
        while (!steps && !reader_failed(reader) && starts_tree(given, rest)) {
            Derivation tree = read_tree(given, &rest, last);
            VEC_PUSH(reader->work, parser.all, tree);
            line = rest.line;
            slice_skip_blanks(&rest);
            (void)(slice_drop_prefix(&rest, ",") || slice_drop_prefix(&rest, "and "));
            slice_skip_blanks(&rest);
        }
        if (!given_drop(given, &rest, "and") || slice_size(rest) > 0) {
            if (!given_skip_prose(given, rest)) {
                parse_steps(&parser, rest);
            }
        }
    }
    if (parser.all.count == 0 && !reader_failed(reader)) {
        reader_say(reader, LEVEL_ERROR, slice_span(line_slice(lines->items)),
                   "Write steps as in `S => xSy => xy`, and a word on a line of its own.",
                   "No derivation, tree or word was found here.");
    }
    return parser.all;
}
