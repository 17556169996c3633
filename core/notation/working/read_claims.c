// Finds what a text says of its words: a label before a list, or a verdict after it. Only the few
// bytes at each end of an item are searched, so the time is linear in the text.
#include "core/notation/working/read_claims.h"

#include <string.h>

#include "core/notation/automaton/builder.h"
#include "core/notation/words.h"
#include "core/notation/working/claim_items.h"

enum { LONGEST_LABEL = 32, STEPS_PER_LABEL = 200 };

static const char *const IN[] = {
    "yes",     "y", "true", "t", "in", "inside", "accept",  "accepted", "accepts", "member",
    "members", "∈", "\\in", "✓", "✔",  "match",  "matches", "matched",  NULL};
static const char *const OUT[] = {"no",
                                  "n",
                                  "false",
                                  "f",
                                  "out",
                                  "outside",
                                  "not in",
                                  "not",
                                  "out of",
                                  "reject",
                                  "rejected",
                                  "rejects",
                                  "∉",
                                  "\\notin",
                                  "✗",
                                  "✘",
                                  "not accepted",
                                  "non-member",
                                  "non-members",
                                  "does not match",
                                  "not matched",
                                  NULL};

// side = ("the" | "is" | "are" | "words")* (IN | OUT) ("words" | "L" | "the language")? "."?
Side side_named(const Reader *reader, Slice text) {
    static const char *const fillers[] = {"the", "is", "are", "words", "strings", NULL};
    work_spend(reader->work, STEPS_PER_LABEL);
    text = slice_trim(text);
    slice_drop_suffix(&text, ".");
    while (slice_drop_word(&text, fillers)) {
    }
    (void)(slice_drop_suffix(&text, " words") || slice_drop_suffix(&text, " strings"));
    if (!slice_drop_suffix(&text, "the language") && !slice_drop_suffix(&text, "language")) {
        slice_drop_suffix(&text, "L");
    }
    if (slice_is_keyword(reader, text, IN)) {
        return SIDE_IN;
    }
    return slice_is_keyword(reader, text, OUT) ? SIDE_OUT : SIDE_UNSAID;
}

// label = (side | "answer" | "words") (":" | "=")
static void take_label(const Reader *reader, Slice *text, Side *side) {
    static const char *const plain[] = {"answer", "words", "L", NULL};
    size_t size = strcspn(slice_bytes(*text), ":=");
    if (size >= slice_size(*text) || size > LONGEST_LABEL) {
        return;
    }
    Slice rest = *text;
    Slice label = slice_trim(slice_take(&rest, (uint32_t)size));
    rest.at++;
    // A colon shows that `in` is a label, even where it could be a word.
    Side named = slice_equals_in_any_case(label, "in")    ? SIDE_IN
                 : slice_equals_in_any_case(label, "out") ? SIDE_OUT
                                                          : side_named(reader, label);
    if (named != SIDE_UNSAID || slice_is_keyword(reader, label, plain)) {
        *side = named;
        *text = slice_trim(rest);
    }
}

// verdict = (":" | "=" | "-" | "->" | blank) side. It is taken off the end of the item.
static Side take_verdict(const Reader *reader, Slice *item) {
    static const char *const links[] = {"->", "=>", "→", ":", "=", "-", "|"};
    uint32_t at = slice_size(*item) > LONGEST_LABEL ? item->end - LONGEST_LABEL : item->at;
    for (const char *text = item->line->text; at < item->end; at++) {
        bool apart = at == item->at || strchr(" \t:=->", text[at - 1]) ||
                     string_starts_with(text + at, "∈") || string_starts_with(text + at, "∉");
        Side side = apart ? side_named(reader, (Slice){item->line, at, item->end}) : SIDE_UNSAID;
        if (side == SIDE_UNSAID) {
            continue;
        }
        *item = slice_trim((Slice){item->line, item->at, at});
        for (size_t i = 0; i < COUNT_OF(links); i++) {
            if (!reader_has_symbol(reader, links[i]) && slice_drop_suffix(item, links[i])) {
                break;
            }
        }
        return side;
    }
    return SIDE_UNSAID;
}

