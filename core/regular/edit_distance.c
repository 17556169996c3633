// Edit distance by branch and bound, with iterative deepening.
//
// A state of the DFA that is edited acts as a state of the left DFA before the edits, as one of the
// right DFA after them, or both. So the search is for the set of pairs that are both. A pair costs
// an edit if its halves disagree on accepting, and one for each transition that leaves the set.
// A state in no pair costs nothing, but takes up room.
#include "core/regular/edit_distance.h"

typedef struct {
    Work *work;
    const Dfa *left;
    const Dfa *right;
    uint32_t room;
} Search;

// Copied at each branch. Each branch adds a pair, so the depth is bounded by the room.
typedef struct {
    uint8_t left[EDIT_MOST_STATES];
    uint8_t right[EDIT_MOST_STATES];
    uint16_t partners[EDIT_MOST_STATES]; // by left state, a bit for each right state
    uint32_t right_paired;               // a bit for each right state
    uint32_t count;
    uint32_t left_alone;
    uint32_t right_alone;
    uint32_t followed;   // how many of the pairs' transitions have been dealt with
    uint32_t first_seed; // left states before it start no new pair, so no set is tried twice
    uint32_t edits_left;
} Pairing;

static bool complete(const Search *search, Pairing *pairing);

static bool complete_with(const Search *search, const Pairing *before, uint32_t p, uint32_t q) {
    enum { STEPS_FOR_A_BRANCH = 4 };
    work_spend(search->work, STEPS_FOR_A_BRANCH);
    uint32_t cost = search->left->accepting[p] != search->right->accepting[q];
    uint32_t left_alone = before->left_alone - (before->partners[p] == 0);
    uint32_t right_alone = before->right_alone - !(before->right_paired & (1U << q));
    if (cost > before->edits_left ||
        before->count + 1 + larger(left_alone, right_alone) > search->room) {
        return false;
    }
    Pairing pairing = *before;
    pairing.left[pairing.count] = (uint8_t)p;
    pairing.right[pairing.count++] = (uint8_t)q;
    pairing.partners[p] |= (uint16_t)(1U << q);
    pairing.right_paired |= 1U << q;
    pairing.left_alone = left_alone;
    pairing.right_alone = right_alone;
    pairing.edits_left -= cost;
    return complete(search, &pairing);
}

// Makes room by pairing two states that only edited transitions lead to.
static bool complete_by_seeding(const Search *search, Pairing *pairing) {
    for (uint32_t p = pairing->first_seed; p < search->left->state_count; p++) {
        pairing->first_seed = p + 1;
        for (uint32_t q = 0; !pairing->partners[p] && q < search->right->state_count; q++) {
            if (!(pairing->right_paired & (1U << q)) && complete_with(search, pairing, p, q)) {
                return true;
            }
        }
    }
    return false;
}

static bool complete(const Search *search, Pairing *pairing) {
    uint32_t symbols = search->left->symbol_count;
    while (pairing->followed < pairing->count * symbols) {
        work_spend(search->work, 2);
        uint32_t pair = pairing->followed / symbols;
        Symbol symbol = pairing->followed++ % symbols;
        uint32_t p = dfa_next(search->left, pairing->left[pair], symbol);
        uint32_t q = dfa_next(search->right, pairing->right[pair], symbol);
        if (pairing->partners[p] & (1U << q)) {
            continue;
        }
        if (complete_with(search, pairing, p, q)) {
            return true;
        }
        if (pairing->edits_left == 0) {
            return false;
        }
        pairing->edits_left--;
    }
    return pairing->count + pairing->left_alone + pairing->right_alone <= search->room ||
           complete_by_seeding(search, pairing);
}

uint32_t dfa_edit_distance(Work *work, const Dfa *left, const Dfa *right, uint32_t most) {
    uint32_t room = larger(larger(left->state_count, right->state_count), EDIT_LEAST_ROOM);
    Search search = {work, left, right, room};
    for (uint32_t edits = 0; edits <= most; edits++) {
        Pairing none = {.left_alone = left->state_count,
                        .right_alone = right->state_count,
                        .edits_left = edits};
        if (complete_with(&search, &none, 0, 0)) {
            return edits;
        }
    }
    return NONE;
}
