// These share no code with core/regular.
#include "tests/support/regular_oracle.h"

#include "tests/support/test.h"

// Positions in a word are bits. Gives every position where a match from one of `starts` can end.
static uint64_t match_ends(const Regex *regex, uint32_t id, Word word, uint64_t starts) {
    RegexNode node = regex->nodes.items[id];
    uint64_t ends = 0;
    switch (node.kind) {
    case REGEX_EMPTY:
        return 0;
    case REGEX_EPSILON:
        return starts;
    case REGEX_SYMBOL:
        for (uint32_t at = 0; at < word.length; at++) {
            ends |= word.symbols[at] == node.left ? (starts & (uint64_t)1 << at) << 1U : 0;
        }
        return ends;
    case REGEX_UNION:
        return match_ends(regex, node.left, word, starts) |
               match_ends(regex, node.right, word, starts);
    case REGEX_CONCAT:
        return match_ends(regex, node.right, word, match_ends(regex, node.left, word, starts));
    case REGEX_STAR:
    case REGEX_PLUS:
        for (uint64_t fresh = starts; fresh != 0; ends |= fresh) {
            fresh = match_ends(regex, node.left, word, fresh) & ~ends;
        }
        return node.kind == REGEX_STAR ? ends | starts : ends;
    }
    return 0;
}

bool oracle_regex_matches(const Regex *regex, Word word) {
    assert_true(word.length < 64);
    return (match_ends(regex, regex->root, word, 1) >> word.length) & 1U;
}

const bool *oracle_distinguishable(Work *work, const Dfa *dfa) {
    uint32_t n = dfa->state_count;
    bool *apart = NEW_ARRAY(work, bool, (uint64_t)n *n);
    for (bool changed = true; changed;) {
        changed = false;
        for (uint32_t cell = 0; cell < n * n; cell++) {
            uint32_t p = cell / n;
            uint32_t q = cell % n;
            bool differ = dfa->accepting[p] != dfa->accepting[q];
            for (Symbol symbol = 0; symbol < dfa->symbol_count; symbol++) {
                differ = differ || apart[dfa_next(dfa, p, symbol) * n + dfa_next(dfa, q, symbol)];
            }
            changed = changed || differ != apart[cell];
            apart[cell] = differ;
        }
    }
    return apart;
}

void assert_same_words(Words actual, Words expected) {
    assert_int_equal(actual.count, expected.count);
    for (uint32_t i = 0; i < actual.count && i < expected.count; i++) {
        assert_int_equal(word_compare(actual.items[i], expected.items[i]), 0);
    }
}
