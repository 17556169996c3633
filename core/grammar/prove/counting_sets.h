// Semilinear sets of vectors of natural numbers. Every operation is exact.
#pragma once

#include "core/grammar/grammar.h"

enum { MOST_COUNTERS = 16 };

typedef struct {
    uint32_t at[MOST_COUNTERS];
} Counts;

// The base plus any sum of periods. No period is zero.
typedef struct {
    Counts base;
    const Counts *periods;
    uint32_t period_count;
} LinearSet;

// A union. A zeroed one is empty.
typedef VEC(LinearSet) Semilinear;

// Gives up, as if out of steps, on counts that no word in memory could have.
Counts counts_sum(Work *work, const Counts *a, const Counts *b);
bool counts_are_zero(const Counts *counts);

// Whether one member of `sets` plainly holds the whole of `set`. False means "not known".
bool semilinear_covers(Work *work, const Semilinear *sets, const LinearSet *set);

// These add to `into`, which is none of the other arguments.
void semilinear_add(Work *work, Semilinear *into, LinearSet set);
void semilinear_add_all(Work *work, Semilinear *into, const Semilinear *sets);
void semilinear_add_sums(Work *work, Semilinear *into, const Semilinear *a, const Semilinear *b);

// All sums of any number of members.
Semilinear semilinear_star(Work *work, const Semilinear *sets);

// How often each terminal occurs in each word: the Parikh image. The grammar has at most
// MOST_COUNTERS terminals, and no right side longer than two.
Semilinear parikh_image(Work *work, const Grammar *grammar);
