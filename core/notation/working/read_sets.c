// FIRST and FOLLOW sets, as equations or as a table with a row for each nonterminal.
#include "core/notation/working/read_sets.h"

#include <string.h>

#include "core/notation/automaton/builder.h"
#include "core/notation/hash_lines.h"
#include "core/notation/words.h"

enum { DECIMAL = 10, LARGE_K = 1000 };

typedef struct {
    GivenSymbols *given;
    Work *work;
    uint32_t k;
    WrittenSets sets;
    WrittenSets columns; // of the table at hand
    bool *nullable;      // by symbol
} SetParser;

// The size of the line without its comment. A `#` in braces, or in a member's place, starts none.
static uint32_t size_before_comment(const Line *line) {
    bool in_braces = false;
    char last = '}';
    for (uint32_t i = 0; i < line->size; i++) {
        const char *at = line->text + i;
        bool worded = at[0] == '#' && i > 0 && is_blank(at[-1]) && at[1] == ' ' && is_letter(at[2]);
        if (*at == '#' && !in_braces && (i == 0 || worded || (last == '}' && at[1]))) {
            return i;
        }
        in_braces = *at == '{' || (in_braces && *at != '}');
        last = *(is_blank(*at) ? &last : at);
    }
    return line->size;
}

Lines set_lines(Work *work, const Source *source, const Alphabet *alphabet) {
    Lines all = lines_with_hashes(work, source, alphabet);
    Lines lines = {0};
    for (uint32_t i = 0; i < all.count; i++) {
        Line line = line_cut(work, &all.items[i], size_before_comment(&all.items[i]));
        if (line.size > 0) {
            VEC_PUSH(work, lines, line);
        }
    }
    return lines;
}

// Passes over markup, and over any of `signs`.
static void skip_signs(SetParser *parser, Slice *rest, const char *signs) {
    given_skip_markup(parser->given, rest);
    while (slice_size(*rest) > 0 && strchr(signs, slice_peek(*rest))) {
        rest->at++;
        given_skip_markup(parser->given, rest);
    }
}

// name = ("FIRST" | "FOLLOW" | "nullable") "_"? (digit+ | "k")?
static bool take_name(SetParser *parser, Slice *rest, WrittenSet *set) {
    static const struct {
        const char *name;
        SetKind kind;
    } names[] = {{"first", SET_FIRST},
                 {"follow", SET_FOLLOW},
                 {"nullable", SET_NULLABLE},
                 {"Nε", SET_NULLABLE},
                 {"N_ε", SET_NULLABLE}};
    Slice after = *rest;
    skip_signs(parser, &after, "${");
    for (size_t i = 0; i < COUNT_OF(names); i++) {
        Slice text = after;
        if (given_drop(parser->given, &after, names[i].name)) {
            *set = (WrittenSet){.kind = names[i].kind};
            while (slice_size(after) > 0 && strchr("_{}k?0123456789", slice_peek(after))) {
                char next = after.line->text[after.at++];
                if (is_digit(next) && set->k < LARGE_K) {
                    set->k = set->k * DECIMAL + (uint32_t)(next - '0');
                }
            }
            text.end = after.at;
            set->span = slice_span(text);
            *rest = after;
            return true;
        }
    }
    return false;
}

// The argument ends at the first closing bracket before `=` or `:`, as it may hold brackets itself.
static bool take_argument(SetParser *parser, Slice *rest, Slice *argument) {
    slice_skip_blanks(rest);
    if (slice_drop_word(rest, (const char *const[]){"of", NULL}) && slice_peek(*rest) != '(') {
        *argument = slice_take(rest, (uint32_t)strcspn(slice_bytes(*rest), "=:"));
        return slice_drop_prefix(rest, "=") || slice_drop_prefix(rest, ":");
    }
    if (slice_peek(*rest) != '(' && slice_peek(*rest) != '[') {
        return false;
    }
    for (Slice scan = *rest; scan.at < scan.end;) {
        work_spend(parser->work, 1);
        uint32_t end = scan.at++;
        if (strchr(")]", scan.line->text[end])) {
            given_skip_markup(parser->given, &scan);
            if (slice_drop_prefix(&scan, ":=") || slice_drop_prefix(&scan, "=") ||
                slice_drop_prefix(&scan, ":") || scan_sign(&scan, SIGN_ARROW)) {
                *argument = (Slice){rest->line, rest->at + 1, end};
                *rest = scan;
                return true;
            }
        }
    }
    return false;
}