// Parts the likes of `YYN` into letters.
static Slices letters_of(Work *work, Slice text) {
    Slices letters = {0};
    while (is_letter(slice_peek(text))) {
        Slice letter = slice_take(&text, 1);
        VEC_PUSH(work, letters, letter);
    }
    return slice_size(text) == 0 ? letters : (Slices){0};
}

// verdicts = side (blank side)* | ("Y" | "N" | "T" | "F")+
static bool read_bare_verdicts(Reader *reader, Slice item, WordClaims *claims) {
    Slices parts = split_outside_brackets(reader->work, item, " \t");
    if (side_named(reader, item) != SIDE_UNSAID) {
        parts.items[0] = item;
        parts.count = 1;
    } else if (parts.count == 1) {
        parts = letters_of(reader->work, item);
    }
    uint32_t before = claims->count;
    for (uint32_t i = 0; i < parts.count; i++) {
        Side side = side_named(reader, parts.items[i]);
        if (side == SIDE_UNSAID) {
            claims->count = before;
            return false;
        }
        VEC_PUSH(reader->work, *claims, (WordClaim){{0}, slice_span(parts.items[i]), side, true});
    }
    return parts.count > 0;
}

// line = ((label? list verdict? | verdicts) ("," | ";")?)*
static void read_line(Reader *reader, Slice rest, Side *label, WordClaims *claims) {
    const char *both = reader_has_symbol(reader, ";") ? "," : ",;";
    const char *separators = both + reader_has_symbol(reader, ",");
    Slice pending = {rest.line, rest.at, rest.at}; // words that wait for a verdict
    while (slice_size(rest) > 0) {
        Slice whole =
            slice_trim(slice_take(&rest, (uint32_t)strcspn(slice_bytes(rest), separators)));
        rest.at += slice_size(rest) > 0;
        Slice item = whole;
        Side before = *label;
        take_label(reader, &item, label);
        if (item.at != whole.at) {
            read_word_list(reader, pending, before, claims);
            pending.at = item.at;
        }
        bool bare = slice_trim((Slice){rest.line, pending.at, item.end}).at == item.at &&
                    slice_size(item) > 0 && read_bare_verdicts(reader, item, claims);
        Side verdict = bare ? SIDE_UNSAID : take_verdict(reader, &item);
        pending.end = bare ? item.at : item.end;
        if (bare || verdict != SIDE_UNSAID) {
            read_word_list(reader, pending, bare ? *label : verdict, claims);
            pending = (Slice){rest.line, rest.at, rest.at};
        }
    }
    read_word_list(reader, pending, *label, claims);
}

// In `yes`, `ab`, `no`, `ba`, the verdicts are the headings of the words that follow them.
static void apply_headings(WordClaims *claims) {
    if (claims->count < 2 || !claims->items[0].wordless || claims->items[1].side != SIDE_UNSAID) {
        return;
    }
    Side heading = SIDE_UNSAID;
    uint32_t kept = 0;
    for (uint32_t i = 0; i < claims->count; i++) {
        WordClaim claim = claims->items[i];
        if (claim.wordless) {
            heading = claim.side;
        } else {
            claim.side = claim.side == SIDE_UNSAID ? heading : claim.side;
            claims->items[kept++] = claim;
        }
    }
    claims->count = kept;
}

WordClaims read_claims(Reader *reader, const Lines *lines) {
    WordClaims claims = {0};
    Side label = SIDE_UNSAID;
    ClaimItems items = claim_items(reader, lines);
    uint32_t numbered = 0;
    for (uint32_t i = 0; i < items.count; i++) {
        read_line(reader, line_slice(&items.items[i].text), &label, &claims);
        for (; numbered < claims.count; numbered++) {
            claims.items[numbered].number = items.items[i].number;
        }
    }
    apply_headings(&claims);
    return claims;
}
