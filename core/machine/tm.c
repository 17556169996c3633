// The kinds of tape, and an index of the moves. Quadratic in the moves that leave one state.
#include "core/machine/tm.h"

#include "core/base/text.h"

const char *const TAPE_NAMES[] = {"two-way", "one-way", "leading-blank", "one-way-stay", NULL};

TapeKind tape_named(const char *name) {
    unsigned i = 0;
    while (name && TAPE_NAMES[i] && !string_equal(name, TAPE_NAMES[i])) {
        i++;
    }
    return name && TAPE_NAMES[i] ? (TapeKind)(TAPE_TWO_WAY + i) : TAPE_OPEN;
}

static bool overlap(const TmAction *a, const TmAction *b) {
    if (a->read == CELL_ANY || b->read == CELL_ANY || (a->negated && b->negated)) {
        return true;
    }
    return (a->read == b->read) == (a->negated == b->negated);
}

static bool clash(const Tm *tm, const TmMove *a, const TmMove *b) {
    bool same = a->to == b->to;
    for (uint32_t t = 0; t < tm->width; t++) {
        const TmAction *x = &a->on[t];
        const TmAction *y = &b->on[t];
        if (!overlap(x, y)) {
            return false;
        }
        same = same && x->write == y->write && x->shift == y->shift &&
               (tm->store == STORE_TAPES ||
                (x->read == y->read && word_compare(x->added, y->added) == 0));
    }
    return !same;
}

bool tm_clash(Work *work, const Tm *tm, const TmMove **first, const TmMove **second) {
    for (uint32_t m = 0; m < tm->moves.count; m++) {
        *second = &tm->moves.items[m];
        const Ids *rivals = &tm->leaving[(*second)->from];
        for (uint32_t i = 0; rivals->items[i] < m; i++) {
            work_spend(work, tm->width);
            *first = &tm->moves.items[rivals->items[i]];
            if (clash(tm, *first, *second)) {
                return true;
            }
        }
    }
    return false;
}

void tm_index(Work *work, Tm *tm) {
    work_spend(work, (uint64_t)tm->state_count + tm->moves.count);
    Ids *leaving = NEW_ARRAY(work, Ids, tm->state_count);
    for (uint32_t m = 0; m < tm->moves.count; m++) {
        VEC_PUSH(work, leaving[tm->moves.items[m].from], m);
    }
    tm->leaving = leaving;
    uint32_t starts = 0;
    for (uint32_t s = 0; s < tm->state_count; s++) {
        starts += tm->states[s].start;
    }
    const TmMove *first;
    const TmMove *second;
    tm->deterministic = starts == 1 && !tm_clash(work, tm, &first, &second);
}
