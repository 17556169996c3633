// Chooses a grammar's start symbol, in linear time.
#include "core/notation/grammar/read_grammar_start.h"

#include <string.h>

// Breadth-first search over the rules, which are chained by their left sides.
static bool reaches(Work *work, const Grammar *grammar, Symbol from, Symbol to) {
    uint32_t *first = NEW_ARRAY(work, uint32_t, grammar_symbol_count(grammar)); // a rule + 1
    uint32_t *next = NEW_ARRAY(work, uint32_t, grammar->rules.count);
    for (uint32_t i = 0; i < grammar->rules.count; i++) {
        next[i] = first[grammar->rules.items[i].left];
        first[grammar->rules.items[i].left] = i + 1;
    }
    Ids queue = {0};
    VEC_PUSH(work, queue, from);
    for (uint32_t i = 0; i < queue.count; i++) {
        Symbol symbol = queue.items[i];
        if (symbol == to) {
            return true;
        }
        for (; first[symbol] != 0; first[symbol] = next[first[symbol] - 1]) {
            Word right = grammar->rules.items[first[symbol] - 1].right;
            work_spend(work, right.length + 1);
            for (uint32_t k = 0; k < right.length; k++) {
                VEC_PUSH(work, queue, right.symbols[k]);
            }
        }
    }
    return false;
}

// Books write (V, Σ, R, S) or (V, T, S, P), and `R` or `P` may be a nonterminal as well.
static Slice tuple_start(const Outline *outline, const Interner *names, uint32_t defined) {
    Slice start = {0};
    for (uint32_t i = 0; i < outline->tuple.count; i++) {
        Slice name = outline->tuple.items[i];
        bool names_rules = slice_size(name) == 1 && strchr("PR", slice_peek(name));
        if (interner_find(names, slice_bytes(name), slice_size(name)) < defined &&
            (!names_rules || (!start.line && i + 1 == outline->tuple.count))) {
            start = name;
        }
    }
    return start;
}

void choose_start(Reader *reader, Grammar *grammar, const Outline *outline, const Interner *names,
                  uint32_t defined) {
    Slice declared = outline->start.line ? outline->start : tuple_start(outline, names, defined);
    grammar->start = grammar->terminal_count;
    if (declared.line) {
        uint32_t id = interner_find(names, slice_bytes(declared), slice_size(declared));
        if (id >= defined) {
            reader_say(reader, LEVEL_ERROR, slice_span(declared),
                       "Name one of the left sides, or add a rule for it.",
                       "The start symbol `%s` has no rule.", slice_shown(reader->work, declared));
        }
        grammar->start += id;
        return;
    }
    uint32_t id = interner_find(names, "S", 1);
    if (defined == 0 && !reader_failed(reader)) {
        reader_say(reader, LEVEL_ERROR, outline->span, "Begin with a rule such as `S -> aSb`.",
                   "No rule has a single nonterminal on its left, so there is no start symbol.");
    } else if (id < defined &&
               !reaches(reader->work, grammar, grammar->start, grammar->start + id)) {
        grammar->start += id;
        reader_say(reader, LEVEL_NOTE, grammar->nonterminals.items[id].span,
                   "Put the start symbol's rules first.", "`S` was taken as the start symbol.");
    }
}
