// One set of words. A comma or a brace that is also a terminal is one where a member must start.
#include <string.h>

#include "core/notation/automaton/builder.h"
#include "core/notation/words.h"
#include "core/notation/working/read_sets.h"

static bool take_end_mark(GivenSymbols *given, Slice *rest) {
    static const char *const marks[] = {"$",   "\\$", "#", "\\#",    "<eof>",
                                        "eof", "⊣",   "⊥", "\\dashv"};
    for (size_t i = 0; i < COUNT_OF(marks); i++) {
        if (given_drop(given, rest, marks[i])) {
            return true;
        }
    }
    return false;
}

static bool at_closing(Slice rest) {
    return slice_drop_prefix(&rest, "}") || slice_drop_prefix(&rest, "\\}");
}

// Whether a member starts here with a terminal that looks like punctuation.
static bool at_lone_terminal(GivenSymbols *given, Slice rest) {
    bool comma = slice_peek(rest) == ',';
    if (given_token(given, &rest).sign != SIGN_SYMBOL) {
        return false;
    }
    slice_skip_blanks(&rest);
    return comma || slice_peek(rest) == ',' || at_closing(rest);
}

// member = (terminal | "ε")* end_mark*; with one symbol of lookahead, a blank ends it too
static void parse_member(GivenSymbols *given, Slice *rest, uint32_t k, SetMembers *members) {
    Work *work = given->reader->work;
    Ids symbols = {0};
    Slice text = {rest->line, rest->at, rest->at};
    bool ended = false;
    while (slice_size(*rest) > 0) {
        bool punctuation = slice_peek(*rest) == ',' || at_closing(*rest);
        if (punctuation && (slice_size(text) > 0 || !at_lone_terminal(given, *rest))) {
            break;
        }
        if (take_end_mark(given, rest)) {
            ended = true;
        } else {
            Token token = given_token(given, rest);
            if (token.sign == SIGN_SYMBOL && !ended) {
                VEC_PUSH(work, symbols, token.symbol);
            } else if (token.sign == SIGN_SYMBOL) {
                reader_say(given->reader, LEVEL_ERROR, slice_span(token.text),
                           "Put a comma between members.", "Nothing can follow the end mark.");
            } else if (token.sign != SIGN_EPSILON &&
                       !stands_for_epsilon(given->reader, token.text)) {
                given_refuse(given, token);
            }
        }
        text.end = rest->at;
        given_skip_markup(given, rest);
        if (k == 1 && rest->at > text.end) {
            break;
        }
    }
    if (slice_size(text) > 0) {
        VEC_PUSH(work, *members,
                 (SetMember){{symbols.items, symbols.count}, ended, slice_span(text)});
    }
}

// members = (member ","?)*
static void parse_members(GivenSymbols *given, Slice *rest, uint32_t k, SetMembers *members) {
    for (uint32_t before = NONE; rest->at != before;) {
        before = rest->at;
        given_skip_markup(given, rest);
        parse_member(given, rest, k, members);
        slice_drop_prefix(rest, ",");
    }
}

// set = "∅" | "-" | "{" members "}" ("∪" "{" members "}")* | members
SetMembers parse_set(GivenSymbols *given, Slice *rest, uint32_t k) {
    SetMembers members = {0};
    do {
        given_skip_markup(given, rest);
        Slice open = *rest;
        if (slice_drop_prefix(rest, "{") || slice_drop_prefix(rest, "\\{")) {
            parse_members(given, rest, k, &members);
            if (!slice_drop_prefix(rest, "}") && !slice_drop_prefix(rest, "\\}")) {
                reader_say(given->reader, LEVEL_ERROR, slice_span(open),
                           "Close it with `}` on the same line.", "This set is never closed.");
            }
        } else if (!scan_sign(rest, SIGN_EMPTY_SET) && !given_drop(given, rest, "-")) {
            parse_members(given, rest, k, &members);
        }
        slice_skip_blanks(rest);
    } while (slice_peek(*rest) != '|' && scan_sign(rest, SIGN_UNION));
    return members;
}
