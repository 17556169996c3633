// Tries each delimiter on the first few lines, and keeps the split that names the most symbols.
#include "core/notation/automaton/header.h"

#include <string.h>

#include "core/notation/automaton/builder.h"
#include "core/notation/scan.h"
#include "core/notation/words.h"

static Token exact_symbol(const Reader *reader, Slice name) {
    static const Syntax syntax = {SIGN_BIT(SIGN_EPSILON) | SIGN_BIT(SIGN_EPSILON_COLUMN), ""};
    slice_drop_word(&name,
                    (const char *const[]){"input =", "input:", "input", "symbol", "on", NULL});
    Slice label = name;
    if (slice_drop_prefix(&label, "\\xrightarrow{") && slice_drop_suffix(&label, "}")) {
        name = label;
    }
    Slice rest = name;
    Token token = scan_token(reader, &syntax, &rest);
    if (slice_size(rest) > 0) {
        token = (Token){SIGN_UNKNOWN, NONE, name};
    }
    if (token.symbol == NONE &&
        (slice_is(name, SIGN_EPSILON) || token.sign == SIGN_EPSILON_COLUMN)) {
        token.symbol = EPSILON;
    }
    return token;
}

Symbol symbol_named(const Reader *reader, Slice name) {
    Token token = exact_symbol(reader, name);
    if (token.symbol != NONE || reader->gathering) {
        return token.symbol;
    }
    Symbol found = NONE;
    uint32_t matches = 0;
    for (Symbol symbol = 0; symbol < reader->alphabet->count; symbol++) {
        if (slice_equals_in_any_case(token.text, reader->alphabet->names[symbol])) {
            found = symbol;
            matches++;
        }
    }
    return matches == 1 ? found : NONE;
}

Symbol symbol_read(Reader *reader, Slice name) {
    Token exact = exact_symbol(reader, name);
    Symbol symbol = symbol_named(reader, name);
    if (symbol == NONE && stands_for_epsilon(reader, exact.text)) {
        note_stand_in(reader, name, "the empty word", "ε");
        return EPSILON;
    }
    if (symbol == NONE) {
        reader_unknown_symbol(reader, exact.text);
    } else if (symbol != exact.symbol) {
        reader_say(reader, LEVEL_NOTE, slice_span(name), NULL, "`%s` was read as the symbol `%s`.",
                   slice_shown(reader->work, name), reader->alphabet->names[symbol]);
    }
    return symbol;
}

bool may_be_symbol(const Reader *reader, Slice name) {
    return symbol_named(reader, name) != NONE ||
           (reader->gathering && slice_size(name) == 1 && !strchr(",;|", slice_peek(name)));
}

static Header weigh(const Reader *reader, const Slices *lines, uint32_t line, char delimiter) {
    Header header = {.line = line, .delimiter = delimiter};
    WorkMark mark = work_mark(reader->work);
    Slices cells = split_cells(reader, lines->items[line], delimiter, true);
    Interner seen = {0};
    for (uint32_t i = 0; i < cells.count; i++) {
        Slice cell = cells.items[i];
        if (may_be_symbol(reader, cell)) {
            header.repeats |= has_name(&seen, cell);
            intern(reader->work, &seen, slice_bytes(cell), slice_size(cell));
        } else if (slice_size(cell) == 0 || (seen.keys.count == 0 && slice_is(cell, SIGN_CORNER))) {
            header.usual_corner |= i == 0;
        } else {
            header.others++;
        }
    }
    header.symbols = seen.keys.count;
    work_release(reader->work, mark);
    return header;
}

static bool holds(Slice line, char delimiter) {
    return memchr(slice_bytes(line), delimiter, slice_size(line)) ||
           (delimiter == '\t' && line.line->leading_tabs + line.line->trailing_tabs > 0);
}

static Header best_split(const Reader *reader, const Slices *lines, uint32_t line) {
    Header best = weigh(reader, lines, line, ' ');
    for (const char *delimiter = ",;\t&|"; *delimiter; delimiter++) {
        if (holds(lines->items[line], *delimiter) && holds(lines->items[line + 1], *delimiter)) {
            Header header = weigh(reader, lines, line, *delimiter);
            // `&` between blanks may head the ε column, but only LaTeX has it in the rows too.
            best = *delimiter == '&' || header.symbols >= best.symbols ? header : best;
        }
    }
    return best;
}

// With no alphabet yet, a header of long symbols shows only in its shape.
static bool is_narrow(const Reader *reader, const Slices *lines, Header header) {
    uint32_t width = split_cells(reader, lines->items[header.line], header.delimiter, true).count;
    Marks marks = {0};
    Slice row = take_marks(lines->items[header.line + 1], &marks);
    return reader->gathering && (marks.start || marks.accepting) &&
           (header.usual_corner ||
            split_cells(reader, row, header.delimiter, false).count == width + 1);
}

Header header_find(const Reader *reader, const Slices *lines) {
    if (lines->count < 2) {
        return weigh(reader, lines, 0, ' ');
    }
    Header best = best_split(reader, lines, 0);
    best.narrow = is_narrow(reader, lines, best);
    for (uint32_t i = 1; i + 1 < lines->count && i <= MAX_LINES_ABOVE_HEADER; i++) {
        Marks marks = {0};
        take_marks(lines->items[i], &marks);
        Header header = best_split(reader, lines, i);
        bool settled = best.narrow || (best.others == 0 && best.symbols > 0);
        if (settled || ((marks.start || marks.accepting) && header.others > 0)) {
            break;
        }
        bool plain =
            header.others == 0 && !header.repeats && (header.usual_corner || best.symbols < 2);
        if (header.symbols > best.symbols || (header.symbols == best.symbols && plain)) {
            best = header;
        }
    }
    return best;
}
