#include "core/judge/compare/effort.h"

#include "core/judge/question.h"

enum {
    MOST_PERCENT = 80, // of what is left; the rest is for saying what was found
    FULL_BYTES = 96 << 20,
    // A search passes over a word for which it has no memory, so even one that ends needs these.
    LEAST_BYTES = 8 << 20,
};

bool search_with_full_effort(Work *work, uint32_t percent, WorkTask *search, void *context) {
    uint64_t full = DEFAULT_BUDGET.steps / 100 * percent;
    uint64_t spare = work_share(work, MOST_PERCENT).steps;
    Budget given = work_share(work, percent);
    if (given.steps < full) {
        given.steps = full < spare ? full : spare;
    }
    Limit limit = work_try(work, given, search, context);
    if (limit == LIMIT_BYTES) {
        return given.bytes >= FULL_BYTES;
    }
    return given.bytes >= LEAST_BYTES && (limit == LIMIT_NONE || given.steps >= full);
}
