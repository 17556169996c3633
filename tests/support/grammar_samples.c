// Builds the grammars and words that tests use, without the notation's readers.
#include "tests/support/grammar_samples.h"

#include <string.h>

#include "core/base/text.h"

static Symbol symbol_for(Work *work, Grammar *grammar, char letter) {
    if (letter >= 'a') {
        return (Symbol)(letter - 'a');
    }
    for (uint32_t i = 0; i < grammar->nonterminals.count; i++) {
        if (grammar->nonterminals.items[i].name[0] == letter) {
            return grammar->terminal_count + i;
        }
    }
    Nonterminal nonterminal = {string_slice(work, &letter, 1), NO_SPAN, true};
    return grammar_add_nonterminal(work, grammar, nonterminal);
}

Grammar *grammar_from(Work *work, uint32_t terminal_count, const char *text) {
    Grammar *grammar = grammar_new(work, terminal_count);
    while (*text) {
        Symbol left = symbol_for(work, grammar, *text++);
        while (*text == ':' || *text == '|') {
            Ids right = {0};
            for (text++; *text && *text != '|' && *text != ' '; text++) {
                Symbol symbol = symbol_for(work, grammar, *text);
                VEC_PUSH(work, right, symbol);
            }
            grammar_add_rule(work, grammar, (Rule){left, {right.items, right.count}});
        }
        text += *text == ' ';
    }
    return grammar;
}

Grammar *grammar_random(Work *work, Random *random, uint32_t terminal_count) {
    enum { MAX_NONTERMINALS = 5, MAX_RIGHT = 4 };
    Grammar *grammar = grammar_new(work, terminal_count);
    uint32_t count = 1 + random_below(random, MAX_NONTERMINALS);
    for (uint32_t i = 0; i < count; i++) {
        symbol_for(work, grammar, "SABCD"[i]);
    }
    for (uint32_t rules = 2 * count + random_below(random, 3 * count); rules > 0; rules--) {
        Symbol right[MAX_RIGHT];
        uint32_t length = random_below(random, MAX_RIGHT + 1);
        for (uint32_t i = 0; i < length; i++) {
            right[i] = terminal_count && random_below(random, 2)
                           ? random_below(random, terminal_count)
                           : terminal_count + random_below(random, count);
        }
        Symbol left = terminal_count + random_below(random, count);
        grammar_add_rule(work, grammar, (Rule){left, {right, length}});
    }
    return grammar;
}

Symbol grammar_add_tower(Work *work, Grammar *grammar, Symbol symbol, uint32_t height,
                         uint32_t copies) {
    for (uint32_t level = 0; level < height; level++) {
        Ids right = {0};
        while (right.count < copies) {
            VEC_PUSH(work, right, symbol);
        }
        symbol = grammar_add_nonterminal(work, grammar, (Nonterminal){"X"});
        grammar_add_rule(work, grammar, (Rule){symbol, {right.items, copies}});
    }
    return symbol;
}

Word letters_word(Work *work, const char *letters) {
    uint32_t length = (uint32_t)strlen(letters);
    Symbol *symbols = NEW_ARRAY(work, Symbol, length);
    for (uint32_t i = 0; i < length; i++) {
        symbols[i] = (Symbol)(letters[i] - 'a');
    }
    return (Word){symbols, length};
}

Word ranked_word(Work *work, uint32_t symbol_count, uint32_t length, uint64_t rank) {
    Symbol *symbols = NEW_ARRAY(work, Symbol, length);
    for (uint32_t i = length; i-- > 0; rank /= symbol_count) {
        symbols[i] = (Symbol)(rank % symbol_count);
    }
    return (Word){symbols, length};
}
