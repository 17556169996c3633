// Words in the place of signs, by small tables. Each function is linear in its slice.
#include "core/notation/words.h"

#include <string.h>

enum { MAX_REMARK_BYTES = 200, FOREIGN_IN_PROSE = 2, FOREIGN_IN_LONE_WORD = 3, STEPS_PER_BYTE = 8 };

#define WORDS(...) ((const char *const[]){__VA_ARGS__, NULL})

bool slice_is_among(Slice slice, const char *const *words) {
    while (*words && !slice_equals_in_any_case(slice, *words)) {
        words++;
    }
    return *words != NULL;
}

bool slice_drop_word(Slice *slice, const char *const *words) {
    for (; *words; words++) {
        Slice rest = *slice;
        uint32_t size = (uint32_t)strlen(*words);
        if (size < slice_size(rest) && slice_equals_in_any_case(slice_take(&rest, size), *words) &&
            is_blank(slice_peek(rest))) {
            *slice = slice_trim(rest);
            return true;
        }
    }
    return false;
}

// How many of the word's small letters are no part of a symbol or of a spelling of ε.
static uint32_t count_foreign(const Reader *reader, Slice word) {
    static const Syntax syntax = {SIGN_BIT(SIGN_EPSILON), ""};
    uint32_t count = 0;
    while (slice_size(word) > 0) {
        Token token = scan_token(reader, &syntax, &word);
        char first = slice_peek(token.text);
        count += token.sign == SIGN_UNKNOWN && is_letter(first) && !is_capital(first);
    }
    return count;
}

bool stands_for_epsilon(const Reader *reader, Slice slice) {
    if (reader->gathering || slice_symbol(reader, slice) != NONE) {
        return false;
    }
    if (slice_equals_in_any_case(slice, "e")) {
        // After a, b, c and d it is more likely one letter too many.
        return !reader_has_symbol(reader, "d") && !reader_has_symbol(reader, "e") &&
               !reader_has_symbol(reader, "E");
    }
    return slice_is_among(slice, WORDS("^", "є", "€", "∈")) ||
           (slice_is_among(slice, WORDS("empty", "empty word", "empty string", "nil", "null")) &&
            count_foreign(reader, slice) > 0);
}

uint32_t match_or(const Reader *reader, Slice rest) {
    Slice after = rest;
    bool found = !reader->gathering && rest.at > 0 && is_blank(rest.line->text[rest.at - 1]) &&
                 slice_drop_word(&after, WORDS("or"));
    return found ? (uint32_t)strlen("or") : 0;
}

void note_stand_in(Reader *reader, Slice text, const char *reading, const char *usual) {
    if (reader->counts[LEVEL_NOTE] < MAX_MESSAGES) {
        reader_say(reader, LEVEL_NOTE, slice_span(text),
                   string_format(reader->work, "The usual sign is `%s`.", usual),
                   "`%s` was read as %s.", slice_shown(reader->work, text), reading);
    }
}

// Prose has no operators, and nothing that may add to the answer.
static bool is_prose(const Reader *reader, Slice text, const Interner *names) {
    static const char *const defining[] = {"start", "initial",  "final", "accept", "accepting",
                                           "or",    "union",    "plus",  "star",   "optional",
                                           "times", "repeated", "also",  NULL};
    Slices words = split_outside_brackets(reader->work, text, " \t,");
    uint32_t prose = 0;
    for (uint32_t i = 0; i < words.count; i++) {
        Slice word = words.items[i];
        if (slice_is_among(word, defining) ||
            strcspn(slice_bytes(word), "|*+=>{(") < slice_size(word)) {
            return false;
        }
        bool named = names && interner_find(names, slice_bytes(word), slice_size(word)) != NONE;
        uint32_t foreign = named ? 0 : count_foreign(reader, word);
        prose += foreign >= FOREIGN_IN_PROSE;
        prose += foreign >= FOREIGN_IN_LONE_WORD;
    }
    return prose > 1;
}

