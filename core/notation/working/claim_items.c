// Looks at the start of each word for what ends an item. Linear time.
#include "core/notation/working/claim_items.h"

#include <string.h>

#include "core/notation/automaton/builder.h"
#include "core/notation/automaton/cells.h"
#include "core/notation/words.h"
#include "core/notation/working/read_claims.h"

enum { DECIMAL = 10, LONGEST_NUMBER = 6, STEPS_PER_WORD = 100 };

// `i` is 1, unless it follows `h`. 0 if the name is no number.
static uint32_t number_named(Slice name, uint32_t last) {
    static const char *const units[] = {"", "i", "ii", "iii", "iv", "v", "vi", "vii", "viii", "ix"};
    uint32_t number = 0;
    Slice rest = name;
    while (is_digit(slice_peek(rest))) {
        number = number * DECIMAL + (uint32_t)(slice_peek(slice_take(&rest, 1)) - '0');
    }
    if (rest.at > name.at) {
        return slice_size(rest) == 0 ? number : 0;
    }
    uint32_t letter =
        slice_size(name) == 1 ? (uint32_t)(lower_case(slice_peek(name)) - 'a' + 1) : 0;
    for (; lower_case(slice_peek(rest)) == 'x'; rest.at++) {
        number += DECIMAL;
    }
    for (uint32_t unit = 0; unit < COUNT_OF(units) && letter != last + 1; unit++) {
        if (slice_equals_in_any_case(rest, units[unit])) {
            return number + unit;
        }
    }
    return letter;
}

// number = "("? (digit+ | letter | roman) (")" | "." | ":") blank
// Before `.` or `:`, a name that starts with a symbol is a word instead, but for the likes of `1.`.
static uint32_t take_number(const Reader *reader, Slice *text, uint32_t last) {
    Slice rest = *text;
    rest.at += slice_peek(rest) == '(';
    Slice name = {rest.line, rest.at, rest.at};
    while (slice_size(name) < LONGEST_NUMBER &&
           (is_digit(slice_peek(rest)) || is_letter(slice_peek(rest)))) {
        name.end = ++rest.at;
    }
    char sign = slice_peek(rest);
    if (slice_size(name) == 0 || slice_size(rest) < 2 || !is_one_of(sign, ").:") ||
        !is_blank(slice_bytes(rest)[1]) || reader_has_symbol(reader, (char[]){sign, '\0'})) {
        return 0;
    }
    bool digits = is_digit(slice_peek(name));
    bool word = reader_has_symbol(reader, (char[]){slice_peek(name), '\0'});
    bool listing =
        sign == ')' || (sign == '.' ? digits || !word : digits && !reader_has_symbol(reader, "1"));
    uint32_t number = listing ? number_named(name, last) : 0;
    if (number > 0) {
        *text = slice_trim((Slice){rest.line, rest.at + 1, rest.end});
    }
    return number;
}

// reason = ("because" | "since") text, if that has no punctuation that may start another claim
static bool take_reason(Reader *reader, Slice *rest) {
    Slice reason = *rest;
    if (!slice_drop_word(&reason, (const char *const[]){"because", "since", NULL})) {
        return false;
    }
    work_spend(reader->work, slice_size(reason));
    slice_drop_suffix(&reason, ".");
    if (slice_has_any(reason, ",;:.") || strstr(slice_bytes(reason), " and ") ||
        strstr(slice_bytes(reason), " but ")) {
        return false;
    }
    reader_say(reader, LEVEL_NOTE, slice_span(*rest), NULL, "Your reason is not marked.");
    rest->at = rest->end;
    return true;
}

// After a list, a remark in brackets may add to the list.
static bool has_verdict_before_bracket(const Reader *reader, Slice text) {
    const char *bracket = memchr(slice_bytes(text), '(', slice_size(text));
    Slice before =
        slice_trim(slice_take(&text, bracket ? (uint32_t)(bracket - slice_bytes(text)) : 0));
    Slice last = {before.line, before.end, before.end};
    while (last.at > before.at && !is_blank(last.line->text[last.at - 1])) {
        last.at--;
    }
    return side_named(reader, last) != SIDE_UNSAID;
}

static void add_item(Reader *reader, Slice text, uint32_t number, ClaimItems *items) {
    text = slice_trim(text);
    if (has_verdict_before_bracket(reader, text)) {
        take_remark(reader, &text, NULL);
    }
    if (slice_size(text) > 0) {
        Line line = {slice_string(reader->work, text), text.line->columns + text.at,
                     slice_size(text), text.line->number};
        VEC_PUSH(reader->work, *items, (ClaimItem){line, number});
    }
}

// line = (number | bullet)? item ((number | "." | "but") item)* reason?
// Within a line, only the next number counts as one.
static void split_line(Reader *reader, Slice rest, uint32_t *last, ClaimItems *items) {
    uint32_t number = take_number(reader, &rest, *last);
    rest = number > 0 ? rest : drop_bullet(reader, rest);
    Slice item = rest;
    while (slice_size(rest) > 0) {
        if (!is_blank(slice_peek(slice_take(&rest, 1)))) {
            continue;
        }
        work_spend(reader->work, STEPS_PER_WORD + reader->alphabet->count);
        Slice after = rest;
        bool next = number > 0 && take_number(reader, &after, number) == number + 1;
        after = next ? after : rest;
        bool stop = rest.at > 1 && slice_bytes(rest)[-2] == '.' && !reader_has_symbol(reader, ".");
        if (next || stop || take_reason(reader, &after) ||
            (!reader_has_symbol(reader, "u") &&
             slice_drop_word(&after, (const char *const[]){"but", NULL}))) {
            add_item(reader, (Slice){rest.line, item.at, rest.at}, number, items);
            number += next;
            item = rest = after;
        }
    }
    add_item(reader, item, number, items);
    *last = number > 0 ? number : *last;
}

static bool is_border(const Reader *reader, const Lines *lines, uint32_t index) {
    if (index >= lines->count || reader_has_symbol(reader, "|")) {
        return false;
    }
    Slice line = line_slice(&lines->items[index]);
    return slice_has(line, '|') && is_table_furniture(line);
}

ClaimItems claim_items(Reader *reader, const Lines *lines) {
    ClaimItems items = {0};
    uint32_t last = 0;
    // The heading of a table with a word and its verdict in each row.
    bool headed = lines->count > 2 && is_border(reader, lines, 1) &&
                  strstr(string_lowered(reader->work, lines->items[0].text), "word ");
    for (uint32_t i = headed ? 2 : 0; i < lines->count; i++) {
        Slice line = line_slice(&lines->items[i]);
        if (headed) {
            slice_drop_prefix(&line, "|");
            slice_drop_suffix(&line, "|");
        }
        split_line(reader, line, &last, &items);
    }
    return items;
}