// heading = name ("(" form ")" | "of" form) ("=" | ":")
static bool take_heading(SetParser *parser, Slice *rest, WrittenSet *set) {
    Slice after = *rest;
    Slice argument;
    if (!take_name(parser, &after, set) || !take_argument(parser, &after, &argument)) {
        return false;
    }
    set->span.length = argument.line->columns[argument.end + 1] - set->span.column;
    Ids symbols = {0};
    for (argument = slice_trim(argument); slice_size(argument) > 0;) {
        Token token = given_token(parser->given, &argument);
        if (token.sign == SIGN_SYMBOL) {
            VEC_PUSH(parser->work, symbols, token.symbol);
        } else if (token.sign != SIGN_EPSILON) {
            given_refuse(parser->given, token);
        }
    }
    set->of = (Word){symbols.items, symbols.count};
    *rest = after;
    return true;
}

// Reads the value of `set` and keeps it.
static void parse_value(SetParser *parser, Slice *rest, WrittenSet set) {
    if (set.kind != SET_NULLABLE) {
        set.members = parse_set(parser->given, rest, parser->k);
        VEC_PUSH(parser->work, parser->sets, set);
    } else if (scan_sign(rest, SIGN_YES)) {
        if (set.of.length == 1) {
            parser->nullable[set.of.symbols[0]] = true;
        }
    } else {
        scan_sign(rest, SIGN_NO);
    }
}

// Passes over working, as in `FIRST(S) = FIRST(A) ∪ {b} = {a, b}`, up to the last `=`.
static void skip_working(SetParser *parser, Slice *rest) {
    uint32_t depth = 0;
    for (Slice scan = *rest; scan.at < scan.end; scan.at++) {
        char next = slice_peek(scan);
        WrittenSet other;
        Slice ahead = {scan.line, scan.at + 1, scan.end};
        work_spend(parser->work, 1);
        depth += next == '{';
        depth -= next == '}' && depth > 0;
        if (depth == 0 && strchr("},;", next)) {
            skip_signs(parser, &ahead, ",;");
            if (take_name(parser, &ahead, &other)) {
                return;
            }
        }
        slice_skip_blanks(&ahead);
        if (next == '=' && depth == 0 &&
            (slice_peek(ahead) == '{' ||
             slice_symbol(parser->given->reader, (Slice){scan.line, scan.at, scan.at + 1}) ==
                 NONE)) {
            rest->at = scan.at + 1;
        }
    }
}

// equations = (heading+ set ("," | ";")?)+
static bool parse_equations(SetParser *parser, Slice *rest) {
    WrittenSet set;
    bool found = false;
    while (take_heading(parser, rest, &set)) {
        WrittenSets chain = {0};
        do {
            VEC_PUSH(parser->work, chain, set);
        } while (take_heading(parser, rest, &set) && chain.items[0].kind == set.kind);
        skip_working(parser, rest);
        Slice value = *rest;
        for (uint32_t i = 0; i < chain.count; i++) {
            *rest = value;
            parse_value(parser, rest, chain.items[i]);
        }
        skip_signs(parser, rest, ",;.$");
        found = true;
    }
    return found;
}

// nullables = "nullable" (":" | "=") set
static bool parse_nullables(SetParser *parser, Slice *rest) {
    Slice after = *rest;
    WrittenSet set;
    if (!take_name(parser, &after, &set) || set.kind != SET_NULLABLE) {
        return false;
    }
    slice_skip_blanks(&after);
    if (!slice_drop_prefix(&after, ":") && !slice_drop_prefix(&after, "=")) {
        return false;
    }
    SetMembers members = parse_set(parser->given, &after, 1);
    for (uint32_t i = 0; i < members.count; i++) {
        if (members.items[i].word.length == 1) {
            parser->nullable[members.items[i].word.symbols[0]] = true;
        }
    }
    *rest = after;
    return true;
}

// header = (text name)+ text, without "="
static bool parse_header(SetParser *parser, Slice line) {
    WrittenSets columns = {0};
    while (slice_size(line) > 0 && slice_peek(line) != '=') {
        WrittenSet column;
        if (take_name(parser, &line, &column)) {
            VEC_PUSH(parser->work, columns, column);
        } else {
            line.at += utf8_size(slice_bytes(line));
        }
    }
    bool found = columns.count > 0 && slice_size(line) == 0;
    if (found) {
        parser->columns = columns;
    }
    return found;
}

