// Reads a word greedily into the blocks of a pattern, and carries that over to a grammar by the
// triple construction (Bar-Hillel, Perles and Shamir), cubic in the reader's states.
//
// A letter ticks the counter for (its block, the places in the block where its piece may still
// have begun). Blocks come in order and those sets only shrink, so the counts give each piece's
// length and a place where it begins: they spell the word. No two words have the same counts.
#include "core/base/bits.h"
#include "core/base/interner.h"
#include "core/grammar/analysis.h"
#include "core/grammar/layers.h"
#include "core/grammar/prove/counting_pattern.h"
#include "core/grammar/word_parts.h"

enum { MOST_STATES = 64 }; // a set of them is one integer
enum { STATE_FIRST, STATE_MISFIT };

typedef struct {
    uint32_t block;
    uint32_t starts; // a set of places in the block
    uint32_t read;   // letters of this piece, modulo the block's length
} Place;

struct Tally {
    Pattern pattern;
    Place places[MOST_STATES];
    uint32_t state_count;
    uint8_t *next; // next[letter * MOST_STATES + state]
    Place counters[MOST_COUNTERS];
    uint32_t counter_count;
};

// No starts are left in the result if the letter fits no block from here on.
static Place step(Work *work, Pattern pattern, Place place, Symbol letter) {
    for (; place.block < pattern.count; place = (Place){place.block + 1, UINT32_MAX, 0}) {
        Word block = pattern.items[place.block];
        uint32_t starts = 0;
        work_spend(work, 2 * (uint64_t)block.length);
        for (uint32_t start = 0; start < block.length; start++) {
            starts |= (uint32_t)(block.symbols[(start + place.read) % block.length] == letter)
                      << start;
        }
        if (starts & place.starts) {
            return (Place){place.block, starts & place.starts, (place.read + 1) % block.length};
        }
    }
    return (Place){pattern.count, 0, 0};
}

static bool same_counter(Place a, Place b) {
    return a.block == b.block && a.starts == b.starts;
}

Tally *tally_new(Work *work, Pattern pattern, uint32_t terminal_count) {
    Tally *tally = NEW(work, Tally);
    tally->pattern = pattern;
    tally->next = NEW_ARRAY(work, uint8_t, (uint64_t)terminal_count * MOST_STATES);
    bool letter_first = pattern.count > 0 && pattern.items[0].length == 1;
    tally->places[STATE_FIRST] = (Place){0, letter_first ? 1 : UINT32_MAX, 0};
    tally->places[STATE_MISFIT] = (Place){pattern.count, 0, 0};
    tally->state_count = 2;
    for (uint32_t state = 0; state < tally->state_count; state++) {
        for (Symbol letter = 0; letter < terminal_count; letter++) {
            Place place = step(work, pattern, tally->places[state], letter);
            uint32_t to = 0;
            while (to < tally->state_count && !(same_counter(tally->places[to], place) &&
                                                tally->places[to].read == place.read)) {
                to++;
            }
            work_spend(work, 1 + to);
            if (to == MOST_STATES) {
                return NULL;
            }
            tally->places[to] = place;
            tally->state_count += to == tally->state_count;
            tally->next[(size_t)letter * MOST_STATES + state] = (uint8_t)to;
        }
    }
    return tally;
}

// The counter that is ticked on entering the state; NONE if there are too many.
static uint32_t counter_of(Tally *tally, uint32_t state) {
    for (uint32_t c = 0; c < tally->counter_count; c++) {
        if (same_counter(tally->counters[c], tally->places[state])) {
            return c;
        }
    }
    if (tally->counter_count == MOST_COUNTERS) {
        return NONE;
    }
    tally->counters[tally->counter_count] = tally->places[state];
    return tally->counter_count++;
}

typedef struct {
    Symbol symbol;
    uint32_t from;
    uint32_t to;
} Triple;

typedef struct {
    Work *work;
    Tally *tally;
    const Grammar *grammar;
    uint64_t *ends; // for a symbol and a state: the states that its words lead to
    Interner triples;
    Grammar *counted;
    bool out_of_counters;
} Product;

static uint64_t *ends_of(const Product *product, Symbol symbol, uint32_t from) {
    return &product->ends[(size_t)symbol * product->tally->state_count + from];
}

static uint64_t word_ends(const Product *product, Word word, uint32_t from) {
    uint64_t states = (uint64_t)1 << from;
    for (uint32_t i = 0; i < word.length; i++) {
        uint64_t after = 0;
        for (; states; states &= states - 1) {
            work_spend(product->work, 1);
            after |= *ends_of(product, word.symbols[i], bits_lowest(states));
        }
        states = after;
    }
    return states;
}

