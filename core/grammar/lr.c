// Knuth's canonical collection of LR(1) item sets, built breadth first until a conflict shows.
// Each item carries a bit set of lookaheads; for LR(0) that set is always full. A state costs about
// the size of the grammar, and there can be exponentially many.
#include "core/grammar/lr.h"

#include <string.h>

#include "core/base/bits.h"
#include "core/grammar/analysis.h"
#include "core/grammar/essential.h"
#include "core/grammar/first_follow.h"
#include "core/grammar/word_parts.h"

// A rule with a dot. The item after it has the dot one symbol further on.
typedef struct {
    uint32_t rule;        // NONE for the added rule, which derives the start symbol
    Symbol next;          // NONE if the dot is at the end
    bool passes;          // all that follows `next` can vanish
    uint64_t *ahead;      // FIRST of what follows `next`
    uint64_t *lookaheads; // in the current state
} Item;

typedef struct {
    uint32_t state;
    Symbol symbol;
} Arrival;

typedef struct {
    const Grammar *grammar;
    Groups rules;
    uint32_t end;   // the lookahead that stands for the end of the input
    uint32_t width; // blocks in a set of lookaheads
    VEC(Item) items;
    Ids first_item;        // by rule
    Interner states;       // kernels: for each item in order, its number and its lookaheads
    VEC(Arrival) arrivals; // by state
    uint64_t *present;     // the items of the current state
    Ids members;           // the same, in order
    Ids pending;
    uint64_t *spread;
    VEC(uint64_t) kernel;
} Collection;

static uint64_t *full_set(Work *work, const Collection *all) {
    uint64_t *set = NEW_ARRAY(work, uint64_t, all->width);
    memset(set, UINT8_MAX, all->width * sizeof(uint64_t));
    return set;
}

// `tables` is NULL for LR(0).
static void add_items(Work *work, Collection *all, const FirstFollow *tables, uint32_t rule,
                      Word right) {
    for (uint32_t dot = 0; dot <= right.length; dot++) {
        work_spend(work, 4 * (uint64_t)all->width);
        Item item = {.rule = rule, .next = dot < right.length ? right.symbols[dot] : NONE};
        item.lookaheads = NEW_ARRAY(work, uint64_t, all->width);
        item.ahead = tables ? NEW_ARRAY(work, uint64_t, all->width) : full_set(work, all);
        if (tables && item.next != NONE && !grammar_is_terminal(all->grammar, item.next)) {
            Word rest = word_from(right, dot + 1);
            LookaheadSet first = first_of_form(work, tables, rest, LOOKAHEAD_EPSILON);
            Words words = lookahead_words(work, tables->sets, first, all->end + 1);
            for (uint32_t i = 0; i < words.count; i++) {
                if (words.items[i].length) {
                    bits_add(item.ahead, words.items[i].symbols[0]);
                } else {
                    item.passes = true;
                }
            }
        }
        VEC_PUSH(work, all->items, item);
    }
}

static void add_to_kernel(Work *work, Collection *all, uint32_t item, const uint64_t *lookaheads) {
    work_spend(work, 4 + (uint64_t)all->width);
    VEC_PUSH(work, all->kernel, item);
    for (uint32_t i = 0; i < all->width; i++) {
        VEC_PUSH(work, all->kernel, lookaheads[i]);
    }
}

static void finish_kernel(Work *work, Collection *all, Arrival arrival) {
    size_t size = all->kernel.count * sizeof(uint64_t);
    if (size && intern(work, &all->states, all->kernel.items, size) == all->arrivals.count) {
        VEC_PUSH(work, all->arrivals, arrival);
    }
    all->kernel.count = 0;
}

static Collection collection_new(Work *work, const Grammar *grammar, LrKind kind) {
    Collection all = {.grammar = grammar, .end = grammar->terminal_count};
    all.rules = grammar_rules_by_left(work, grammar);
    all.width = (uint32_t)bits_words((uint64_t)all.end + 1);
    FirstFollow tables = grammar_first_follow(work, grammar, 1);
    const FirstFollow *used = kind == LR_1 ? &tables : NULL;
    add_items(work, &all, used, NONE, (Word){&grammar->start, 1});
    for (uint32_t r = 0; r < grammar->rules.count; r++) {
        VEC_PUSH(work, all.first_item, all.items.count);
        add_items(work, &all, used, r, grammar->rules.items[r].right);
    }
    all.present = bits_new(work, all.items.count);
    all.spread = NEW_ARRAY(work, uint64_t, all.width);
    bits_add(all.spread, all.end);
    add_to_kernel(work, &all, 0, all.spread);
    finish_kernel(work, &all, (Arrival){NONE, NONE});
    return all;
}

static void include_item(Work *work, Collection *all, uint32_t id, const uint64_t *lookaheads) {
    work_spend(work, 2 + (uint64_t)all->width);
    uint64_t *own = all->items.items[id].lookaheads;
    bool known = bits_has(all->present, id);
    bool grew = false;
    for (uint32_t i = 0; i < all->width; i++) {
        uint64_t before = known ? own[i] : 0;
        own[i] = before | lookaheads[i];
        grew |= own[i] != before;
    }
    if (grew) {
        bits_add(all->present, id);
        VEC_PUSH(work, all->pending, id);
    }
}