// A cell without braces ends at a bar, an ampersand, a tab or two blanks. In a `tight` row, which
// has none of those, it ends at a blank that follows no comma.
static uint32_t cell_end(Slice rest, bool last, bool tight) {
    const char *text = rest.line->text;
    bool braced = slice_peek(rest) == '{' || string_starts_with(slice_bytes(rest), "\\{");
    uint32_t end = braced ? rest.end : rest.at;
    for (; end < rest.end && !strchr("|&\t", text[end]); end++) {
        if (text[end] == ' ' && (tight ? text[end - 1] != ',' : !last && text[end + 1] == ' ')) {
            break;
        }
    }
    return end;
}

// row = symbol ("=" | ":")? cell+
static bool parse_row(SetParser *parser, Slice *rest) {
    Slice after = *rest;
    skip_signs(parser, &after, "|");
    Token head = given_token(parser->given, &after);
    if (parser->columns.count == 0 || head.sign != SIGN_SYMBOL || is_letter(slice_peek(after))) {
        return false;
    }
    bool tight = parser->columns.count > 1 && !strpbrk(slice_bytes(after), "|&\t") &&
                 !strstr(slice_bytes(after), "  ");
    scan_sign(&after, SIGN_ARROW);
    for (uint32_t i = 0; i < parser->columns.count; i++) {
        WrittenSet set = parser->columns.items[i];
        set.of = word_copy(parser->work, (Word){&head.symbol, 1});
        set.span = slice_span(head.text);
        slice_skip_blanks(&after);
        if (slice_size(after) == 0 && after.line->trailing_tabs == 0) {
            parser->given->reader->doubt =
                (Doubt){set.span, "no cell of this row is meant to be empty"};
        }
        after.at += slice_size(after) > 0 && strchr(i ? "|&" : "|&=:", slice_peek(after));
        slice_skip_blanks(&after);
        Slice cell = {after.line, after.at, cell_end(after, i + 1 == parser->columns.count, tight)};
        parse_value(parser, &cell, set);
        after.at = cell.at;
    }
    skip_signs(parser, &after, "|,;.");
    *rest = after;
    return true;
}

// line = equations | nullables | header | row | border | prose
static void parse_line(SetParser *parser, Slice rest) {
    given_drop_number(parser->given, &rest);
    given_skip_markup(parser->given, &rest);
    if (strspn(slice_bytes(rest), "-+=|:$ \t") >= slice_size(rest)) {
        return;
    }
    if (!reader_has_symbol(parser->given->reader, ".")) {
        slice_drop_suffix(&rest, ".");
    }
    bool read = parse_equations(parser, &rest) || parse_nullables(parser, &rest);
    if (!read && (parse_header(parser, rest) ||
                  (!parse_row(parser, &rest) && given_skip_prose(parser->given, rest)))) {
        return;
    }
    if (slice_size(rest) > 0 && !reader_failed(parser->given->reader)) {
        reader_say(parser->given->reader, LEVEL_ERROR, slice_span(rest),
                   "Write one set a line, as in `FIRST(A) = {x, ε}` and `FOLLOW(A) = {y, $}`.",
                   "`%s` could not be read as a set.", slice_shown(parser->work, rest));
    }
}

WrittenSets read_sets(Reader *reader, const Grammar *grammar, const Lines *lines, uint32_t k) {
    Work *work = reader->work;
    SetParser parser = {.given = given_symbols(reader, grammar), .work = work, .k = k};
    parser.nullable = NEW_ARRAY(work, bool, grammar_symbol_count(grammar));
    for (uint32_t i = 0; i < lines->count; i++) {
        parse_line(&parser, line_slice(&lines->items[i]));
    }
    for (uint32_t i = 0; i < parser.sets.count; i++) {
        WrittenSet *set = &parser.sets.items[i];
        bool erased = set->kind == SET_FIRST && set->of.length > 0;
        for (uint32_t j = 0; j < set->of.length; j++) {
            erased = erased && parser.nullable[set->of.symbols[j]];
        }
        if (erased) {
            VEC_PUSH(work, set->members, (SetMember){.span = set->span});
        }
    }
    if (parser.sets.count == 0 && !reader_failed(reader)) {
        reader_say(reader, LEVEL_ERROR, slice_span(line_slice(lines->items)),
                   "Write one set a line, as in `FIRST(A) = {x, ε}`.", "No set was found here.");
    }
    return parser.sets;
}