static void find_ends(Product *product) {
    const Grammar *grammar = product->grammar;
    const Tally *tally = product->tally;
    for (Symbol letter = 0; letter < grammar->terminal_count; letter++) {
        for (uint32_t from = 0; from < tally->state_count; from++) {
            *ends_of(product, letter, from) = (uint64_t)1
                                              << tally->next[(size_t)letter * MOST_STATES + from];
        }
    }
    Groups rules = grammar_layers(product->work, grammar).rules;
    for (uint32_t component = 0; component < rules.key_count;) {
        bool changed = false;
        for (uint32_t r = rules.first[component]; r < rules.first[component + 1]; r++) {
            Rule rule = grammar->rules.items[rules.values[r]];
            work_spend(product->work, tally->state_count);
            for (uint32_t from = 0; from < tally->state_count; from++) {
                uint64_t *ends = ends_of(product, rule.left, from);
                uint64_t more = word_ends(product, rule.right, from) & ~*ends;
                *ends |= more;
                changed |= more != 0;
            }
        }
        component += !changed;
    }
}

// The new grammar's start symbol comes before those of the triples.
static Symbol symbol_of(Product *product, Triple triple) {
    if (grammar_is_terminal(product->grammar, triple.symbol)) {
        uint32_t counter = counter_of(product->tally, triple.to);
        product->out_of_counters |= counter == NONE;
        return counter;
    }
    work_spend(product->work, 20);
    Symbol symbol =
        MOST_COUNTERS + 1 + intern(product->work, &product->triples, &triple, sizeof triple);
    if (symbol == grammar_symbol_count(product->counted)) {
        grammar_add_nonterminal(product->work, product->counted, (Nonterminal){.name = "triple"});
    }
    return symbol;
}

// Adds a rule for each way in which `right` leads from one state to the other.
static void add_rules(Product *product, Symbol left, Word right, uint32_t from, uint32_t to) {
    Word head = word_part(right, 0, right.length > 0);
    Word tail = word_from(right, head.length);
    work_spend(product->work, 4);
    for (uint64_t middles = word_ends(product, head, from); middles; middles &= middles - 1) {
        uint32_t states[3] = {from, bits_lowest(middles), to};
        if ((word_ends(product, tail, states[1]) >> to) & 1U) {
            Symbol symbols[2] = {0};
            for (uint32_t i = 0; i < head.length + tail.length; i++) {
                symbols[i] =
                    symbol_of(product, (Triple){right.symbols[i], states[i], states[i + 1]});
            }
            grammar_add_rule(product->work, product->counted,
                             (Rule){left, {symbols, right.length}, NO_SPAN});
        }
    }
}

const Grammar *tally_grammar(Work *work, Tally *tally, const Grammar *grammar) {
    Product product = {.work = work, .tally = tally, .grammar = grammar};
    product.ends =
        NEW_ARRAY(work, uint64_t, (uint64_t)grammar_symbol_count(grammar) * tally->state_count);
    find_ends(&product);
    if (bits_has(ends_of(&product, grammar->start, STATE_FIRST), STATE_MISFIT)) {
        return NULL;
    }
    Grammar *counted = product.counted = grammar_new(work, MOST_COUNTERS);
    counted->start = grammar_add_nonterminal(work, counted, (Nonterminal){.name = "start"});
    for (uint32_t to = 0; to < tally->state_count; to++) {
        add_rules(&product, counted->start, (Word){&grammar->start, 1}, STATE_FIRST, to);
    }
    Groups rules = grammar_rules_by_left(work, grammar);
    for (uint32_t t = 0; t < product.triples.keys.count && !product.out_of_counters; t++) {
        Triple triple = *(const Triple *)product.triples.keys.items[t].bytes;
        for (uint32_t r = rules.first[triple.symbol]; r < rules.first[triple.symbol + 1]; r++) {
            add_rules(&product, counted->start + 1 + t, grammar->rules.items[rules.values[r]].right,
                      triple.from, triple.to);
        }
    }
    return product.out_of_counters ? NULL : counted;
}

uint32_t tally_counter_count(const Tally *tally) {
    return tally->counter_count > 0 ? tally->counter_count : 1;
}

Word tally_word(Work *work, const Tally *tally, const Counts *counts) {
    Ids letters = {0};
    for (uint32_t b = 0; b < tally->pattern.count; b++) {
        Word block = tally->pattern.items[b];
        uint32_t starts = UINT32_MAX;
        uint32_t length = 0;
        for (uint32_t c = 0; c < tally->counter_count; c++) {
            if (tally->counters[c].block == b && counts->at[c] > 0) {
                starts &= tally->counters[c].starts;
                length += counts->at[c];
            }
        }
        work_spend(work, MOST_COUNTERS + 2 * (uint64_t)length);
        for (uint32_t i = 0; i < length; i++) {
            VEC_PUSH(work, letters, block.symbols[(bits_lowest(starts) + i) % block.length]);
        }
    }
    return word_of_symbols(letters);
}
