// The subset construction, on demand: a subset's transitions are worked out when first asked for.
// Subsets are numbered in order of discovery, and the start is 0.
#pragma once

#include "core/regular/key_table.h"
#include "core/regular/nfa.h"

// An NFA of up to 64 states, whose subsets are single machine words.
typedef struct {
    uint64_t *moves; // moves[state * symbol_count + symbol], closed under empty moves
    uint64_t accepting;
} SubsetMasks;

// Any other NFA, whose subsets are lists in no order.
typedef struct {
    Ids members;       // the lists, end to end
    Ids first_member;  // by subset, and one more for the end
    uint32_t *found;   // the subset being built
    uint32_t count;    // its size
    uint64_t round;    // its stamp
    uint64_t *seen_in; // for each state, the stamp of the last subset that held it
    uint32_t *cursors; // for each member of the subset being expanded, its next edge
} SubsetLists;

typedef struct {
    const Nfa *nfa;
    KeyTable table;
    VEC(bool) accepting;
    Ids next; // a row for each subset, which starts with NONE until the subset is expanded
    SubsetMasks masks;
    SubsetLists lists;
} Subsets;

Subsets *subsets_new(Work *work, const Nfa *nfa);
void subsets_expand(Work *work, Subsets *subsets, uint32_t subset);

// The subset's successor on each symbol. The pointer holds until the next call.
static inline const uint32_t *subsets_row(Work *work, Subsets *subsets, uint32_t subset) {
    size_t row = (size_t)subset * subsets->nfa->symbol_count;
    if (subsets->nfa->symbol_count > 0 && subsets->next.items[row] == NONE) {
        subsets_expand(work, subsets, subset);
    }
    return &subsets->next.items[row];
}
