// The grammar reader's longest match, with the nonterminals fixed beforehand.
#include "core/notation/working/given_symbols.h"

#include <string.h>

#include "core/notation/automaton/builder.h"
#include "core/notation/grammar/read_grammar_items.h"

enum { FOREIGN_IN_PROSE = 4, SHOWN_SYMBOLS = 60 };

struct GivenNames {
    GrammarParser items;
};

GivenSymbols *given_symbols(Reader *reader, const Grammar *grammar) {
    Work *work = reader->work;
    GivenSymbols *given = NEW(work, GivenSymbols);
    given->reader = reader;
    given->grammar = grammar;
    given->names = NEW(work, struct GivenNames);
    given->names->items.reader = reader;
    given->names->items.grammar = grammar_without_rules(work, grammar);
    for (uint32_t i = 0; i < grammar->nonterminals.count; i++) {
        const char *name = grammar->nonterminals.items[i].name;
        intern_string(work, &given->names->items.names, name);
        if (strlen(name) <= MAX_NAME_BYTES) {
            given->names->items.has_size[strlen(name)] = true;
        }
    }
    given->names->items.defined = grammar->nonterminals.count;
    return given;
}

Token given_token(GivenSymbols *given, Slice *rest) {
    Token token = parse_grammar_item(&given->names->items, rest);
    if (token.sign == SIGN_BAR) {
        token.symbol = slice_symbol(given->reader, token.text);
        token.sign = SIGN_SYMBOL;
    }
    if (token.sign == SIGN_SYMBOL && token.symbol >= grammar_symbol_count(given->grammar)) {
        token.sign = SIGN_UNKNOWN;
    }
    return token;
}

uint32_t given_unknown_count(GivenSymbols *given, Slice text) {
    uint32_t count = 0;
    while (slice_size(text) > 0) {
        count += given_token(given, &text).sign == SIGN_UNKNOWN;
    }
    return count;
}

bool given_drop(GivenSymbols *given, Slice *rest, const char *prefix) {
    Slice after = *rest;
    uint32_t size = (uint32_t)strlen(prefix);
    work_spend(given->reader->work, 2);
    if (size > slice_size(after) || !slice_equals_in_any_case(slice_take(&after, size), prefix)) {
        return false;
    }
    for (Slice ahead = *rest; ahead.at < after.at;) {
        if (given_token(given, &ahead).sign != SIGN_SYMBOL) {
            *rest = after;
            return true;
        }
    }
    return false;
}

static bool drop_markup(GivenSymbols *given, Slice *rest) {
    static const char *const markup[] = {
        "\\\\",     "\\,",      "\\;",      "\\ ",      "\\quad",      "\\qquad",  "\\[",
        "\\]",      "&",        "`",        "**",       "\\underline", "\\mathbf", "\\mathit",
        "\\mathrm", "\\mathtt", "\\textbf", "\\texttt", "\\text",      "\\hline",  "\\operatorname",
    };
    if (slice_drop_prefix(rest, "\\begin") || slice_drop_prefix(rest, "\\end")) {
        while (slice_peek(*rest) == '{' && bracketed_size(given->reader->work, *rest) > 0) {
            rest->at += bracketed_size(given->reader->work, *rest);
        }
        return true;
    }
    for (size_t i = 0; i < COUNT_OF(markup); i++) {
        if (given_drop(given, rest, markup[i])) {
            return true;
        }
    }
    return false;
}

void given_skip_markup(GivenSymbols *given, Slice *rest) {
    do {
        slice_skip_blanks(rest);
    } while (drop_markup(given, rest));
}

// number = ("-" | "*" | "•" | "("? digit+ ("." | ")" | ":")) blank
void given_drop_number(GivenSymbols *given, Slice *rest) {
    Slice after = *rest;
    if (!slice_drop_prefix(&after, "-") && !slice_drop_prefix(&after, "*") &&
        !slice_drop_prefix(&after, "•")) {
        slice_drop_prefix(&after, "(");
        uint32_t digits = (uint32_t)strspn(slice_bytes(after), "0123456789");
        if (digits == 0 || digits >= slice_size(after) ||
            !strchr(".):", slice_bytes(after)[digits])) {
            return;
        }
        after.at += digits + 1;
    }
    Slice number = {rest->line, rest->at, after.at};
    if (is_blank(slice_peek(after)) && given_unknown_count(given, number) > 0) {
        *rest = slice_trim(after);
    }
}

bool given_skip_prose(GivenSymbols *given, Slice line) {
    uint32_t foreign = 0;
    for (Slice rest = line; slice_size(rest) > 0;) {
        Token token = given_token(given, &rest);
        if (token.sign == SIGN_ARROW || strchr("\\{=", *slice_bytes(token.text))) {
            return false;
        }
        foreign += token.sign == SIGN_UNKNOWN && is_letter(slice_peek(token.text));
    }
    if (foreign >= FOREIGN_IN_PROSE) {
        reader_say(given->reader, LEVEL_NOTE, slice_span(line), NULL,
                   "This line was taken for a remark and passed over.");
    }
    return foreign >= FOREIGN_IN_PROSE;
}

void given_refuse(GivenSymbols *given, Token token) {
    reader_say(given->reader, LEVEL_ERROR, slice_span(token.text),
               "Use the grammar's own symbols, and `ε` for the empty word.",
               "`%s` is not a symbol of the grammar.",
               slice_shown(given->reader->work, token.text));
}

uint32_t bracketed_size(Work *work, Slice text) {
    static const char pairs[] = "()[]{}";
    char open = slice_peek(text);
    if (open == '\0' || !strchr("([{", open)) {
        return 0;
    }
    char close = strchr(pairs, open)[1];
    uint32_t depth = 0;
    for (uint32_t i = 0; i < slice_size(text); i++) {
        work_spend(work, 1);
        depth += slice_bytes(text)[i] == open;
        if (slice_bytes(text)[i] == close && --depth == 0) {
            return i + 1;
        }
    }
    return 0;
}

const char *form_shown(Work *work, const Grammar *grammar, const Alphabet *alphabet, Word form) {
    uint32_t shown = form.length < SHOWN_SYMBOLS ? form.length : SHOWN_SYMBOLS;
    bool spaced = alphabet->spaced;
    for (uint32_t i = 0; i < shown; i++) {
        const char *name = grammar_symbol_name(grammar, alphabet, form.symbols[i]);
        spaced = spaced || name[utf8_size(name)] != '\0';
    }
    Text text = {0};
    for (uint32_t i = 0; i < shown; i++) {
        text_add(work, &text, i > 0 && spaced ? " " : "");
        text_add(work, &text, grammar_symbol_name(grammar, alphabet, form.symbols[i]));
    }
    text_add(work, &text, shown < form.length ? "…" : "");
    return form.length ? text_string(&text) : "ε";
}
