// Tries for a label at the start of each word. A value runs up to the next label. Linear time.
#include "core/judge/working/pump_labels.h"

#include <string.h>

#include "core/notation/automaton/builder.h"
#include "core/notation/words.h"
#include "core/notation/working/read_claims.h"

enum { STEPS_PER_BYTE = 50 };

static const char *const MARKUP[] = {"$", "`", "**", "\\(", "\\)", "\"", NULL};

// Takes the first of `signs` that is there and is no symbol.
static bool drop_sign(const Reader *reader, Slice *text, const char *const *signs,
                      bool (*drop)(Slice *, const char *)) {
    for (; *signs; signs++) {
        if (!reader_has_symbol(reader, (char[]){**signs, '\0'}) && drop(text, *signs)) {
            return true;
        }
    }
    return false;
}

static uint32_t depth_after(const Reader *reader, char c, uint32_t depth) {
    if (!strchr("(){}", c) || reader_has_symbol(reader, (char[]){c, '\0'})) {
        return depth;
    }
    return c == '(' || c == '{' ? depth + 1 : depth - (depth > 0);
}

static Slice take_letters(Slice *rest) {
    Slice letters = {rest->line, rest->at, rest->at};
    while (is_letter(slice_peek(*rest))) {
        letters.end = ++rest->at;
    }
    return letters;
}

static bool drop_joint(const Reader *reader, Slice *text) {
    static const char *const joints[] = {"and", "then", "so", NULL};
    Slice last = {text->line, text->end, text->end};
    while (last.at > text->at && !is_blank(text->line->text[last.at - 1])) {
        last.at--;
    }
    if (!slice_is_keyword(reader, last, joints)) {
        return false;
    }
    *text = slice_trim((Slice){text->line, text->at, last.at});
    return true;
}

Slice bare_value(const Reader *reader, Slice text) {
    static const char *const stops[] = {".", ",", ";", NULL};
    text = slice_trim(text);
    work_spend(reader->work, STEPS_PER_BYTE * (uint64_t)slice_size(text));
    while (drop_sign(reader, &text, MARKUP, slice_drop_prefix)) {
    }
    while (drop_sign(reader, &text, MARKUP, slice_drop_suffix) ||
           drop_sign(reader, &text, stops, slice_drop_suffix) || drop_joint(reader, &text)) {
    }
    return text;
}

// link = ":=" | ":" | "=" | "∈" | "to"? "be" ("the" ("string" | "word"))?
static bool take_link(Slice *rest, Part part) {
    slice_skip_blanks(rest);
    if (slice_drop_prefix(rest, ":=") || slice_drop_prefix(rest, ":") ||
        slice_drop_prefix(rest, "=")) {
        return true;
    }
    if (part >= PART_PUMP) {
        return slice_drop_prefix(rest, "∈") || slice_drop_prefix(rest, "\\in ");
    }
    if (part != PART_WORD || !slice_drop_word(rest, (const char *const[]){"be", "to be", NULL})) {
        return false;
    }
    slice_drop_word(rest, (const char *const[]){"the string", "the word", NULL});
    return true;
}

static Part part_named(Slice name) {
    static const char *const names[][6] = {
        [PART_WORD] = {"word", "string", "w", "s", "z"},
        [PART_PUMP] = {"pump", "pumps", "i"},
        [PART_PERHAPS_PUMP] = {"k", "n"},
    };
    Part part = PART_PERHAPS_PUMP;
    while (part != PART_OTHER && !slice_is_among(name, names[part])) {
        part--;
    }
    return part;
}

// Whether the text starts as `a^p` or `$a^p` does.
static bool starts_power(const Reader *reader, Slice text) {
    drop_sign(reader, &text, MARKUP, slice_drop_prefix);
    return slice_size(text) > 1 && slice_bytes(text)[1] == '^' &&
           reader_has_symbol(reader, (char[]){slice_peek(text), '\0'});
}

