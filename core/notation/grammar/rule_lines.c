// Leaves out the numbers of rules and the punctuation between them, but never what can be a symbol
// of the alphabet. Linear time.
#include "core/notation/grammar/rule_lines.h"

#include <string.h>

#include "core/notation/grammar/read_grammar_layout.h"
#include "core/notation/words.h"

static const Syntax syntax = {SIGN_BIT(SIGN_BAR) | SIGN_BIT(SIGN_ARROW) | SIGN_BIT(SIGN_EPSILON),
                              "|"};

static bool starts_with_symbol(const Reader *reader, Slice slice) {
    return slice_symbol(reader, slice_take(&slice, 1)) != NONE;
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

// lead-in = ("my" | "the")? ("answer" | "rule" | …) digit* ("is" | ":")+ | "("? letter ")"
static void skip_lead_in(const Reader *reader, Slice *rest) {
    static const char *const nouns[] = {"answer", "solution",   "grammar", "cfg",
                                        "rule",   "production", NULL};
    Slice after = *rest;
    slice_drop_word(&after, (const char *const[]){"my", "the", NULL});
    uint32_t size = match_word(nouns, slice_bytes(after));
    size += size ? (uint32_t)strspn(slice_bytes(after) + size, " 0123456789") : 0;
    after.at += size < slice_size(after) ? size : 0;
    bool led = size > 0 && (slice_drop_prefix(&after, "is:") || slice_drop_prefix(&after, "is ") ||
                            slice_drop_prefix(&after, ": "));
    if (!led && !reader->gathering && !reader_has_symbol(reader, ")")) {
        after = *rest;
        slice_drop_prefix(&after, "(");
        after.at += is_letter(slice_peek(after));
        led = after.at > rest->at && slice_drop_prefix(&after, ") ");
    }
    if (led && name_size(after) > 0) {
        *rest = after;
    }
}

// Whether two blanks or a tab stand before the byte at `at`.
static bool follows_gap(const Line *line, uint32_t at) {
    return at > 1 && is_blank(line->text[at - 1]) &&
           (line->text[at - 1] == '\t' || is_blank(line->text[at - 2]));
}

// Whether the text, which stands between a gap and an arrow, starts a rule in the next column.
static bool starts_column(Cutter *cutter, Slice left) {
    Reader *reader = cutter->reader;
    skip_label(reader, &left);
    if (name_size(left) != slice_size(left) || slice_symbol(reader, left) != NONE) {
        return false;
    }
    reader_say(reader, LEVEL_NOTE, slice_span(left), NULL,
               "`%s` was read as the left side of a new rule.", slice_shown(reader->work, left));
    cutter->columns = true;
    return true;
}

// Whether the text is a rule's number and its full stop, and cannot be symbols.
static bool ends_number(const Reader *reader, Slice text) {
    return last_byte(text) == '.' && slice_size(text) > 1 && !starts_with_symbol(reader, text) &&
           strspn(slice_bytes(text), "0123456789") + 1 == slice_size(text);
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
            bool numbered = gap != NONE && ends_number(cutter->reader, (Slice){line, gap, at + 1});
            stop = token.sign == SIGN_UNKNOWN && is_one_of(line->text[at], ";,.\n") && !numbered
                       ? at
                       : stop;
            gap = at > right.at && follows_gap(line, at) ? at : gap;
        } else if (stop != NONE) {
            rest->at = stop + 1;
            skip_conjunction(cutter->reader, rest);
            right.end = stop;
            break;
        } else if (gap != NONE && starts_column(cutter, slice_trim((Slice){line, gap, at}))) {
            rest->at = right.end = gap;
            right = slice_trim(right);
            if (!reader_has_symbol(cutter->reader, "and")) {
                slice_drop_suffix(&right, "  and");
            }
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
void parse_rules(Cutter *cutter, Slice rest) {
    Reader *reader = cutter->reader;
    while (slice_size(rest) > 0) {
        skip_lead_in(reader, &rest);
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
bool parse_continuation(Cutter *cutter, Slice rest) {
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
