// Plain words are told from forms by the letters that are no symbols of the grammar. Linear time.
#include "core/notation/working/derivation_lines.h"

#include <string.h>

#include "core/notation/automaton/builder.h"

// marks = (("_" | "^") (group | letter+ | "*") | "lm" | "rm" | "*")*
static void skip_arrow_marks(GivenSymbols *given, Slice *rest) {
    for (;;) {
        if (given_drop(given, rest, "_") || given_drop(given, rest, "^")) {
            uint32_t size = bracketed_size(given->reader->work, *rest);
            rest->at += size;
            if (size == 0 && !slice_drop_prefix(rest, "lm") && !slice_drop_prefix(rest, "rm")) {
                rest->at += slice_size(*rest) ? utf8_size(slice_bytes(*rest)) : 0;
            }
        } else if (!given_drop(given, rest, "lm") && !given_drop(given, rest, "rm") &&
                   !given_drop(given, rest, "*")) {
            return;
        }
    }
}

// arrow = (sign | "\xRightarrow" group* | "\overset" group group) marks
bool take_arrow(GivenSymbols *given, Slice *rest) {
    static const struct {
        const char *name;
        uint32_t groups;
    } commands[] = {{"\\xRightarrow", 1}, {"\\xrightarrow", 1}, {"\\overset", 2},
                    {"\\underset", 2},    {"\\stackrel", 2},    {"\\implies", 0}};
    Slice after = *rest;
    bool found = false;
    for (size_t i = 0; i < COUNT_OF(commands) && !found; i++) {
        found = slice_drop_prefix(&after, commands[i].name);
        for (uint32_t group = 0; found && group < commands[i].groups; group++) {
            after.at += slice_peek(after) == '[' ? bracketed_size(given->reader->work, after) : 0;
            after.at += bracketed_size(given->reader->work, after);
        }
    }
    if (!found && given_token(given, &after).sign != SIGN_ARROW) {
        return false;
    }
    skip_arrow_marks(given, &after);
    *rest = after;
    return true;
}

bool has_arrow(GivenSymbols *given, Slice text) {
    while (slice_size(text) > 0) {
        if (take_arrow(given, &text)) {
            return true;
        }
        given_token(given, &text);
    }
    return false;
}

bool is_word(GivenSymbols *given, Slice text) {
    while (slice_size(text) > 0) {
        Token token = given_token(given, &text);
        if (token.sign == SIGN_SYMBOL && !grammar_is_terminal(given->grammar, token.symbol)) {
            return false;
        }
    }
    return true;
}

// label = text ":"
void drop_label(GivenSymbols *given, Slice *rest) {
    given_drop_number(given, rest);
    const char *colon = memchr(slice_bytes(*rest), ':', slice_size(*rest));
    Slice label = {rest->line, rest->at,
                   colon ? (uint32_t)(colon - rest->line->text) + 1 : rest->at};
    if (colon && colon[1] != ':' && colon[1] != '=' && !has_arrow(given, label) &&
        given_unknown_count(given, label) > 0) {
        rest->at = label.end;
    }
    slice_skip_blanks(rest);
}

// Takes one of `words`, unless it is the start of a longer word, and the punctuation after it.
static bool drop_plain_word(GivenSymbols *given, Slice *rest, const char *const *words) {
    for (; *words; words++) {
        Slice after = *rest;
        if (given_drop(given, &after, *words) &&
            !(is_letter(slice_peek(after)) && is_letter(after.line->text[after.at - 1]))) {
            while (given_drop(given, &after, ",") || given_drop(given, &after, ".")) {
            }
            *rest = slice_trim(after);
            return true;
        }
    }
    return false;
}

// What follows the word may deny it, as `has only one tree` does, and then a person must read it.
static void check_predicate(GivenSymbols *given, Slice predicate) {
    static const char *const denials[] = {"not", "no",  "only",        "just", "single",
                                          "one", "but", "unambiguous", NULL};
    for (Slice rest = predicate; rest.at < rest.end; rest.at++) {
        given_drop(given, &rest, "than one");
        if (is_blank(rest.line->text[rest.at - 1]) && drop_plain_word(given, &rest, denials)) {
            given->reader->past_limit = true;
            reader_say(given->reader, LEVEL_ERROR, slice_span(predicate),
                       "Write the word on a line of its own.",
                       "It is not clear what this says of the word.");
            return;
        }
    }
}

// claim = '"'? word '"'? (("has" | "is" | "can") text)? "."?
// Leaves just the word, if the text is such a claim.
static bool trim_claim(GivenSymbols *given, Slice *rest) {
    static const char *const verbs[] = {" has ", " is ", " can "};
    Slice word = *rest;
    for (size_t i = 0; i < COUNT_OF(verbs); i++) {
        const char *verb = strstr(slice_bytes(word), verbs[i]);
        if (verb && (uint32_t)(verb - word.line->text) < word.end) {
            word.end = (uint32_t)(verb - word.line->text);
        }
    }
    Slice predicate = slice_trim((Slice){word.line, word.end, rest->end});
    if (!reader_has_symbol(given->reader, ".")) {
        slice_drop_suffix(&word, ".");
    }
    char quote = slice_peek(word);
    if (slice_size(word) > 2 && strchr("\"'`$", quote) && word.line->text[word.end - 1] == quote &&
        slice_symbol(given->reader, (Slice){word.line, word.at, word.at + 1}) == NONE) {
        word = (Slice){word.line, word.at + 1, word.end - 1};
    }
    if (given_unknown_count(given, word) > 0 || !is_word(given, word)) {
        return false;
    }
    if (given_unknown_count(given, *rest) > 0) {
        check_predicate(given, predicate);
        *rest = word;
    }
    return true;
}

// sentence = lead_in* (claim | steps)?
void trim_sentence(GivenSymbols *given, Slice *rest) {
    static const char *const lead_ins[] = {
        "yes",   "it",     "is",   "the",   "this",      "grammar", "ambiguous", "because",
        "since", "as",     "e.g",  "eg",    "for",       "example", "consider",  "take",
        "let",   "so",     "thus", "hence", "therefore", "and",     "or",        "word =",
        "word",  "string", "w =",  "w=",    NULL};
    Slice after = *rest;
    while (drop_plain_word(given, &after, lead_ins)) {
    }
    Slice first = after;
    if (has_arrow(given, after)) {
        bool steps = given_token(given, &first).sign == SIGN_SYMBOL && take_arrow(given, &first);
        *rest = steps ? after : *rest;
        return;
    }
    bool title = slice_size(after) == 1; // such as `Example 1`
    bool powers = slice_has(after, '^') && given_token(given, &first).sign == SIGN_SYMBOL;
    if (!title && (trim_claim(given, &after) || powers)) {
        *rest = after;
    }
}