// label = verb? markup? ("word" | "pump" | letter) markup? link | "pump" | "word" before a power
static bool take_label(const Reader *reader, Slice *text, Labelled *label) {
    static const char *const verbs[] = {"let", "take", "choose", "pick", "with", "where", NULL};
    Slice rest = *text;
    slice_drop_word(&rest, verbs);
    drop_sign(reader, &rest, MARKUP, slice_drop_prefix);
    Slice name = take_letters(&rest);
    Part part = part_named(name);
    drop_sign(reader, &rest, MARKUP, slice_drop_prefix);
    bool linked = take_link(&rest, part) || slice_equals_in_any_case(name, "pump") ||
                  (part == PART_WORD && slice_size(name) > 1 && starts_power(reader, rest));
    if (!linked || (part == PART_OTHER && slice_size(name) != 1)) {
        return false;
    }
    *label = (Labelled){part, name, rest};
    *text = rest;
    return true;
}

// line = text (label value)*
static void find_in_line(Reader *reader, Slice rest, Labelleds *found) {
    uint32_t first = found->count;
    uint32_t depth = 0;
    for (bool apart = true; slice_size(rest) > 0;) {
        work_spend(reader->work, STEPS_PER_BYTE);
        uint32_t at = rest.at;
        Labelled label;
        if (apart && depth == 0 && take_label(reader, &rest, &label)) {
            if (found->count > first) {
                found->items[found->count - 1].value.end = at;
            }
            VEC_PUSH(reader->work, *found, label);
            continue;
        }
        char c = slice_peek(rest);
        rest.at++;
        apart = strchr(" \t,;", c) != NULL;
        depth = depth_after(reader, c, depth);
    }
}

// A label without a value, as the first in `word: w = a^p`, is dropped.
static Labelleds bare_values(const Reader *reader, Labelleds found) {
    Labelleds kept = {0};
    for (uint32_t i = 0; i < found.count; i++) {
        found.items[i].value = bare_value(reader, found.items[i].value);
        if (slice_size(found.items[i].value) > 0) {
            VEC_PUSH(reader->work, kept, found.items[i]);
        }
    }
    return kept;
}

Labelleds find_labelled(Reader *reader, const Lines *lines) {
    Labelleds found = {0};
    for (uint32_t i = 0; i < lines->count; i++) {
        Slice line = drop_bullet(reader, line_slice(&lines->items[i]));
        uint32_t before = found.count;
        find_in_line(reader, line, &found);
        Slice *last = before > 0 ? &found.items[before - 1].value : NULL;
        if (found.count == before && last && slice_size(bare_value(reader, *last)) == 0) {
            *last = line;
        } else if (found.count == before) {
            reader_say(reader, LEVEL_NOTE, slice_span(line), NULL,
                       "This line is not marked: only the word and the pump are.");
        }
    }
    return bare_values(reader, found);
}

static bool starts_explanation(const Reader *reader, Slice rest) {
    static const char *const signs[] = {"=", "∈", "∉", "\\in", ",", ";", ":", ". ", "⇒", NULL};
    static const char *const words[] = {"and", "so",    "since", "because", "as",  "which", "then",
                                        "is",  "in",    "with",  "where",   "for", "such",  "gives",
                                        "to",  "times", "it",    "we",      "the", NULL};
    return drop_sign(reader, &(Slice){rest.line, rest.at, rest.end}, signs, slice_drop_prefix) ||
           (is_blank(rest.line->text[rest.at - 1]) &&
            slice_is_keyword(reader, take_letters(&rest), words));
}

bool cut_explanation(Reader *reader, Slice *value) {
    uint32_t end = value->end;
    uint32_t depth = 0;
    for (Slice rest = *value; rest.at < value->end; rest.at++) {
        work_spend(reader->work, STEPS_PER_BYTE);
        char c = slice_peek(rest);
        if (rest.at > value->at && depth == 0 && starts_explanation(reader, rest)) {
            *value = bare_value(reader, (Slice){rest.line, value->at, rest.at});
        }
        depth = depth_after(reader, c, depth);
    }
    if (take_remark(reader, value, NULL)) {
        *value = bare_value(reader, *value);
    }
    return value->end != end;
}
