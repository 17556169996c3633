// Splits a side of a rule by longest match. Names are limited in length, so the time is linear.
#include "core/notation/grammar/read_grammar_items.h"

#include <string.h>

#include "core/notation/words.h"

static const Syntax syntax = {SIGN_BIT(SIGN_EPSILON) | SIGN_BIT(SIGN_BAR) | SIGN_BIT(SIGN_ARROW) |
                                  SIGN_BIT(SIGN_EMPTY_SET),
                              "|"};

Symbol name_nonterminal(GrammarParser *parser, Slice name) {
    Work *work = parser->reader->work;
    uint32_t id = intern(work, &parser->names, slice_bytes(name), slice_size(name));
    if (id == parser->grammar->nonterminals.count) {
        Nonterminal added = {slice_string(work, name), slice_span(name), true};
        grammar_add_nonterminal(work, parser->grammar, added);
    }
    return parser->grammar->terminal_count + id;
}

// The size of the longest left side that starts the slice, or 0.
static uint32_t match_defined(const GrammarParser *parser, Slice rest) {
    uint32_t size = slice_size(rest) < MAX_NAME_BYTES ? slice_size(rest) : MAX_NAME_BYTES;
    work_spend(parser->reader->work, size);
    for (; size > 0; size--) {
        if (parser->has_size[size]) {
            work_spend(parser->reader->work, size);
            if (interner_find(&parser->names, slice_bytes(rest), size) < parser->defined) {
                break;
            }
        }
    }
    return size;
}

// undefined = capital "'"* | "<" text ">"
static uint32_t match_undefined(Slice rest) {
    if (!is_capital(slice_peek(rest))) {
        return slice_peek(rest) == '<' ? name_size(rest) : 0;
    }
    uint32_t size = 1;
    while (size < slice_size(rest) && slice_bytes(rest)[size] == '\'') {
        size++;
    }
    return size;
}

// Takes an `or` or `/` that stands for a bar.
static bool take_worded_bar(GrammarParser *parser, Slice *rest) {
    uint32_t size =
        parser->slashes && slice_peek(*rest) == '/' ? 1 : match_or(parser->reader, *rest);
    if (size > 0) {
        note_stand_in(parser->reader, slice_take(rest, size), "the bar between alternatives", "|");
    }
    return size > 0;
}

static Slice without_angles(Slice name) {
    slice_drop_prefix(&name, "<");
    slice_drop_suffix(&name, ">");
    return name;
}

// A name without rules may be a slip for a left side in other letter case or brackets, as `S` is
// for
// `<s>`. That is a doubt. Returns the name to go by.
static Slice meant_name(const GrammarParser *parser, Slice name) {
    Reader *reader = parser->reader;
    const RuleLines *rules = &parser->outline.rules;
    if (interner_find(&parser->names, slice_bytes(name), slice_size(name)) != NONE) {
        return name;
    }
    const char *bare = slice_string(reader->work, without_angles(name));
    work_spend(reader->work, (uint64_t)rules->count * slice_size(name));
    for (uint32_t i = 0; i < rules->count; i++) {
        Slice left = rules->items[i].left;
        if (rules->items[i].named && slice_equals_in_any_case(without_angles(left), bare)) {
            reader->doubt.span = slice_span(name);
            reader->doubt.otherwise =
                string_format(reader->work, "`%s` meant `%s`", slice_shown(reader->work, name),
                              slice_shown(reader->work, left));
            return reader->options->second_guess ? left : name;
        }
    }
    return name;
}

// item = nonterminal | terminal | sign
Token parse_grammar_item(GrammarParser *parser, Slice *rest) {
    slice_skip_blanks(rest);
    Slice from = *rest;
    Token token = scan_token(parser->reader, &syntax, rest);
    uint32_t size = match_defined(parser, from);
    if (size == 0 && token.sign == SIGN_UNKNOWN) {
        if (take_worded_bar(parser, &from)) {
            *rest = from;
            return (Token){SIGN_BAR, NONE, token.text};
        }
        size = match_undefined(from);
    }
    if (size == 0 || from.at + size < rest->at) {
        return token;
    }
    Slice name = slice_take(&from, size);
    *rest = from;
    return (Token){SIGN_SYMBOL, name_nonterminal(parser, meant_name(parser, name)), name};
}

void take_worded_epsilon(GrammarParser *parser, Slice *rest, Form *form) {
    Reader *reader = parser->reader;
    Slice word = {rest->line, rest->at, rest->at};
    while (word.end < rest->end && slice_size(word) < MAX_NAME_BYTES &&
           !strchr("|/", word.line->text[word.end])) {
        word.end++;
    }
    word = slice_trim(word);
    if (word.at == 0 || !stands_for_epsilon(reader, word) ||
        match_defined(parser, word) == slice_size(word)) {
        return;
    }
    if (slice_size(word) == 1 && slice_peek(word) == 'E' && !reader->options->second_guess) {
        reader->doubt = (Doubt){slice_span(word), "`E` meant the empty word"};
        return;
    }
    note_stand_in(reader, word, "the empty word", "ε");
    form->text.end = rest->at = word.end;
}
