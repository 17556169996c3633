// Words get dense ids as they turn up, a set is a bit set over those ids, and sets are hash-consed.
// A concatenation costs the product of the two sizes, and is computed once.
#include "core/grammar/lookahead.h"

#include "core/base/bits.h"
#include "core/grammar/word_parts.h"

enum { STEPS_PER_WORD = 8 };

struct Lookaheads {
    uint32_t k;
    Interner words;
    Interner sets;      // bit sets whose last block is not zero
    Interner pairs;     // that have been concatenated
    Ids products;       // by pair
    VEC(uint64_t) next; // the set being built
    Ids joined;         // the word being built
};

static uint32_t block_count(const Lookaheads *sets, LookaheadSet set) {
    return sets->sets.keys.items[set].size / (uint32_t)sizeof(uint64_t);
}

static uint64_t block_at(const Lookaheads *sets, LookaheadSet set, uint32_t index) {
    const uint64_t *blocks = sets->sets.keys.items[set].bytes;
    return index < block_count(sets, set) ? blocks[index] : 0;
}

static void add_word(Work *work, Lookaheads *sets, Word word) {
    work_spend(work, STEPS_PER_WORD + (uint64_t)word.length);
    uint32_t id = intern_word(work, &sets->words, word);
    while (sets->next.count <= id / 64) {
        VEC_PUSH(work, sets->next, 0);
    }
    bits_add(sets->next.items, id);
}

static LookaheadSet finish_set(Work *work, Lookaheads *sets) {
    uint32_t count = sets->next.count;
    work_spend(work, STEPS_PER_WORD + (uint64_t)count);
    while (count && !sets->next.items[count - 1]) {
        count--;
    }
    sets->next.count = 0;
    return intern(work, &sets->sets, sets->next.items, count * sizeof(uint64_t));
}

Lookaheads *lookaheads_new(Work *work, uint32_t k) {
    Lookaheads *sets = NEW(work, Lookaheads);
    sets->k = k;
    VEC_RESERVE(work, sets->next, 1);
    VEC_RESERVE(work, sets->joined, 1);
    finish_set(work, sets); // LOOKAHEAD_EMPTY
    add_word(work, sets, word_of_symbols(sets->joined));
    finish_set(work, sets); // LOOKAHEAD_EPSILON
    return sets;
}

LookaheadSet lookahead_single(Work *work, Lookaheads *sets, Symbol terminal) {
    add_word(work, sets, (Word){&terminal, 1});
    return finish_set(work, sets);
}

LookaheadSet lookahead_union(Work *work, Lookaheads *sets, LookaheadSet a, LookaheadSet b) {
    for (uint32_t i = 0; i < block_count(sets, a) || i < block_count(sets, b); i++) {
        VEC_PUSH(work, sets->next, block_at(sets, a, i) | block_at(sets, b, i));
    }
    return finish_set(work, sets);
}

LookaheadSet lookahead_common(Work *work, Lookaheads *sets, LookaheadSet a, LookaheadSet b) {
    for (uint32_t i = 0; i < block_count(sets, a); i++) {
        VEC_PUSH(work, sets->next, block_at(sets, a, i) & block_at(sets, b, i));
    }
    return finish_set(work, sets);
}

static Words members(Work *work, const Lookaheads *sets, LookaheadSet set) {
    Words words = {0};
    for (uint32_t i = 0; i < block_count(sets, set); i++) {
        for (uint64_t block = block_at(sets, set, i); block; block &= block - 1) {
            VEC_PUSH(work, words, interned_word(&sets->words, i * 64 + bits_lowest(block)));
        }
    }
    work_spend(work, (uint64_t)block_count(sets, set) + words.count);
    return words;
}

static void add_joined(Work *work, Lookaheads *sets, Word head, Word tail) {
    sets->joined.count = 0;
    for (uint32_t i = 0; i < head.length + tail.length && i < sets->k; i++) {
        VEC_PUSH(work, sets->joined,
                 i < head.length ? head.symbols[i] : tail.symbols[i - head.length]);
    }
    add_word(work, sets, word_of_symbols(sets->joined));
}

LookaheadSet lookahead_concat(Work *work, Lookaheads *sets, LookaheadSet a, LookaheadSet b) {
    work_spend(work, STEPS_PER_WORD);
    LookaheadSet pair[2] = {a, b};
    uint32_t id = intern(work, &sets->pairs, pair, sizeof pair);
    if (id < sets->products.count) {
        return sets->products.items[id];
    }
    Words heads = members(work, sets, a);
    Words tails = members(work, sets, b);
    for (uint32_t i = 0; i < heads.count; i++) {
        bool full = heads.items[i].length == sets->k;
        for (uint32_t j = 0; j < tails.count && (j == 0 || !full); j++) {
            add_joined(work, sets, heads.items[i], tails.items[j]);
        }
    }
    LookaheadSet product = finish_set(work, sets);
    VEC_PUSH(work, sets->products, product);
    return product;
}

Words lookahead_words(Work *work, const Lookaheads *sets, LookaheadSet set, uint32_t most) {
    Words all = members(work, sets, set);
    Words first = {0};
    for (uint32_t i = 0; i < all.count; i++) {
        work_spend(work, first.count);
        words_insert(work, &first, all.items[i], most);
    }
    return first;
}
