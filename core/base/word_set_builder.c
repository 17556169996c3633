// A union of concatenations. The rank of uv is rank(u) * universe(v) + rank(v), so a product is
// a copy of the right set for each word of the left one. If the terms hold many words, the copies
// are shifted into a bit set, 64 words a step; if few, each product is an ascending run of ranks,
// and a natural merge sort unites them. The cost is about the smaller of the two.
#include "core/base/word_set_builder.h"

#include <string.h>

enum {
    BLOCKS_PER_WORD = 2, // a set is dense if that takes at most so many blocks for each word in it
    MERGE_STEPS = 8,     // about what it costs to merge one rank, against one block of bits
    MAX_CHUNK = 8,       // bits of the left set that one look-up expands
};

static uint64_t *room_for(Work *work, Blocks *blocks, uint64_t count) {
    VEC_RESERVE(work, *blocks, count);
    return blocks->items;
}

static bool is_dense(const WordSet *set) {
    return bits_words(word_set_universe(set)) / BLOCKS_PER_WORD <= set->count;
}

const WordSet *word_set_single(Work *work, uint32_t symbol_count, uint32_t length, uint64_t rank) {
    WordSet set = {symbol_count, length, 1};
    if (is_dense(&set)) {
        uint64_t *bits = bits_new(work, word_set_universe(&set));
        bits_add(bits, rank);
        set.bits = bits;
    } else {
        set.ranks = COPY_ARRAY(work, uint64_t, &rank, 1);
    }
    return COPY_ARRAY(work, WordSet, &set, 1);
}

// The part of a block that a shift moves into the next one; nothing if the shift is 0.
static uint64_t carried(uint64_t block, uint64_t shift) {
    return block >> 1U >> (63 - shift);
}

// Touches the block after the last one that it fills.
static void add_shifted(uint64_t *bits, uint64_t position, const uint64_t *from, uint64_t blocks) {
    uint64_t *to = bits + position / 64;
    uint64_t shift = position % 64;
    if (shift == 0 && blocks % 2 == 0) {
        // Compilers make one vector operation of each pair.
        for (uint64_t i = 0; i < blocks; i += 2) {
            uint64_t low = to[i] | from[i];
            uint64_t high = to[i + 1] | from[i + 1];
            to[i] = low;
            to[i + 1] = high;
        }
        return;
    }
    uint64_t carry = 0;
    for (uint64_t i = 0; i < blocks; i++) {
        to[i] |= from[i] << shift | carry;
        carry = carried(from[i], shift);
    }
    to[blocks] |= carry;
}

// For a right set of at most 32 bits: a table expands several bits of the left set at once, as in
// the method of the Four Russians.
static void add_by_table(Work *work, uint64_t *bits, WordSetProduct product, uint64_t width) {
    uint32_t chunk = MAX_CHUNK;
    while (chunk * width > 64) {
        chunk /= 2;
    }
    uint32_t mask = (1U << chunk) - 1;
    uint64_t table[1U << MAX_CHUNK] = {0};
    for (uint32_t i = 1; i <= mask; i++) {
        table[i] = table[i & (i - 1)] | product.right->bits[0] << (bits_lowest(i) * width);
    }
    uint64_t blocks = bits_words(word_set_universe(product.left));
    work_spend(work, mask + blocks * (64 / chunk));
    for (uint64_t i = 0; i < blocks; i++) {
        uint64_t position = i * 64 * width;
        for (uint64_t rest = product.left->bits[i]; rest; rest >>= chunk) {
            uint64_t expanded = table[rest & mask];
            bits[position / 64] |= expanded << (position % 64);
            bits[position / 64 + 1] |= carried(expanded, position % 64);
            position += chunk * width;
        }
    }
}

static void add_product(Work *work, uint64_t *bits, WordSetProduct product) {
    const WordSet *left = product.left;
    const WordSet *right = product.right;
    uint64_t width = word_set_universe(right);
    if (left->bits && right->bits && width <= 32 && left->count > (1U << MAX_CHUNK) &&
        left->count > word_set_universe(left) / 16) {
        add_by_table(work, bits, product, width);
        return;
    }
    work_spend(work, left->count * (1 + (right->bits ? bits_words(width) : right->count)));
    RankCursor cursor = {left};
    for (uint64_t i = 0; i < left->count; i++) {
        uint64_t position = rank_cursor_next(&cursor) * width;
        if (right->bits) {
            add_shifted(bits, position, right->bits, bits_words(width));
            continue;
        }
        for (uint64_t j = 0; j < right->count; j++) {
            bits_add(bits, position + right->ranks[j]);
        }
    }
}

