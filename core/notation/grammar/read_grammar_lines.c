// Cuts a grammar's lines into rules, leaving out numbers, LaTeX's layout, closing punctuation and
// declarations. What can be a symbol of the alphabet is never left out. Linear time.
#include "core/notation/grammar/read_grammar_lines.h"

#include <string.h>

#include "core/notation/grammar/read_grammar_layout.h"
#include "core/notation/words.h"

enum { TUPLE_PARTS = 4 };

static const Syntax syntax = {SIGN_BIT(SIGN_BAR) | SIGN_BIT(SIGN_ARROW) | SIGN_BIT(SIGN_EPSILON),
                              "|"};

static const char *const rule_keys[] = {"p", "r", "rules", "productions", "production rules", NULL};
static const char *const set_keys[] = {"v", "n", "t", "Σ", "\\sigma", NULL};
static const char *const list_keys[] = {
    "variables", "nonterminals", "non-terminals", "terminals", "alphabet", "Σ", "sigma", NULL};

typedef struct {
    Reader *reader;
    Outline outline;
    bool in_set;    // after `P = {`
    bool columns;   // the last line had rules side by side
    bool arrowless; // no line has an arrow, so `=` or `:` may stand for it
} Cutter;

static bool starts_with_symbol(const Reader *reader, Slice slice) {
    return slice_symbol(reader, slice_take(&slice, 1)) != NONE;
}

static char last_byte(Slice slice) {
    return *(slice_size(slice) > 0 ? &slice.line->text[slice.end - 1] : "");
}

// label = "("? letter? digit+ ("." | ")" | ":")? | "-" | "*" | "•", before a name or a bar
static void skip_label(const Reader *reader, Slice *rest) {
    const char *text = slice_bytes(*rest);
    uint32_t lead = is_one_of(text[0], "([") || is_letter(text[0]);
    uint32_t digits = (uint32_t)strspn(text + lead, "0123456789");
    uint32_t size = lead + digits;
    if (digits > 0 && is_one_of(text[size], ".):]")) {
        size++;
    } else if (digits == 0 && (is_one_of(text[0], "-*") || string_starts_with(text, "•"))) {
        size = utf8_size(text);
        size = is_blank(text[size]) ? size : 0;
    } else if (lead > 0 || reader->gathering || !is_blank(text[size])) {
        return;
    }
    Slice after = *rest;
    Slice label = slice_take(&after, size < slice_size(after) ? size : 0);
    slice_skip_blanks(&after);
    Slice arrow = after;
    if (scan_sign(&arrow, SIGN_ARROW) || (name_size(after) == 0 && slice_peek(after) != '|')) {
        return;
    }
    for (; label.at < label.end; label.at++) {
        if (!starts_with_symbol(reader, label)) {
            *rest = after;
            return;
        }
    }
}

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

// Whether two blanks or a tab stand before the byte at `at`.
static bool follows_gap(const Line *line, uint32_t at) {
    return at > 1 && is_blank(line->text[at - 1]) &&
           (line->text[at - 1] == '\t' || is_blank(line->text[at - 2]));
}

// Whether the text, which stands between a gap and an arrow, starts a rule in the next column.
static bool starts_column(Cutter *cutter, Slice left) {
    Reader *reader = cutter->reader;
    if (name_size(left) != slice_size(left) || slice_symbol(reader, left) != NONE) {
        return false;
    }
    reader_say(reader, LEVEL_NOTE, slice_span(left), NULL,
               "`%s` was read as the left side of a new rule.", slice_shown(reader->work, left));
    cutter->columns = true;
    return true;
}

static void skip_conjunction(const Reader *reader, Slice *rest) {
    Slice next = slice_trim(*rest);
    if (slice_drop_word(&next, (const char *const[]){"and", NULL}) && name_size(next) > 0 &&
        !reader_has_symbol(reader, "and")) {
        *rest = next;
    }
}

// Takes a right side: up to the end, or to the punctuation or the gap before the next rule.
static Slice take_right(Cutter *cutter, Slice *rest) {
    Slice right = slice_trim(*rest);
    const Line *line = right.line;
    uint32_t stop = NONE;
    uint32_t gap = NONE;
    for (*rest = right; slice_size(*rest) > 0; slice_skip_blanks(rest)) {
        uint32_t at = rest->at;
        Token token = scan_token(cutter->reader, &syntax, rest);
        if (token.sign != SIGN_ARROW) {
            stop = token.sign == SIGN_UNKNOWN && is_one_of(line->text[at], ";,.\n") ? at : stop;
            gap = at > right.at && follows_gap(line, at) ? at : gap;
        } else if (stop != NONE) {
            rest->at = stop + 1;
            skip_conjunction(cutter->reader, rest);
            right.end = stop;
            break;
        } else if (gap != NONE && starts_column(cutter, slice_trim((Slice){line, gap, at}))) {
            rest->at = right.end = gap;
            break;
        }
    }
    right.end = stop != NONE && stop + 1 == right.end ? stop : right.end;
    *rest = slice_trim(*rest);
    return slice_trim(right);
}

