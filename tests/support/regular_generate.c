// Each random number is drawn in a statement of its own, so that every compiler gives the same
// cases.
#include "tests/support/regular_generate.h"

static RegexNode random_leaf(Random *random, uint32_t symbol_count) {
    uint32_t roll = random_below(random, 16);
    if (roll < 3 || symbol_count == 0) {
        return (RegexNode){.kind = roll == 0 ? REGEX_EMPTY : REGEX_EPSILON};
    }
    return (RegexNode){.kind = REGEX_SYMBOL, .left = random_below(random, symbol_count)};
}

static uint32_t add_random(Work *work, Random *random, Regex *regex, uint32_t size) {
    if (size <= 1) {
        return regex_add(work, regex, random_leaf(random, regex->symbol_count));
    }
    static const RegexKind kinds[] = {REGEX_STAR,   REGEX_PLUS,   REGEX_UNION, REGEX_UNION,
                                      REGEX_CONCAT, REGEX_CONCAT, REGEX_CONCAT};
    RegexNode node = {.kind = kinds[random_below(random, COUNT_OF(kinds))]};
    if (node.kind == REGEX_STAR || node.kind == REGEX_PLUS) {
        node.left = add_random(work, random, regex, size - 1);
    } else if (random_below(random, 8) == 0) {
        node.left = node.right = add_random(work, random, regex, size / 2);
    } else {
        uint32_t left_size = 1 + random_below(random, size - 1);
        node.left = add_random(work, random, regex, left_size);
        node.right = add_random(work, random, regex, size - 1 - left_size);
    }
    return regex_add(work, regex, node);
}

const Regex *random_regex(Work *work, Random *random, uint32_t symbol_count, uint32_t size) {
    Regex *regex = NEW(work, Regex);
    regex->symbol_count = symbol_count;
    regex->root = add_random(work, random, regex, size);
    return regex;
}

const Nfa *random_nfa(Work *work, Random *random, uint32_t symbol_count, uint32_t state_count) {
    Nfa *nfa = nfa_new(work, symbol_count);
    for (uint32_t i = 0; i < state_count; i++) {
        State state = {.start = random_below(random, 8) < (i == 0 ? 7 : 1)};
        state.accepting = random_below(random, 3) == 0;
        nfa_add_state(work, nfa, state);
    }
    uint32_t edge_count = random_below(random, 2 * state_count * (symbol_count + 1));
    for (uint32_t i = 0; i < edge_count; i++) {
        Edge edge = {.from = random_below(random, state_count)};
        uint32_t roll = random_below(random, 2 * symbol_count + 1);
        edge.symbol = roll == 2 * symbol_count ? EPSILON : roll / 2;
        edge.to = random_below(random, state_count);
        nfa_add_edge(work, nfa, edge);
    }
    nfa_finish(work, nfa);
    return nfa;
}

Dfa *random_dfa(Work *work, Random *random, uint32_t symbol_count, uint32_t state_count) {
    Dfa *dfa = dfa_new(work, symbol_count, state_count);
    uint32_t eighths_accepting = 1 + random_below(random, 7);
    for (uint32_t state = 0; state < state_count; state++) {
        dfa->accepting[state] = random_below(random, 8) < eighths_accepting;
    }
    for (uint32_t cell = 0; cell < state_count * symbol_count; cell++) {
        dfa->next[cell] = random_below(random, state_count);
    }
    return dfa;
}

Words all_words_up_to(Work *work, uint32_t symbol_count, uint32_t length) {
    Words words = {0};
    VEC_PUSH(work, words, (Word){NEW(work, Symbol), 0});
    for (uint32_t i = 0; i < words.count && words.items[i].length < length; i++) {
        Word prefix = words.items[i];
        for (Symbol symbol = 0; symbol < symbol_count; symbol++) {
            Symbol *symbols = NEW_ARRAY(work, Symbol, prefix.length + 1);
            for (uint32_t at = 0; at < prefix.length; at++) {
                symbols[at] = prefix.symbols[at];
            }
            symbols[prefix.length] = symbol;
            VEC_PUSH(work, words, (Word){symbols, prefix.length + 1});
        }
    }
    return words;
}

const Regex *exploding_regex(Work *work, uint32_t n) {
    Regex *regex = NEW(work, Regex);
    regex->symbol_count = 2;
    uint32_t a = regex_add(work, regex, (RegexNode){REGEX_SYMBOL, 0});
    uint32_t b = regex_add(work, regex, (RegexNode){REGEX_SYMBOL, 1});
    uint32_t any = regex_add(work, regex, (RegexNode){REGEX_UNION, a, b});
    regex->root = regex_add(work, regex, (RegexNode){REGEX_STAR, any});
    for (uint32_t i = 0; i <= n; i++) {
        RegexNode longer = {REGEX_CONCAT, regex->root, i == 0 ? a : any};
        regex->root = regex_add(work, regex, longer);
    }
    return regex;
}
