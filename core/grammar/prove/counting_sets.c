// Union, sum and star of semilinear sets, kept small by dropping a period that the others make, a
// set that another holds, and by joining b + P* with b + p + (P, p)*. The searches behind those
// savings are cut short, which can only leave a set larger in writing, never in meaning.
#include "core/grammar/prove/counting_sets.h"

#include <string.h>

enum { MOST_COUNT = 1U << 24U, SEARCH_STEPS = 200 };

Counts counts_sum(Work *work, const Counts *a, const Counts *b) {
    Counts sum;
    uint32_t bits = 0;
    for (uint32_t i = 0; i < MOST_COUNTERS; i++) {
        sum.at[i] = a->at[i] + b->at[i];
        bits |= sum.at[i];
    }
    if (bits >= MOST_COUNT) {
        work_stop(work, LIMIT_STEPS);
    }
    return sum;
}

bool counts_are_zero(const Counts *counts) {
    static const Counts zero = {{0}};
    return memcmp(counts, &zero, sizeof zero) == 0;
}

// False, and `from` is spoilt, if some count would fall below zero.
static bool take_away(Counts *from, const Counts *amount) {
    uint32_t bits = 0;
    for (uint32_t i = 0; i < MOST_COUNTERS; i++) {
        from->at[i] -= amount->at[i];
        bits |= from->at[i];
    }
    return bits < MOST_COUNT;
}

// Each level of the recursion uses up one of `steps`.
static bool search_sum(Counts rest, const Counts *periods, uint32_t count, uint32_t *steps) {
    while (*steps > 0) {
        --*steps;
        if (counts_are_zero(&rest)) {
            return true;
        }
        if (count > 1 && search_sum(rest, periods, count - 1, steps)) {
            return true;
        }
        if (count == 0 || !take_away(&rest, &periods[count - 1])) {
            return false;
        }
    }
    return false;
}

static bool is_sum(Work *work, const Counts *counts, const Counts *periods, uint32_t count) {
    uint32_t steps = SEARCH_STEPS;
    bool found = search_sum(*counts, periods, count, &steps);
    work_spend(work, 4 * (uint64_t)(SEARCH_STEPS - steps));
    return found;
}

static bool periods_within(Work *work, const LinearSet *inner, const LinearSet *outer) {
    for (uint32_t p = 0; p < inner->period_count; p++) {
        if (!is_sum(work, &inner->periods[p], outer->periods, outer->period_count)) {
            return false;
        }
    }
    return true;
}

static bool is_within(Work *work, const LinearSet *inner, const LinearSet *outer) {
    Counts gap = inner->base;
    work_spend(work, 4);
    return take_away(&gap, &outer->base) &&
           is_sum(work, &gap, outer->periods, outer->period_count) &&
           periods_within(work, inner, outer);
}

static LinearSet with_periods(Work *work, LinearSet set, const Counts *more, uint32_t more_count) {
    if (more_count == 0) {
        return set;
    }
    Counts *periods = NEW_ARRAY(work, Counts, (uint64_t)set.period_count + more_count);
    uint32_t count = 0;
    for (uint32_t p = 0; p < set.period_count + more_count; p++) {
        periods[count++] = p < set.period_count ? set.periods[p] : more[p - set.period_count];
    }
    for (uint32_t p = count; p-- > 0;) {
        Counts period = periods[p];
        periods[p] = periods[--count];
        if (!is_sum(work, &period, periods, count)) {
            periods[count++] = period;
        }
    }
    return (LinearSet){set.base, periods, count};
}

// Whether `low` is b + P* and `high` is b + p + (P, p)*, so that together they are b + (P, p)*.
static bool continues(Work *work, const LinearSet *low, const LinearSet *high) {
    Counts step = high->base;
    if (high->period_count == 0 || !take_away(&step, &low->base) ||
        !is_sum(work, &step, high->periods, high->period_count) ||
        !periods_within(work, low, high)) {
        return false;
    }
    WorkMark scratch = work_mark(work);
    LinearSet joined = with_periods(work, *low, &step, 1);
    bool same = periods_within(work, high, &joined);
    work_release(work, scratch);
    return same;
}

bool semilinear_covers(Work *work, const Semilinear *sets, const LinearSet *set) {
    for (uint32_t i = 0; i < sets->count; i++) {
        if (is_within(work, set, &sets->items[i])) {
            return true;
        }
    }
    return false;
}

void semilinear_add(Work *work, Semilinear *into, LinearSet set) {
    if (semilinear_covers(work, into, &set)) {
        return;
    }
    for (uint32_t i = 0; i < into->count;) {
        LinearSet old = into->items[i];
        if (is_within(work, &old, &set)) {
            into->items[i] = into->items[--into->count];
            continue;
        }
        if (continues(work, &old, &set)) {
            set.base = old.base;
        } else if (continues(work, &set, &old)) {
            set = (LinearSet){set.base, old.periods, old.period_count};
        } else {
            i++;
            continue;
        }
        into->items[i] = into->items[--into->count];
        i = 0; // the set has grown, and may now take in those already passed
    }
    VEC_PUSH(work, *into, set);
}

void semilinear_add_all(Work *work, Semilinear *into, const Semilinear *sets) {
    for (uint32_t i = 0; i < sets->count; i++) {
        semilinear_add(work, into, sets->items[i]);
    }
}

void semilinear_add_sums(Work *work, Semilinear *into, const Semilinear *a, const Semilinear *b) {
    for (uint32_t i = 0; i < a->count; i++) {
        for (uint32_t j = 0; j < b->count; j++) {
            const LinearSet *other = &b->items[j];
            work_spend(work, 10);
            LinearSet sum = with_periods(work, a->items[i], other->periods, other->period_count);
            sum.base = counts_sum(work, &sum.base, &other->base);
            semilinear_add(work, into, sum);
        }
    }
}

// Sums commute, so the star of a union is the sum of the stars; and (b + P*)* is zero or
// b + (P, b)*.
Semilinear semilinear_star(Work *work, const Semilinear *sets) {
    Semilinear star = {0};
    semilinear_add(work, &star, (LinearSet){0});
    for (uint32_t i = 0; i < sets->count; i++) {
        Semilinear factor = {0};
        semilinear_add(work, &factor, (LinearSet){0});
        semilinear_add(work, &factor, with_periods(work, sets->items[i], &sets->items[i].base, 1));
        Semilinear sums = {0};
        semilinear_add_sums(work, &sums, &star, &factor);
        star = sums;
    }
    return star;
}