static void predict(Work *work, Collection *all, const Item *item) {
    for (uint32_t i = 0; i < all->width; i++) {
        all->spread[i] = item->ahead[i] | (item->passes ? item->lookaheads[i] : 0);
    }
    for (uint32_t i = all->rules.first[item->next]; i < all->rules.first[item->next + 1]; i++) {
        include_item(work, all, all->first_item.items[all->rules.values[i]], all->spread);
    }
}

// Leaves the state's closure in `members`.
static void enter_state(Work *work, Collection *all, uint32_t state) {
    InternedKey key = all->states.keys.items[state];
    const uint64_t *kernel = key.bytes;
    for (size_t at = 0; at < key.size / sizeof(uint64_t); at += 1 + all->width) {
        include_item(work, all, (uint32_t)kernel[at], &kernel[at + 1]);
    }
    while (all->pending.count) {
        const Item *item = &all->items.items[all->pending.items[--all->pending.count]];
        if (item->next != NONE) {
            predict(work, all, item);
        }
    }
    all->members.count = 0;
    work_spend(work, bits_words(all->items.count));
    for (uint32_t i = 0; i < bits_words(all->items.count); i++) {
        for (; all->present[i]; all->present[i] &= all->present[i] - 1) {
            VEC_PUSH(work, all->members, i * 64 + bits_lowest(all->present[i]));
        }
    }
}

// A lookahead on which the other item acts and the complete one reduces, or NONE.
static uint32_t contested(const Collection *all, const Item *complete, const Item *other) {
    if (other->next != NONE) {
        bool shifts = grammar_is_terminal(all->grammar, other->next);
        return shifts && bits_has(complete->lookaheads, other->next) ? other->next : NONE;
    }
    for (uint32_t i = 0; i < all->width; i++) {
        uint64_t both = complete->lookaheads[i] & other->lookaheads[i];
        if (both) {
            return i * 64 + bits_lowest(both);
        }
    }
    return NONE;
}

static Word stack_of(Work *work, const Collection *all, uint32_t state) {
    uint32_t length = 0;
    for (uint32_t at = state; at; at = all->arrivals.items[at].state) {
        length++;
    }
    Symbol *symbols = NEW_ARRAY(work, Symbol, length);
    for (uint32_t i = length; i-- > 0; state = all->arrivals.items[state].state) {
        symbols[i] = all->arrivals.items[state].symbol;
    }
    return (Word){symbols, length};
}

static LrConflict *conflict_with(Work *work, const Collection *all, const Item *complete) {
    work_spend(work, (uint64_t)all->members.count * all->width);
    for (uint32_t i = 0; i < all->members.count; i++) {
        const Item *other = &all->items.items[all->members.items[i]];
        uint32_t lookahead = other == complete ? NONE : contested(all, complete, other);
        if (lookahead == NONE) {
            continue;
        }
        LrConflict *conflict = NEW(work, LrConflict);
        conflict->lookahead = lookahead == all->end ? NONE : lookahead;
        conflict->reduced = all->grammar->rules.items[complete->rule];
        conflict->rival = LR_ACCEPT;
        if (other->rule != NONE) {
            conflict->rival = other->next == NONE ? LR_REDUCE : LR_SHIFT;
            conflict->rival_rule = all->grammar->rules.items[other->rule];
        }
        return conflict;
    }
    return NULL;
}

static LrConflict *conflict_in_state(Work *work, const Collection *all) {
    LrConflict *conflict = NULL;
    for (uint32_t i = 0; i < all->members.count && !conflict; i++) {
        const Item *item = &all->items.items[all->members.items[i]];
        if (item->next == NONE && item->rule != NONE) {
            conflict = conflict_with(work, all, item);
        }
    }
    return conflict;
}

// Uses up `members`, one symbol's items at a time.
static void add_successors(Work *work, Collection *all, uint32_t state) {
    while (all->members.count) {
        Symbol symbol = all->items.items[all->members.items[0]].next;
        uint32_t kept = 0;
        work_spend(work, all->members.count);
        for (uint32_t i = 0; i < all->members.count; i++) {
            uint32_t id = all->members.items[i];
            if (all->items.items[id].next != symbol) {
                all->members.items[kept++] = id;
            } else if (symbol != NONE) {
                add_to_kernel(work, all, id + 1, all->items.items[id].lookaheads);
            }
        }
        all->members.count = kept;
        finish_kernel(work, all, (Arrival){state, symbol});
    }
}

const LrConflict *grammar_lr_conflict(Work *work, const Grammar *grammar, LrKind kind) {
    WorkMark mark = work_mark(work);
    Collection all = collection_new(work, grammar_essential(work, grammar), kind);
    for (uint32_t state = 0; state < all.arrivals.count; state++) {
        enter_state(work, &all, state);
        LrConflict *conflict = conflict_in_state(work, &all);
        if (conflict) {
            conflict->stack = stack_of(work, &all, state);
            return conflict;
        }
        add_successors(work, &all, state);
    }
    work_release(work, mark);
    return NULL;
}
