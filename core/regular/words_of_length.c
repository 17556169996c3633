// All the words of one length that a DFA accepts. Dynamic programming counts the words from each
// state, and a depth-first search then follows only the prefixes that lead to one. A dense set is
// written up to 64 words at a time. O(length × transitions), plus the prefixes followed.
#include "core/base/bits.h"
#include "core/regular/dfa.h"

enum { MOST_DENSE_BITS = 1U << 22U };

typedef struct {
    const Dfa *dfa;
    const uint64_t *counts; // counts[length * state_count + state]: the words accepted from there
    uint32_t tail_length;   // the search stops this many symbols before the end
    uint32_t tail_bits;     // symbol_count ^ tail_length
    const uint64_t *tails;  // by state: its words of tail_length, one bit each
    bool dense;             // whether `bits` is filled, or `ranks`
    uint64_t *bits;
    uint64_t *ranks;
    uint64_t rank_count;
} Listing;

// Saturates, which is safe because a set of that size is past every budget.
static const uint64_t *count_words(Work *work, const Dfa *dfa, uint32_t length) {
    uint64_t *counts = NEW_ARRAY(work, uint64_t, ((uint64_t)length + 1) * dfa->state_count);
    for (uint32_t state = 0; state < dfa->state_count; state++) {
        counts[state] = dfa->accepting[state];
    }
    for (uint32_t done = 0; done < length; done++) {
        const uint64_t *shorter = counts + (size_t)done * dfa->state_count;
        uint64_t *longer = counts + ((size_t)done + 1) * dfa->state_count;
        work_spend(work, (uint64_t)dfa->state_count * dfa->symbol_count);
        for (uint32_t state = 0; state < dfa->state_count; state++) {
            for (Symbol symbol = 0; symbol < dfa->symbol_count; symbol++) {
                uint64_t sum = longer[state] + shorter[dfa_next(dfa, state, symbol)];
                longer[state] = sum < longer[state] ? UINT64_MAX : sum;
            }
        }
    }
    return counts;
}

// Makes the tails as long as fits in one machine word.
static void find_tails(Work *work, Listing *listing, uint32_t length) {
    const Dfa *dfa = listing->dfa;
    listing->tails = listing->counts; // at length 0, the count is the one bit
    listing->tail_bits = 1;
    while (listing->tail_length < length && listing->tail_bits * dfa->symbol_count <= 64) {
        uint64_t *longer = NEW_ARRAY(work, uint64_t, dfa->state_count);
        work_spend(work, (uint64_t)dfa->state_count * dfa->symbol_count);
        for (uint32_t state = 0; state < dfa->state_count; state++) {
            for (Symbol symbol = 0; symbol < dfa->symbol_count; symbol++) {
                uint64_t tail = listing->tails[dfa_next(dfa, state, symbol)];
                longer[state] |= tail << (symbol * listing->tail_bits);
            }
        }
        listing->tails = longer;
        listing->tail_length++;
        listing->tail_bits *= dfa->symbol_count;
    }
}

static void record(Listing *listing, uint32_t state, uint64_t prefix) {
    if (!listing->dense) {
        listing->ranks[listing->rank_count++] = prefix;
        return;
    }
    uint64_t rank = prefix * listing->tail_bits;
    uint32_t shift = (uint32_t)(rank % 64);
    listing->bits[rank / 64] |= listing->tails[state] << shift;
    if (shift > 0 && shift + listing->tail_bits > 64) {
        listing->bits[rank / 64 + 1] |= listing->tails[state] >> (64 - shift);
    }
}

// At most 64 calls deep, because ranks fit in 64 bits.
static void list_from(Work *work, Listing *listing, uint32_t state, uint64_t prefix,
                      uint32_t length) {
    const Dfa *dfa = listing->dfa;
    if (listing->counts[(size_t)length * dfa->state_count + state] == 0) {
        return;
    }
    if (length == listing->tail_length) {
        record(listing, state, prefix);
        return;
    }
    work_spend(work, dfa->symbol_count);
    for (Symbol symbol = 0; symbol < dfa->symbol_count; symbol++) {
        list_from(work, listing, dfa_next(dfa, state, symbol), prefix * dfa->symbol_count + symbol,
                  length - 1);
    }
}

static void list_words(Work *work, const Dfa *dfa, WordSet *set) {
    if (set->length > word_set_max_length(dfa->symbol_count)) {
        work_stop(work, LIMIT_BYTES);
    }
    uint64_t bit_count = 1;
    for (uint32_t i = 0; i < set->length && bit_count <= MOST_DENSE_BITS; i++) {
        bit_count *= dfa->symbol_count;
    }
    Listing listing = {.dfa = dfa, .counts = count_words(work, dfa, set->length)};
    set->count = listing.counts[(size_t)set->length * dfa->state_count];
    listing.dense = bit_count <= MOST_DENSE_BITS;
    if (listing.dense) {
        work_spend(work, bits_words(bit_count));
        set->bits = listing.bits = bits_new(work, bit_count);
        find_tails(work, &listing, set->length);
    } else {
        work_spend(work, set->count);
        set->ranks = listing.ranks = NEW_ARRAY(work, uint64_t, set->count);
    }
    list_from(work, &listing, 0, 0, set->length);
}

// With fewer than two symbols there is at most one word, which may be very long.
static void list_only_word(Work *work, const Dfa *dfa, WordSet *set) {
    uint64_t *bits = bits_new(work, 1);
    if (dfa->symbol_count == 1 || set->length == 0) {
        uint32_t state = 0;
        work_spend(work, set->length);
        for (uint32_t i = 0; i < set->length; i++) {
            state = dfa_next(dfa, state, 0);
        }
        set->count = bits[0] = dfa->accepting[state];
    }
    set->bits = bits;
}

const WordSet *dfa_words_of_length(Work *work, const Dfa *dfa, uint32_t length) {
    WordSet *set = NEW(work, WordSet);
    set->symbol_count = dfa->symbol_count;
    set->length = length;
    if (dfa->symbol_count < 2) {
        list_only_word(work, dfa, set);
    } else {
        list_words(work, dfa, set);
    }
    return set;
}