static void add_rule_line(Cutter *cutter, RuleLine rule, Span span) {
    Reader *reader = cutter->reader;
    if (slice_size(rule.left) == 0 || slice_is(rule.left, SIGN_EPSILON)) {
        reader_say(reader, LEVEL_ERROR, span, "Write a nonterminal before the arrow.",
                   "This rule has no left side.");
    } else if (slice_size(rule.left) > MAX_NAME_BYTES) {
        reader->past_limit |= !reader_failed(reader);
        reader_say(reader, LEVEL_ERROR, span, "Choose a shorter name.",
                   "This left side is longer than the limit of %d bytes.", MAX_NAME_BYTES);
    } else {
        VEC_PUSH(reader->work, cutter->outline.rules, rule);
    }
}

// equation = name ("=" | ":") right
static bool parse_equation(Cutter *cutter, Slice rest) {
    RuleLine rule = {.left = slice_take(&rest, name_size(rest))};
    slice_skip_blanks(&rest);
    if (!cutter->arrowless || slice_size(rule.left) == 0 || !is_one_of(slice_peek(rest), "=:")) {
        return false;
    }
    Slice sign = slice_take(&rest, 1);
    if (cutter->outline.rules.count == 0) {
        note_stand_in(cutter->reader, sign, "the arrow of a rule", "->");
    }
    rule.right = take_right(cutter, &rest);
    add_rule_line(cutter, rule, slice_span(rule.left));
    return true;
}

// rules = equation | label? left "->" right ((";" | "," | "." | gap) rules?)?
static void parse_rules(Cutter *cutter, Slice rest) {
    Reader *reader = cutter->reader;
    while (slice_size(rest) > 0) {
        skip_label(reader, &rest);
        Span span = slice_span(rest);
        RuleLine rule = {0};
        if (parse_equation(cutter, rest)) {
            return;
        }
        if (!slice_split(reader->work, rest, SIGN_ARROW, &rule.left, &rest)) {
            reader_say(reader, LEVEL_ERROR, span,
                       "Write a rule as `S -> aSb | ε`. Start a remark with `#`.",
                       "This line has no arrow, so it is not a rule.");
            return;
        }
        Slice arrow = slice_trim((Slice){rest.line, rule.left.end, rest.end});
        rule.extended = slice_peek(arrow) == ':';
        rule.right = take_right(cutter, &rest);
        add_rule_line(cutter, rule, span);
    }
}

// Whether the last rule stops at its arrow or at a bar.
static bool is_left_open(const RuleLines *rules) {
    Slice right = rules->items[rules->count - 1].right;
    return slice_size(right) == 0 || last_byte(right) == '|';
}

// Takes back the empty alternative that such a rule seemed to end in.
static void close_rule(RuleLines *rules) {
    Slice *right = &rules->items[rules->count - 1].right;
    if (slice_size(*right) == 0) {
        rules->count--;
    } else {
        right->end--;
    }
}

// continuation = ("|" | "->") right | right, below a line that ends in "|" or "->"
static bool parse_continuation(Cutter *cutter, Slice rest) {
    Reader *reader = cutter->reader;
    RuleLines *rules = &cutter->outline.rules;
    Span span = slice_span(rest);
    skip_label(reader, &rest);
    bool barred = scan_sign(&rest, SIGN_BAR);
    bool signed_line = barred || scan_sign(&rest, SIGN_ARROW);
    if (rules->count == 0 || (!signed_line && (!is_left_open(rules) || has_arrow(reader, rest)))) {
        return false;
    }
    RuleLine rule = rules->items[rules->count - 1];
    bool doubtful = barred && is_left_open(rules);
    if (doubtful) {
        reader->doubt = (Doubt){span, "no empty alternative stood before this bar"};
    }
    if (!signed_line || (doubtful && reader->options->second_guess)) {
        close_rule(rules);
    }
    if (cutter->columns) {
        reader_say(reader, LEVEL_ERROR, span, "Put each rule on a line of its own.",
                   "This line could go on with any of the rules above it.");
    } else if (!barred) {
        reader_say(reader, LEVEL_NOTE, span, "Begin such a line with `|`.",
                   "This line was read as more alternatives for `%s`.",
                   slice_shown(reader->work, rule.left));
    }
    rule.right = take_right(cutter, &rest);
    VEC_PUSH(reader->work, *rules, rule);
    parse_rules(cutter, rest);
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
    Slice closed = rest;
    if (cutter->in_set && strip_close(&closed, '}') && slice_size(closed) == 0) {
        cutter->in_set = false;
        return;
    }
    bool lone_stop = slice_size(rest) == 1 && slice_peek(rest) == ';' &&
                     !starts_with_symbol(cutter->reader, rest);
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
