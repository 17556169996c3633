// Myhill-Nerode on a finite table: two prefixes share a state if the same short suffixes complete
// them. The guess is then checked on every word given. Linear in the words, for each transition.
#include "core/regular/from_words.h"

typedef struct {
    const WordSet *const *by_length;
    uint32_t longest_suffix;
    Symbol *scratch; // room for one word
} Table;

static bool has_joined(const Table *table, Word prefix, uint32_t suffix_length, uint64_t rank) {
    const WordSet *set = table->by_length[prefix.length + suffix_length];
    for (uint32_t i = 0; i < prefix.length; i++) {
        table->scratch[i] = prefix.symbols[i];
    }
    for (uint32_t i = set->length; i-- > prefix.length; rank /= set->symbol_count) {
        table->scratch[i] = (Symbol)(rank % set->symbol_count);
    }
    return word_set_has(set, (Word){table->scratch, set->length});
}

static bool same_suffixes(Work *work, const Table *table, Word one, Word other) {
    for (uint32_t length = 0; length <= table->longest_suffix; length++) {
        uint64_t suffixes = word_set_universe(table->by_length[length]);
        for (uint64_t rank = 0; rank < suffixes; rank++) {
            work_spend(work, 2 * ((uint64_t)one.length + length + 1));
            if (has_joined(table, one, length, rank) != has_joined(table, other, length, rank)) {
                return false;
            }
        }
    }
    return true;
}

// The state of a prefix that leads to a known state, followed by one symbol. It may be a new one.
static uint32_t state_after(Work *work, const Table *table, Words *prefixes, Word prefix,
                            Symbol symbol) {
    Symbol *symbols = NEW_ARRAY(work, Symbol, prefix.length + 1);
    for (uint32_t i = 0; i < prefix.length; i++) {
        symbols[i] = prefix.symbols[i];
    }
    symbols[prefix.length] = symbol;
    Word longer = {symbols, prefix.length + 1};
    for (uint32_t state = 0; state < prefixes->count; state++) {
        if (same_suffixes(work, table, longer, prefixes->items[state])) {
            return state;
        }
    }
    VEC_PUSH(work, *prefixes, longer);
    return prefixes->count - 1;
}

static bool agrees(Work *work, const Dfa *dfa, const WordSet *const *by_length, uint32_t length) {
    for (uint32_t i = 0; i <= length; i++) {
        if (word_set_distance(work, dfa_words_of_length(work, dfa, i), by_length[i]) > 0) {
            return false;
        }
    }
    return true;
}

const Dfa *dfa_from_words(Work *work, const WordSet *const *by_length, uint32_t length,
                          uint32_t most_states) {
    Table table = {by_length, length / 2, NEW_ARRAY(work, Symbol, length + 1)};
    Dfa *dfa = dfa_new(work, by_length[0]->symbol_count, most_states);
    Words prefixes = {0};
    VEC_PUSH(work, prefixes, (Word){0});
    for (uint32_t state = 0; state < prefixes.count; state++) {
        Word prefix = prefixes.items[state];
        if (prefixes.count > most_states || prefix.length + table.longest_suffix >= length) {
            return NULL;
        }
        dfa->accepting[state] = word_set_has(by_length[prefix.length], prefix);
        for (Symbol symbol = 0; symbol < dfa->symbol_count; symbol++) {
            dfa->next[((size_t)state * dfa->symbol_count) + symbol] =
                state_after(work, &table, &prefixes, prefix, symbol);
        }
    }
    dfa->state_count = prefixes.count;
    return agrees(work, dfa, by_length, length) ? dfa_minimise(work, dfa) : NULL;
}
