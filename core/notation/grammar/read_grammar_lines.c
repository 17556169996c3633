// Finds a grammar's rules among its declarations, headings and derivations. Linear time.
#include "core/notation/grammar/read_grammar_lines.h"

#include <string.h>

#include "core/notation/grammar/read_grammar_layout.h"
#include "core/notation/grammar/rule_lines.h"
#include "core/notation/words.h"

enum { TUPLE_PARTS = 4 };

static const char *const rule_keys[] = {"p", "r", "rules", "productions", "production rules", NULL};
static const char *const set_keys[] = {"v", "n", "t", "Σ", "\\sigma", NULL};
static const char *const list_keys[] = {
    "variables", "nonterminals", "non-terminals", "terminals", "alphabet", "Σ", "sigma", NULL};

// key (":" | "=")
static bool take_key(Slice *rest, const char *const *keys) {
    Slice after = *rest;
    uint32_t size = match_word(keys, slice_bytes(after));
    if (size == 0 || size > slice_size(after)) {
        return false;
    }
    after.at += size;
    if (scan_sign(&after, SIGN_ARROW) || !is_one_of(slice_peek(after), ":=")) {
        return false;
    }
    after.at++;
    *rest = slice_trim(after);
    return true;
}

// Cuts off the closing punctuation and then `close`, if the slice ends so.
static bool strip_close(Slice *slice, char close) {
    Slice rest = *slice;
    rest.end -= is_one_of(last_byte(rest), ";,.:");
    rest = slice_trim(rest);
    if (last_byte(rest) != close) {
        return false;
    }
    rest.end--;
    rest.end -= close == '}' && last_byte(rest) == '\\';
    *slice = slice_trim(rest);
    return true;
}

static bool strip_open(Slice *slice) {
    uint32_t size = slice_peek(*slice) == '\\' ? 2 : 1;
    if (slice_size(*slice) < size || slice_bytes(*slice)[size - 1] != '{') {
        return false;
    }
    slice->at += size;
    slice_skip_blanks(slice);
    return true;
}

// Splits at the commas outside braces.
static Slices tuple_parts(Work *work, Slice rest) {
    Slices parts = {0};
    Slice part = rest;
    for (uint32_t depth = 0; rest.at <= rest.end; rest.at++) {
        char c = slice_peek(rest);
        depth += c == '{';
        depth -= c == '}' && depth > 0;
        if (c == '\0' || (c == ',' && depth == 0)) {
            part.end = rest.at;
            VEC_PUSH(work, parts, slice_trim(part));
            part.at = rest.at + 1;
        }
    }
    return parts;
}

// tuple = "G" digit* "=" "(" part "," part "," part "," part ")" ("where" | "with")?
static bool parse_tuple(Cutter *cutter, Slice rest) {
    Work *work = cutter->reader->work;
    const char *text = slice_bytes(rest);
    size_t size = text[0] == 'G' ? 1 + strspn(text + 1, "0123456789' ") : 0;
    if (size == 0 || text[size] != '=') {
        return false;
    }
    size += 1 + strspn(text + size + 1, " ");
    const char *close = strrchr(text, ')');
    if (text[size] != '(' || !close) {
        return false;
    }
    const char *tail = close + 1 + strspn(close + 1, " ,.;");
    tail += match_word((const char *const[]){"where", "with", NULL}, tail);
    Slice inside = {rest.line, rest.at + (uint32_t)size + 1, rest.at + (uint32_t)(close - text)};
    Slices parts = tuple_parts(work, inside);
    if (parts.count != TUPLE_PARTS || tail[strspn(tail, " :")] != '\0') {
        return false;
    }
    for (uint32_t i = 2; i < TUPLE_PARTS; i++) {
        Slice part = parts.items[i];
        if (strip_open(&part) && strip_close(&part, '}')) {
            parse_rules(cutter, part);
        } else {
            VEC_PUSH(work, cutter->outline.tuple, part);
        }
    }
    return true;
}

// symbols = ("V" | "Σ" | …) "=" "{" text "}" | ("variables" | "terminals" | …) ":" text
// The rules and the question's alphabet say the same, so they are not needed.
static bool is_symbol_list(const Reader *reader, Slice line) {
    Slice rest = line;
    bool listed = take_key(&rest, list_keys) ||
                  (take_key(&rest, set_keys) && strip_open(&rest) && strip_close(&rest, '}'));
    return listed && !has_arrow(reader, line);
}

