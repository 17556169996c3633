// The subset construction (Rabin and Scott). A subset keeps only the states that accept or read a
// symbol, since the others make no difference once empty moves have been followed. Expanding one
// costs O(members × symbols) with masks, and the edges followed as well with lists.
#include "core/regular/subsets.h"

#include "core/base/bits.h"

enum { MASK_STATES = 64 };

static bool matters(const Nfa *nfa, uint32_t state) {
    uint32_t edge = nfa->first_edge[state];
    return nfa->states.items[state].accepting ||
           (edge < nfa->first_edge[state + 1] && nfa->edges.items[edge].symbol != EPSILON);
}

static void add_subset(Work *work, Subsets *subsets, bool accepting) {
    uint32_t symbol_count = subsets->nfa->symbol_count;
    VEC_PUSH(work, subsets->accepting, accepting);
    VEC_RESERVE(work, subsets->next, (uint64_t)symbol_count + 1);
    subsets->next.items[subsets->next.count] = NONE;
    subsets->next.count += symbol_count;
}

static void set_next(Subsets *subsets, uint32_t from, Symbol symbol, uint32_t to) {
    subsets->next.items[(size_t)from * subsets->nfa->symbol_count + symbol] = to;
}

// ---- Subsets as masks

static uint64_t bit(uint32_t state) {
    return (uint64_t)1 << state;
}

static uint32_t mask_id(Work *work, Subsets *subsets, uint64_t mask) {
    uint32_t id = key_table_id(work, &subsets->table, mask);
    if (id == subsets->accepting.count) {
        add_subset(work, subsets, (mask & subsets->masks.accepting) != 0);
    }
    return id;
}

// `empty_moves` holds, for each state, the ends of its own empty moves.
static uint64_t mask_closure(Work *work, const uint64_t *empty_moves, uint32_t state) {
    uint64_t done = 0;
    for (uint64_t waiting = bit(state); waiting != 0;) {
        work_spend(work, 1);
        uint32_t next = bits_lowest(waiting);
        done |= bit(next);
        waiting = (waiting | empty_moves[next]) & ~done;
    }
    return done;
}

static void start_masks(Work *work, Subsets *subsets) {
    const Nfa *nfa = subsets->nfa;
    uint64_t *closures = NEW_ARRAY(work, uint64_t, nfa->states.count);
    uint64_t *empty_moves = NEW_ARRAY(work, uint64_t, nfa->states.count);
    uint64_t *moves = NEW_ARRAY(work, uint64_t, (uint64_t)nfa->states.count * nfa->symbol_count);
    uint64_t kept = 0;
    uint64_t start = 0;
    work_spend(work, (uint64_t)nfa->states.count + nfa->edges.count);
    for (uint32_t i = 0; i < nfa->edges.count; i++) {
        const Edge *edge = &nfa->edges.items[i];
        empty_moves[edge->from] |= edge->symbol == EPSILON ? bit(edge->to) : 0;
    }
    for (uint32_t state = 0; state < nfa->states.count; state++) {
        closures[state] = mask_closure(work, empty_moves, state);
        kept |= matters(nfa, state) ? bit(state) : 0;
        start |= nfa->states.items[state].start ? closures[state] : 0;
        subsets->masks.accepting |= nfa->states.items[state].accepting ? bit(state) : 0;
    }
    for (uint32_t i = 0; i < nfa->edges.count; i++) {
        const Edge *edge = &nfa->edges.items[i];
        if (edge->symbol != EPSILON) {
            size_t cell = (size_t)edge->from * nfa->symbol_count + edge->symbol;
            moves[cell] |= closures[edge->to] & kept;
        }
    }
    subsets->masks.moves = moves;
    mask_id(work, subsets, start & kept);
}

static void expand_mask(Work *work, Subsets *subsets, uint32_t subset) {
    uint32_t symbol_count = subsets->nfa->symbol_count;
    uint64_t members = subsets->table.keys.items[subset];
    for (Symbol symbol = 0; symbol < symbol_count; symbol++) {
        uint64_t reached = 0;
        uint32_t size = 0;
        for (uint64_t rest = members; rest != 0; rest &= rest - 1) {
            reached |= subsets->masks.moves[(size_t)bits_lowest(rest) * symbol_count + symbol];
            size++;
        }
        work_spend(work, size);
        set_next(subsets, subset, symbol, mask_id(work, subsets, reached));
    }
}

// ---- Subsets as lists

static void list_begin(SubsetLists *lists) {
    lists->round++;
    lists->count = 0;
}

static void list_add(SubsetLists *lists, uint32_t state) {
    if (lists->seen_in[state] != lists->round) {
        lists->seen_in[state] = lists->round;
        lists->found[lists->count++] = state;
    }
}

