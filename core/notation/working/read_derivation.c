// Derivations, line by line: forms between arrows, with notes on the rules passed over. Linear but
// for the look ahead at each bracket.
#include "core/notation/working/read_derivation.h"

#include <string.h>

#include "core/notation/automaton/builder.h"
#include "core/notation/working/derivation_lines.h"
#include "core/notation/working/read_claims.h"

typedef struct {
    GivenSymbols *given;
    Work *work;
    Derivations all;
    bool after_arrow;   // so the next form continues the last derivation
    bool double_arrow;  // the steps are written with one, so a single arrow belongs to a rule
    bool spelt_epsilon; // the last form had `ε` in it, so the next may only tidy that away
    bool starred_arrow;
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

// group = "(" form ")" | "[" form "]", around what is rewritten or repeated
// Set apart at the end of a form, or holding just a rule's number or letter, it is a note instead.
static bool starts_group(DerivationParser *parser, Slice rest, bool after_form) {
    GivenSymbols *given = parser->given;
    Slice inside = rest;
    if (!given_drop(given, &inside, "(") && !given_drop(given, &inside, "[")) {
        return false;
    }
    uint32_t size = bracketed_size(parser->work, rest);
    inside.end = size > 0 ? rest.at + size - 1 : inside.at;
    if (slice_size(inside) == 0 || given_unknown_count(given, inside) > 0 ||
        has_arrow(given, inside)) {
        return false;
    }
    Slice next = {rest.line, inside.end + 1, rest.end};
    bool opens = after_form && !is_blank(rest.line->text[rest.at - 1]);
    bool closes = slice_size(next) > 0 && !is_blank(slice_peek(next)) && !take_arrow(given, &next);
    bool goes_on = closes || given_token(given, &next).sign == SIGN_SYMBOL;
    if (!is_word(given, inside)) {
        return goes_on || opens || !after_form;
    }
    return closes || (after_form && goes_on) || (opens && !is_digit(slice_peek(inside)));
}

// note = "(" text ")" | "[" text "]", where that cannot be part of a form
static bool take_bracketed_note(DerivationParser *parser, Slice *rest, bool after_form) {
    uint32_t size = slice_peek(*rest) == '{' ? 0 : bracketed_size(parser->work, *rest);
    Slice note = {rest->line, rest->at, rest->at + size};
    bool apart = after_form && rest->at > 0 && is_blank(rest->line->text[rest->at - 1]);
    bool is_note =
        size > 0 &&
        (slice_symbol(parser->given->reader, (Slice){note.line, note.at, note.at + 1}) == NONE ||
         (apart && (has_arrow(parser->given, note) || given_unknown_count(parser->given, note))));
    if (is_note && after_form && !apart) {
        parser->given->reader->doubt = (Doubt){slice_span(note), "this is a part of the form"};
    }
    rest->at += is_note ? size : 0;
    return is_note;
}

// note = ("rule" | "by" | "using" | …) text | gap nonterminal "->" text, up to a double arrow
static bool take_bare_note(DerivationParser *parser, Slice *rest) {
    static const char *const openings[] = {"rule",  "by ",  "using",       "via ",  "apply",
                                           "since", "--",   "∈",           "\\in ", "✓",
                                           "qed",   "done", "as required", "∎",     "□"};
    const char *before = slice_bytes(*rest);
    if (rest->at < 2 || !(is_blank(before[-1]) || string_starts_with(before, "∈"))) {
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
        found =
            !take_arrow(parser->given, &after) && given_drop(parser->given, &after, openings[i]);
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

// Passes over markup and notes. An arrow is left in place, and gives SIGN_END. A group gives its
// opening bracket, as SIGN_OPEN.
static Token take_form_token(DerivationParser *parser, Slice *rest, bool begun) {
    do {
        given_skip_markup(parser->given, rest);
        if (starts_group(parser, *rest, begun)) {
            return (Token){SIGN_OPEN, .text = slice_take(rest, 1)};
        }
    } while (take_bracketed_note(parser, rest, begun) || (begun && take_bare_note(parser, rest)));
    Slice ahead = *rest;
    return take_arrow(parser->given, &ahead) ? (Token){SIGN_END} : given_token(parser->given, rest);
}

// form = ((symbol | group | "ε") power? | note)* ("," note?)?, up to an arrow or the line's end
static void parse_form(DerivationParser *parser, Slice *rest) {
    Ids symbols = {0};
    uint32_t group = NONE; // where the open one starts among the symbols
    bool epsilon = false;
    Slice text = {rest->line, 0, 0};
    for (;;) {
        bool begun = text.end > 0;
        Token token = take_form_token(parser, rest, begun);
        if (token.sign == SIGN_END) {
            break;
        }
        bool closing = group != NONE && token.sign == SIGN_UNKNOWN;
        if (token.sign == SIGN_OPEN) {
            group = symbols.count;
        } else if (token.sign == SIGN_SYMBOL || token.sign == SIGN_EPSILON || closing) {
            uint32_t from = closing ? group : symbols.count;
            group = closing ? NONE : group;
            epsilon = epsilon || token.sign == SIGN_EPSILON;
            if (token.sign == SIGN_SYMBOL) {
                VEC_PUSH(parser->work, symbols, token.symbol);
            }
            take_power(parser->given->reader, rest, &symbols, from);
            text = (Slice){rest->line, begun ? text.at : token.text.at, rest->at};
        } else if (strchr(",;=", slice_peek(token.text))) {
            slice_skip_blanks(rest);
            take_bare_note(parser, rest);
            break;
        } else if (!strchr("${}.\"'", slice_peek(token.text))) {
            given_refuse(parser->given, token);
        }
    }
    if (text.end > 0) {
        add_form(parser, (SententialForm){{symbols.items, symbols.count},
                                          slice_span(text),
                                          parser->after_arrow && parser->starred_arrow});
        parser->spelt_epsilon = epsilon;
    }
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
    return arrow.sign == SIGN_ARROW && !is_double_arrow(arrow.text) &&
           !has_arrow(parser->given, text);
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
        if (take_arrow(parser->given, &rest)) {
            arrow.end = rest.at;
            parser->arrow = slice_span(arrow);
            parser->after_arrow = true;
            parser->starred_arrow = slice_has(arrow, '*');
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
        drop_label(given, &rest);
        trim_row(&parser, &rest);
        trim_sentence(given, &rest);
        bool midway =
            parser.after_arrow ||
            (parser.all.count && !is_finished(&parser, &parser.all.items[parser.all.count - 1]));
        bool steps = midway || has_arrow(given, rest);
        while (!steps && !reader_failed(reader) && starts_tree(given, rest)) {
            Derivation tree = read_tree(given, &rest, last);
            VEC_PUSH(reader->work, parser.all, tree);
            line = rest.line;
            slice_skip_blanks(&rest);
            (void)(slice_drop_prefix(&rest, ",") || slice_drop_prefix(&rest, "and "));
            slice_skip_blanks(&rest);
        }
        if (!given_skip_prose(given, rest)) {
            parse_steps(&parser, rest);
        }
    }
    if (parser.all.count == 0 && !reader_failed(reader)) {
        reader_say(reader, LEVEL_ERROR, slice_span(line_slice(lines->items)),
                   "Write steps as in `S => xSy => xy`, and a word on a line of its own.",
                   "No derivation, tree or word was found here.");
    }
    return parser.all;
}