// remark = "(" prose ")" | ("--" | "<-") prose, after a blank
bool take_remark(Reader *reader, Slice *text, const Interner *names) {
    Slice remark = *text;
    remark.at = slice_size(remark) > MAX_REMARK_BYTES ? remark.end - MAX_REMARK_BYTES : remark.at;
    work_spend(reader->work, slice_size(remark));
    for (; remark.at < remark.end && !reader->gathering; remark.at++) {
        if (!strchr("(-<", slice_peek(remark)) || remark.at == 0 ||
            !is_blank(remark.line->text[remark.at - 1])) {
            continue;
        }
        Slice inside = remark;
        bool framed = (slice_drop_prefix(&inside, "(") && slice_drop_suffix(&inside, ")")) ||
                      slice_drop_prefix(&inside, "-- ") || slice_drop_prefix(&inside, "<- ");
        if (framed && !reader_has_symbol(reader, (char[]){slice_peek(remark), '\0'}) &&
            is_prose(reader, inside, names)) {
            reader_say(reader, LEVEL_NOTE, slice_span(remark), "Start a remark with `#`.",
                       "`%s` was taken for a remark and passed over.",
                       slice_shown(reader->work, remark));
            *text = slice_trim((Slice){text->line, text->at, remark.at});
            return true;
        }
    }
    return false;
}

// accepts = ("the" | "only")? ("state"? name | word "state") "accepts"
static bool parse_accepts(Slice text, Slice *names) {
    bool found = slice_drop_suffix(&text, " accepts");
    slice_drop_word(&text, WORDS("the", "only"));
    slice_drop_word(&text, WORDS("state"));
    *names = text;
    return found && (!slice_has(text, ' ') || slice_drop_suffix(&text, " state"));
}

// sentence = ("where" | "here")? (accepts | "the"? "state"? names verb article* key
//                                 | article+ key verb names) ("too" | "as well")? "."?
bool parse_sentence(const Reader *reader, Slice text, Sign key, Slice *names) {
    static const char *const articles[] = {"the", "a", "an", "my", "our", "only", "also", NULL};
    work_spend(reader->work, (uint64_t)slice_size(text) * STEPS_PER_BYTE);
    slice_drop_suffix(&text, ".");
    slice_drop_word(&text, WORDS("where", "here"));
    if (!slice_drop_suffix(&text, " too")) {
        slice_drop_suffix(&text, " as well");
    }
    if (key == SIGN_KEY_ACCEPT && parse_accepts(text, names)) {
        return true;
    }
    for (Slice verb = text; verb.at < verb.end; verb.at++) {
        Slice after = {verb.line, verb.at + 1, verb.end};
        if (!is_blank(slice_peek(verb)) || !slice_drop_word(&after, WORDS("is", "are"))) {
            continue;
        }
        Slice before = slice_trim((Slice){text.line, text.at, verb.at});
        bool key_first = slice_drop_word(&before, WORDS("the", "my", "our")) &&
                         !slice_drop_word(&before, WORDS("state", "states"));
        Slice said = key_first ? before : after;
        while (slice_drop_word(&said, articles)) {
        }
        *names = key_first ? after : before;
        slice_drop_word(names, WORDS("state", "states"));
        return slice_size(said) > 1 && slice_is(said, key) && !reader_has_symbol(reader, "is");
    }
    return false;
}

static bool has_double_arrow(const Line *line) {
    return strstr(line->text, "=>") || strstr(line->text, "⇒");
}

// derivation = ("example:" | …)? form ("=>" form)+, with two steps or more
bool take_derivation(Reader *reader, const Line *line, const Line *first) {
    Slice rest = line_slice(line);
    bool told = slice_drop_word(&rest, WORDS("example:", "example", "e.g.", "derivation:")) ||
                (has_double_arrow(line) && !has_double_arrow(first));
    Slice form;
    if (!told || strpbrk(line->text, "|,;") ||
        !slice_split(reader->work, rest, SIGN_ARROW, &form, &rest) ||
        !slice_split(reader->work, rest, SIGN_ARROW, &form, &rest)) {
        return false;
    }
    reader_say(reader, LEVEL_NOTE, slice_span(line_slice(line)), NULL,
               "This line was taken for a derivation and passed over.");
    return true;
}
