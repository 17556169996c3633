// Whatever the signs between them, the words of a move come as state, symbols, state. Linear.
#include "core/notation/automaton/guess_moves.h"

#include "core/notation/automaton/declarations.h"
#include "core/notation/automaton/header.h"
#include "core/notation/words.h"

enum { TRIPLE = 3 };

// The words of a line, without those that only join the others.
static Slices words_of(const Reader *reader, Slice rest) {
    static const char *const fillers[] = {"δ",  "delta", "from",  "on",      "go",   "goes", "to",
                                          "in", "stay",  "stays", "or",      "and",  "with", "via",
                                          "if", "input", "state", "reading", "then", NULL};
    Slices words = {0};
    while (slice_size(rest) > 0) {
        if (scan_sign(&rest, SIGN_ARROW)) {
            continue;
        }
        Slice word = rest;
        while (slice_size(rest) > 0 && !is_one_of(slice_peek(rest), " \t,;:.=+-|&$\\\"(){}[]") &&
               !spelling_match(SIGN_ARROW, slice_bytes(rest), slice_size(rest))) {
            rest.at++;
        }
        word.end = rest.at;
        rest.at += slice_size(word) == 0 && slice_size(rest) > 0;
        if (slice_size(word) > 0 && !slice_is_among(word, fillers)) {
            VEC_PUSH(reader->work, words, word);
        }
    }
    return words;
}

static void add_move(Work *work, Text *text, Slice from, const char *label, Slice to) {
    text_addf(work, text, "%s, '%s' -> %s\n", slice_string(work, from), label,
              slice_string(work, to));
}

// moves = (state? symbol+ state)+, where a missing state is `from`, one before a colon, or the
// last target
static bool add_moves(const Reader *reader, const Slices *words, Slice from, Text *text) {
    Work *work = reader->work;
    bool triples = words->count % TRIPLE == 0; // so states may have the names of symbols
    for (uint32_t i = TRIPLE + 1; i < words->count; i += TRIPLE) {
        triples = triples && symbol_named(reader, words->items[i]) != NONE;
    }
    for (uint32_t i = 0; i < words->count;) {
        bool sourced = triples || slice_size(from) == 0;
        if (sourced || symbol_named(reader, words->items[i]) == NONE) {
            from = words->items[i++];
        }
        uint32_t to = i + 1;
        while (to + 1 < words->count && !triples &&
               symbol_named(reader, words->items[to]) != NONE) {
            to++;
        }
        if (to >= words->count || slice_size(from) == 0) {
            return false;
        }
        for (; i < to; i++) {
            add_move(work, text, from, slice_string(work, words->items[i]), words->items[to]);
        }
        from = from.line->text[from.end] == ':' ? from : words->items[i];
        i++;
    }
    return words->count > 0;
}

const char *guess_moves(const Reader *reader, const Lines *lines) {
    Work *work = reader->work;
    Text text = {0};
    Slice heading = {0}; // the state that the lines below it leave
    for (uint32_t i = 0; i < lines->count; i++) {
        Slice line = line_slice(&lines->items[i]);
        Slice value;
        Sign key = declaration_key(line, &value);
        bool declares = key < SIGN_KEY_TRANSITIONS && slice_size(value) > 0 &&
                        !(key == SIGN_KEY_STATES && slice_has(value, ':'));
        Slices words = words_of(reader, key == SIGN_KEY_TRANSITIONS ? value : line);
        Text moves = {0};
        if (!declares && words.count == 1) {
            heading = words.items[0];
        } else if (!declares && words.count == 2 && symbol_named(reader, words.items[0]) == NONE) {
            add_move(work, &text, words.items[0], "ε", words.items[1]);
        } else if (!declares && add_moves(reader, &words, heading, &moves)) {
            text_add(work, &text, text_string(&moves));
        } else {
            text_addf(work, &text, "%s\n", line.line->text);
        }
    }
    return text_string(&text);
}