// Leaves the bits in the builder's scratch space.
static void unite_bits(Work *work, WordSetBuilder *builder, WordSet *set) {
    uint64_t universe = word_set_universe(set);
    uint64_t blocks = bits_words(universe);
    work_spend(work, 2 * blocks);
    uint64_t *bits = room_for(work, &builder->scratch, blocks + 1);
    memset(bits, 0, (size_t)(blocks + 1) * sizeof(*bits));
    uint64_t full = 0; // the leading blocks that already hold every word
    for (uint32_t i = 0; i < builder->products.count; i++) {
        add_product(work, bits, builder->products.items[i]);
        while (bits[full] == UINT64_MAX) {
            full++;
        }
        if (full == universe / 64 && bits[full] == ((uint64_t)1 << (universe % 64)) - 1) {
            break;
        }
    }
    for (uint64_t i = 0; i < blocks; i++) {
        set->count += bits[i] ? (uint64_t)__builtin_popcountll(bits[i]) : 0;
    }
    set->bits = bits;
}

static uint64_t *list_product(uint64_t *to, WordSetProduct product) {
    uint64_t width = word_set_universe(product.right);
    RankCursor left = {product.left};
    for (uint64_t i = 0; i < product.left->count; i++) {
        uint64_t position = rank_cursor_next(&left) * width;
        RankCursor right = {product.right};
        for (uint64_t j = 0; j < product.right->count; j++) {
            *to++ = position + rank_cursor_next(&right);
        }
    }
    return to;
}

static const uint64_t *run_end(const uint64_t *run, const uint64_t *end) {
    const uint64_t *next = run < end ? run + 1 : end;
    while (next < end && next[-1] < next[0]) {
        next++;
    }
    return next;
}

// Merges the ascending runs in pairs, without repeats, and returns how many ranks are left.
static uint64_t merge_runs(const uint64_t *from, uint64_t count, uint64_t *to) {
    const uint64_t *end = from + count;
    uint64_t written = 0;
    while (from < end) {
        const uint64_t *middle = run_end(from, end);
        const uint64_t *last = run_end(middle, end);
        for (const uint64_t *second = middle; from < middle || second < last;) {
            uint64_t a = from < middle ? *from : NO_RANK;
            uint64_t b = second < last ? *second : NO_RANK;
            to[written++] = a < b ? a : b;
            from += a <= b;
            second += b <= a;
        }
        from = last;
    }
    return written;
}

// Leaves the ranks in the builder's scratch space.
static void unite_ranks(Work *work, WordSetBuilder *builder, uint64_t count, WordSet *set) {
    work_spend(work, count);
    uint64_t *ranks = room_for(work, &builder->scratch, count);
    uint64_t *end = ranks;
    for (uint32_t i = 0; i < builder->products.count; i++) {
        end = list_product(end, builder->products.items[i]);
    }
    while (run_end(ranks, ranks + count) != ranks + count) {
        work_spend(work, 2 * count);
        uint64_t *spare = ranks == builder->scratch.items ? room_for(work, &builder->merged, count)
                                                          : builder->scratch.items;
        count = merge_runs(ranks, count, spare);
        ranks = spare;
    }
    set->count = count;
    set->ranks = ranks;
}

// Copies a set out of the scratch space, in the form that suits its size.
static const WordSet *keep(Work *work, const WordSet *set) {
    WordSet kept = {set->symbol_count, set->length, set->count};
    uint64_t universe = word_set_universe(set);
    if (set->bits && is_dense(set)) {
        kept.bits = COPY_ARRAY(work, uint64_t, set->bits, bits_words(universe));
    } else {
        work_spend(work, set->count);
        uint64_t *ranks = NEW_ARRAY(work, uint64_t, set->count);
        RankCursor cursor = {set};
        for (uint64_t i = 0; i < set->count; i++) {
            ranks[i] = rank_cursor_next(&cursor);
        }
        kept.ranks = ranks;
    }
    return COPY_ARRAY(work, WordSet, &kept, 1);
}

static const WordSet *unite(Work *work, WordSetBuilder *builder) {
    WordSetProduct first = builder->products.items[0];
    if (builder->products.count == 1 && first.left->length == 0) {
        return first.right;
    }
    WordSet set = {first.left->symbol_count, first.left->length + first.right->length};
    uint64_t blocks = bits_words(word_set_universe(&set));
    uint64_t listed = 0; // the words of all terms, repeats included; exact while below `blocks`
    work_spend(work, 8 * (uint64_t)builder->products.count);
    for (uint32_t i = 0; i < builder->products.count && listed < blocks; i++) {
        WordSetProduct product = builder->products.items[i];
        uint64_t count = product.left->count * product.right->count;
        listed += count < blocks ? count : blocks;
    }
    if (listed >= blocks / (builder->products.count == 1 ? BLOCKS_PER_WORD : MERGE_STEPS)) {
        unite_bits(work, builder, &set);
    } else {
        unite_ranks(work, builder, listed, &set);
    }
    return keep(work, &set);
}

const WordSet *word_set_builder_finish(Work *work, WordSetBuilder *builder) {
    const WordSet *set = builder->products.count ? unite(work, builder) : NULL;
    builder->products.count = 0;
    return set;
}
