// Breadth-first search of the product of a lazy subset construction with a DFA or another. The
// first pass enters each pair once and stops at a difference, which decides the matter. The second
// enters each up to `most` times, for the further words (see trail.h). O(most × pairs × symbols).
#include "core/regular/compare.h"

#include "core/regular/subsets.h"
#include "core/regular/trail.h"

typedef enum { SIDE_NEITHER, SIDE_LEFT, SIDE_RIGHT } Side;

typedef struct {
    uint32_t row;      // where its successors start in `next`, or NONE until they are needed
    uint32_t arrivals; // in this pass
    Side only;         // the side that accepts here while the other rejects
} Pair;

typedef struct {
    Subsets *left;
    const Dfa *right; // or NULL, and then
    Subsets *lazy_right;
    KeyTable table;
    VEC(Pair) pairs;
    Ids next;
    Trail trail;
    uint32_t most;   // words on each side, in this pass
    uint64_t wanted; // words still to find before this pass ends
    Difference words;
} Search;

static uint32_t pair_id(Work *work, Search *search, uint32_t subset, uint32_t state) {
    uint32_t id = key_table_id(work, &search->table, pair_key(subset, state));
    if (id == search->pairs.count) {
        Pair pair = {.row = NONE, .only = SIDE_NEITHER};
        bool right_accepts = search->right ? search->right->accepting[state]
                                           : search->lazy_right->accepting.items[state];
        if (search->left->accepting.items[subset] != right_accepts) {
            pair.only = right_accepts ? SIDE_RIGHT : SIDE_LEFT;
        }
        VEC_PUSH(work, search->pairs, pair);
    }
    return id;
}

static void expand(Work *work, Search *search, uint32_t pair) {
    uint32_t symbol_count = search->left->nfa->symbol_count;
    uint64_t key = search->table.keys.items[pair];
    const uint32_t *subsets = subsets_row(work, search->left, pair_left(key));
    const uint32_t *states = search->right
                                 ? &search->right->next[(size_t)pair_right(key) * symbol_count]
                                 : subsets_row(work, search->lazy_right, pair_right(key));
    VEC_RESERVE(work, search->next, symbol_count);
    search->pairs.items[pair].row = search->next.count;
    for (Symbol symbol = 0; symbol < symbol_count; symbol++) {
        uint32_t to = pair_id(work, search, subsets[symbol], states[symbol]);
        search->next.items[search->next.count++] = to;
    }
}

static inline void arrive(Work *work, Search *search, TrailEntry entry) {
    Pair *pair = &search->pairs.items[entry.state];
    if (pair->arrivals == search->most) {
        return;
    }
    pair->arrivals++;
    VEC_PUSH(work, search->trail, entry);
    if (pair->only == SIDE_NEITHER) {
        return;
    }
    Words *words = pair->only == SIDE_LEFT ? &search->words.only_left : &search->words.only_right;
    if (words->count < search->most && search->wanted > 0) {
        trail_add_word(work, &search->trail, words);
        search->wanted--;
    }
}

static void run_pass(Work *work, void *context) {
    Search *search = context;
    uint32_t symbol_count = search->left->nfa->symbol_count;
    work_spend(work, search->pairs.count);
    for (uint32_t pair = 0; pair < search->pairs.count; pair++) {
        search->pairs.items[pair].arrivals = 0;
    }
    search->trail.count = 0;
    arrive(work, search, (TrailEntry){0, NONE, NONE});
    for (uint32_t at = 0; at < search->trail.count && search->wanted > 0; at++) {
        uint32_t pair = search->trail.items[at].state;
        if (search->pairs.items[pair].row == NONE) {
            expand(work, search, pair);
        }
        const uint32_t *next = &search->next.items[search->pairs.items[pair].row];
        work_spend(work, (uint64_t)symbol_count * 2);
        for (Symbol symbol = 0; symbol < symbol_count; symbol++) {
            arrive(work, search, (TrailEntry){next[symbol], at, symbol});
        }
    }
}

static RegularComparison run_passes(Work *work, Search search, uint32_t most) {
    search.most = 1;
    search.wanted = 1;
    pair_id(work, &search, 0, 0);
    run_pass(work, &search);
    Difference first = search.words;
    if (search.wanted > 0) {
        return (RegularComparison){first, true};
    }
    search.words = (Difference){0};
    search.most = most > 0 ? most : 1; // with no word, a difference would look like equality
    search.wanted = (uint64_t)search.most * 2;
    // The caller still needs some of the budget to confirm the words and to write the feedback.
    Budget share = {work->left.steps / 2, work->left.bytes / 2};
    bool exhaustive = work_try(work, share, run_pass, &search) == LIMIT_NONE;
    bool found = search.words.only_left.count > 0 || search.words.only_right.count > 0;
    return (RegularComparison){found ? search.words : first, exhaustive};
}

RegularComparison regular_compare(Work *work, const Nfa *left, const Dfa *right, uint32_t most) {
    return run_passes(work, (Search){.left = subsets_new(work, left), .right = right}, most);
}

RegularComparison regular_compare_lazily(Work *work, const Nfa *left, const Nfa *right,
                                         uint32_t most) {
    Search search = {.left = subsets_new(work, left)};
    search.lazy_right = subsets_new(work, right);
    return run_passes(work, search, most);
}
