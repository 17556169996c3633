// Marks are whole thousandths, so that sums are exact on every machine.
#pragma once

#include "core/base/work.h"

typedef int64_t Marks;

enum { ONE_MARK = 1000 };

// "7", "7.5"
const char *marks_text(Work *work, Marks marks);

// Reads a number from 0 to a million, with up to three decimals after a point.
bool marks_read(const char *text, Marks *marks);

// `part` out of `whole`, which is from 1 to 2^32.
typedef struct {
    uint64_t part;
    uint64_t whole;
} Fraction;

// What a wrong answer earns for a share of `full`: the nearest multiple of `step` that is less
// than `full`. A tie rounds up, and half or more stays at least half if the steps allow.
Marks marks_partial(Marks full, Fraction share, Marks step);
