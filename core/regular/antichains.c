// Antichains with simulation (De Wulf and others, CAV 2006; Abdulla and others, TACAS 2010). A word
// leads to pairs of one state of the side that is to accept and all the states of the side that is
// to reject. A pair is dropped if another has the same state and a smaller set, or if the set holds
// a simulator of the state. Exponential at worst, but seldom.
//
// Breadth first, that finds the length of the shortest word but not the first word of that length.
// So a word is spelt one symbol at a time, asking each time whether it can still be finished.
#include "core/regular/antichains.h"

#include "core/regular/simulation.h"

enum { USUAL_PAIRS = 32 };

// A rejecting side's set always includes whatever its members simulate. That adds no word to it,
// and makes both tests above plain tests on bits.
struct Antichains {
    const BitNfa *nfa;
    const uint64_t *closed_starts[2];
    uint64_t *closed_moves;
};

// Where a word has led.
typedef struct {
    const uint64_t *inside;
    const uint64_t *outside;
} Position;

typedef struct {
    const uint64_t *outside;
    uint32_t state;
    uint32_t older; // the next in its state's antichain, or NONE
    bool beaten;    // by a pair of the same length
} Pair;

typedef struct {
    const Antichains *antichains;
    VEC(Pair) pairs;  // by length
    uint32_t *newest; // by state: the head of its antichain
    uint32_t level;   // the first pair of the length being built
    uint32_t room;    // how many more symbols may follow that length
} Search;

static void add_pair(Work *work, Search *search, uint32_t state, const uint64_t *outside) {
    const BitNfa *nfa = search->antichains->nfa;
    work_spend(work, 4);
    if (nfa->distance[state] > search->room || bits_has(outside, state)) {
        return;
    }
    for (uint32_t *link = &search->newest[state]; *link != NONE;) {
        Pair *old = &search->pairs.items[*link];
        work_spend(work, 2 + nfa->width);
        if (states_within(nfa, old->outside, outside)) {
            return;
        }
        if (states_within(nfa, outside, old->outside)) {
            old->beaten |= *link >= search->level;
            *link = old->older;
        } else {
            link = &old->older;
        }
    }
    VEC_PUSH(work, search->pairs, (Pair){outside, state, search->newest[state], false});
    search->newest[state] = search->pairs.count - 1;
}

static void add_successors(Work *work, Search *search, Pair pair) {
    const BitNfa *nfa = search->antichains->nfa;
    work_spend(work, (uint64_t)nfa->symbol_count * nfa->width);
    for (Symbol symbol = 0; symbol < nfa->symbol_count; symbol++) {
        uint64_t *outside = NULL;
        FOR_EACH_STATE (state, nfa, &nfa->moves[bit_nfa_cell(nfa, pair.state, symbol)]) {
            if (!outside) {
                outside = bit_nfa_sets(work, nfa, 1);
                bit_nfa_step(work, nfa, search->antichains->closed_moves, pair.outside, symbol,
                             outside);
            }
            add_pair(work, search, state, outside);
        }
    }
}

static uint32_t search_levels(Work *work, Search *search, uint32_t least) {
    const BitNfa *nfa = search->antichains->nfa;
    for (uint32_t length = 0; search->level < search->pairs.count; length++) {
        uint32_t first = search->level;
        search->level = search->pairs.count;
        for (uint32_t at = first; at < search->level; at++) {
            const Pair *pair = &search->pairs.items[at];
            if (length < least) {
                search->newest[pair->state] = NONE; // too short to stand in for a longer pair
            } else if (bits_has(nfa->accepting, pair->state) &&
                       !states_accept(nfa, pair->outside)) {
                return length;
            }
        }
        if (search->room-- == 0) {
            break;
        }
        for (uint32_t at = first; at < search->level; at++) {
            if (!search->pairs.items[at].beaten) {
                add_successors(work, search, search->pairs.items[at]);
            }
        }
    }
    return NONE;
}