// Follows empty moves, which come last among a state's edges, and keeps the states that matter.
static void list_close(Work *work, const Nfa *nfa, SubsetLists *lists) {
    uint32_t kept = 0;
    for (uint32_t i = 0; i < lists->count; i++) {
        uint32_t state = lists->found[i];
        uint32_t end = nfa->first_edge[state + 1];
        while (end > nfa->first_edge[state] && nfa->edges.items[end - 1].symbol == EPSILON) {
            list_add(lists, nfa->edges.items[--end].to);
        }
        work_spend(work, 2 + nfa->first_edge[state + 1] - end);
        if (matters(nfa, state)) {
            lists->found[kept++] = state;
        }
    }
    lists->count = kept;
}

static bool list_equals(Work *work, const SubsetLists *lists, uint32_t subset) {
    uint32_t first = lists->first_member.items[subset];
    if (lists->first_member.items[subset + 1] - first != lists->count) {
        return false;
    }
    work_spend(work, lists->count);
    for (uint32_t i = 0; i < lists->count; i++) {
        if (lists->seen_in[lists->members.items[first + i]] != lists->round) {
            return false;
        }
    }
    return true;
}

static void list_store(Work *work, Subsets *subsets) {
    SubsetLists *lists = &subsets->lists;
    bool accepting = false;
    VEC_RESERVE(work, lists->members, lists->count);
    for (uint32_t i = 0; i < lists->count; i++) {
        lists->members.items[lists->members.count++] = lists->found[i];
        accepting = accepting || subsets->nfa->states.items[lists->found[i]].accepting;
    }
    VEC_PUSH(work, lists->first_member, lists->members.count);
    add_subset(work, subsets, accepting);
}

// The key is a sum of hashes, so no list needs sorting. If another subset has it, try the next key.
static uint32_t list_id(Work *work, Subsets *subsets) {
    SubsetLists *lists = &subsets->lists;
    list_close(work, subsets->nfa, lists);
    uint64_t key = 0;
    for (uint32_t i = 0; i < lists->count; i++) {
        key += hash_mix((uint64_t)lists->found[i] + 1);
    }
    for (;; key++) {
        uint32_t id = key_table_id(work, &subsets->table, key);
        if (id == subsets->accepting.count) {
            list_store(work, subsets);
            return id;
        }
        if (list_equals(work, lists, id)) {
            return id;
        }
    }
}

static void start_lists(Work *work, Subsets *subsets) {
    const Nfa *nfa = subsets->nfa;
    SubsetLists *lists = &subsets->lists;
    work_spend(work, nfa->states.count);
    lists->found = NEW_ARRAY(work, uint32_t, nfa->states.count);
    lists->seen_in = NEW_ARRAY(work, uint64_t, nfa->states.count);
    lists->cursors = NEW_ARRAY(work, uint32_t, nfa->states.count);
    VEC_PUSH(work, lists->first_member, 0);
    list_begin(lists);
    for (uint32_t state = 0; state < nfa->states.count; state++) {
        if (nfa->states.items[state].start) {
            list_add(lists, state);
        }
    }
    list_id(work, subsets);
}

static void expand_list(Work *work, Subsets *subsets, uint32_t subset) {
    const Nfa *nfa = subsets->nfa;
    SubsetLists *lists = &subsets->lists;
    uint32_t first = lists->first_member.items[subset];
    uint32_t size = lists->first_member.items[subset + 1] - first;
    for (uint32_t i = 0; i < size; i++) {
        lists->cursors[i] = nfa->first_edge[lists->members.items[first + i]];
    }
    for (Symbol symbol = 0; symbol < nfa->symbol_count; symbol++) {
        list_begin(lists);
        for (uint32_t i = 0; i < size; i++) {
            uint32_t end = nfa->first_edge[lists->members.items[first + i] + 1];
            uint32_t edge = lists->cursors[i];
            for (; edge < end && nfa->edges.items[edge].symbol == symbol; edge++) {
                list_add(lists, nfa->edges.items[edge].to);
            }
            work_spend(work, 1 + edge - lists->cursors[i]);
            lists->cursors[i] = edge;
        }
        set_next(subsets, subset, symbol, list_id(work, subsets));
    }
}

Subsets *subsets_new(Work *work, const Nfa *nfa) {
    Subsets *subsets = NEW(work, Subsets);
    subsets->nfa = nfa;
    if (nfa->states.count <= MASK_STATES) {
        start_masks(work, subsets);
    } else {
        start_lists(work, subsets);
    }
    return subsets;
}

void subsets_expand(Work *work, Subsets *subsets, uint32_t subset) {
    if (subsets->masks.moves) {
        expand_mask(work, subsets, subset);
    } else {
        expand_list(work, subsets, subset);
    }
}