// Whether the line names the start symbol without a colon: `start T`, "T is the start symbol".
static bool words_start(const Reader *reader, Slice line, Slice *name) {
    if (!parse_sentence(reader, line, SIGN_KEY_START, name)) {
        *name = line;
        if (!scan_sign(name, SIGN_KEY_START) || !is_blank(line.line->text[name->at - 1])) {
            return false;
        }
        slice_drop_word(name, (const char *const[]){"is", NULL});
        name->end -= last_byte(*name) == '.';
    }
    return slice_size(*name) > 0 && name_size(*name) == slice_size(*name);
}

// start = "start" (":" | "=") name | words
static bool parse_start(Cutter *cutter, const Line *line) {
    Slice name;
    if (has_arrow(cutter->reader, line_slice(line)) ||
        (scan_declaration(line, &name) != SIGN_KEY_START &&
         !words_start(cutter->reader, line_slice(line), &name))) {
        return false;
    }
    if (cutter->outline.start.line) {
        reader_say(cutter->reader, LEVEL_ERROR, slice_span(name), "Keep one of the two lines.",
                   "The start symbol is declared twice.");
    }
    name.end -= is_one_of(last_byte(name), ";,.");
    cutter->outline.start = slice_trim(name);
    return true;
}

// Takes a closing ", where S is the start symbol" off a line of rules.
static void take_start_clause(Cutter *cutter, Slice *line) {
    const char *clause = strstr(slice_bytes(*line), " where ");
    if (!clause || cutter->outline.start.line) {
        return;
    }
    Slice tail = {line->line, (uint32_t)(clause - line->line->text), line->end};
    Slice name;
    if (tail.at < tail.end && words_start(cutter->reader, slice_trim(tail), &name)) {
        cutter->outline.start = name;
        *line = slice_trim((Slice){line->line, line->at, tail.at});
    }
}

// heading = ("P" | "R" | "rules" | …) ("=" | ":") "{"?
static void skip_heading(Cutter *cutter, Slice *line) {
    Slice rest = *line;
    if (take_key(&rest, rule_keys)) {
        bool opened = strip_open(&rest);
        if (slice_size(rest) == 0 || has_arrow(cutter->reader, rest)) {
            cutter->in_set |= opened;
            *line = rest;
        }
    }
}

// line = start | tuple | symbols | heading? (continuation | rules)? "}"?
static void parse_line(Cutter *cutter, const Line *written) {
    const Line *line = without_layout(cutter->reader, written);
    Slice rest = slice_trim(line_slice(line));
    if (parse_start(cutter, line) || parse_tuple(cutter, rest) ||
        is_symbol_list(cutter->reader, rest)) {
        return;
    }
    skip_heading(cutter, &rest);
    take_start_clause(cutter, &rest);
    Slice closed = rest;
    if (cutter->in_set && strip_close(&closed, '}') && slice_size(closed) == 0) {
        cutter->in_set = false;
        return;
    }
    bool lone_stop = slice_equals(rest, ";") && !reader_has_symbol(cutter->reader, ";");
    if (slice_size(rest) > 0 && !lone_stop && !parse_continuation(cutter, rest)) {
        cutter->columns = false;
        parse_rules(cutter, rest);
    }
}

Outline outline_grammar(Reader *reader, const Lines *lines) {
    Cutter cutter = {.reader = reader, .outline.span = slice_span(line_slice(lines->items))};
    cutter.arrowless = true;
    for (uint32_t i = 0; i < lines->count && cutter.arrowless; i++) {
        cutter.arrowless = !has_arrow(reader, line_slice(&lines->items[i]));
    }
    for (uint32_t i = 0; i < lines->count; i++) {
        if (i == 0 || !take_derivation(reader, &lines->items[i], &lines->items[0])) {
            parse_line(&cutter, &lines->items[i]);
        }
    }
    RuleLines *rules = &cutter.outline.rules;
    if (cutter.in_set && rules->count > 0) {
        strip_close(&rules->items[rules->count - 1].right, '}');
    }
    return cutter.outline;
}