// The least length, from `least` to `most`, of a word that only the inside accepts; or NONE.
static uint32_t shortest(Work *work, const Antichains *antichains, Position from, uint32_t least,
                         uint32_t most) {
    const BitNfa *nfa = antichains->nfa;
    WorkMark scratch = work_mark(work);
    Search search = {.antichains = antichains, .room = most};
    work_spend(work, 8 + nfa->state_count / 4);
    VEC_RESERVE(work, search.pairs, USUAL_PAIRS);
    search.newest = NEW_ARRAY(work, uint32_t, nfa->state_count);
    for (uint32_t state = 0; state < nfa->state_count; state++) {
        search.newest[state] = NONE;
    }
    FOR_EACH_STATE (state, nfa, from.inside) {
        add_pair(work, &search, state, from.outside);
    }
    uint32_t length = search_levels(work, &search, least);
    work_release(work, scratch);
    return length;
}

static void add_if_new(Work *work, Words *words, Word word) {
    work_spend(work, word.length);
    if (words->count == 0 || word_compare(words->items[words->count - 1], word) < 0) {
        word.symbols = COPY_ARRAY(work, Symbol, word.symbols, word.length);
        VEC_PUSH(work, *words, word);
    }
}

// Depth first, entering no prefix in vain. There is a word of this length.
static void spell(Work *work, const Antichains *antichains, Position start, uint32_t length,
                  uint32_t most, Words *words) {
    const BitNfa *nfa = antichains->nfa;
    uint64_t *sets = bit_nfa_sets(work, nfa, 2 * (uint64_t)length);
    Position *path = NEW_ARRAY(work, Position, (uint64_t)length + 1);
    Symbol *symbols = NEW_ARRAY(work, Symbol, (uint64_t)length + 1);
    path[0] = start;
    for (uint32_t at = 0; words->count < most;) {
        if (at == length) {
            add_if_new(work, words, (Word){symbols, length});
        }
        if (at == length || symbols[at] == nfa->symbol_count) {
            if (at == 0) {
                return;
            }
            symbols[--at]++;
            continue;
        }
        uint64_t *inside = &sets[(size_t)at * 2 * nfa->width];
        uint64_t *outside = inside + nfa->width;
        bit_nfa_step(work, nfa, nfa->moves, path[at].inside, symbols[at], inside);
        bit_nfa_step(work, nfa, antichains->closed_moves, path[at].outside, symbols[at], outside);
        path[at + 1] = (Position){inside, outside};
        uint32_t rest = length - at - 1;
        if (shortest(work, antichains, path[at + 1], rest, rest) == NONE) {
            symbols[at]++;
        } else {
            symbols[++at] = 0;
        }
    }
}

void antichains_words(Work *work, const Antichains *antichains, Only side, uint32_t most,
                      Words *words) {
    Only other = side == ONLY_LEFT ? ONLY_RIGHT : ONLY_LEFT;
    Position start = {antichains->nfa->starts[side], antichains->closed_starts[other]};
    uint32_t length = words->count > 0 ? words->items[words->count - 1].length : 0;
    for (; words->count < most; length++) {
        length = shortest(work, antichains, start, length, NONE - 1);
        if (length == NONE) {
            return;
        }
        spell(work, antichains, start, length, most, words);
    }
}

static void close_set(Work *work, const BitNfa *nfa, const uint64_t *simulated, const uint64_t *set,
                      uint64_t *closed) {
    FOR_EACH_STATE (state, nfa, set) {
        work_spend(work, 1 + nfa->width);
        states_unite(nfa, closed, &simulated[(size_t)state * nfa->width]);
    }
}

const Antichains *antichains_new(Work *work, const Nfa *left, const Nfa *right) {
    const BitNfa *nfa = bit_nfa_new(work, left, right);
    const uint64_t *simulated = simulated_states(work, nfa);
    uint64_t cells = (uint64_t)nfa->state_count * nfa->symbol_count;
    Antichains *antichains = NEW(work, Antichains);
    antichains->nfa = nfa;
    antichains->closed_moves = bit_nfa_sets(work, nfa, cells);
    for (size_t at = 0; at < cells * nfa->width; at += nfa->width) {
        close_set(work, nfa, simulated, &nfa->moves[at], &antichains->closed_moves[at]);
    }
    for (uint32_t side = 0; side < COUNT_OF(nfa->starts); side++) {
        uint64_t *closed = bit_nfa_sets(work, nfa, 1);
        close_set(work, nfa, simulated, nfa->starts[side], closed);
        antichains->closed_starts[side] = closed;
    }
    return antichains;
}
