// One arena and one budget, which together serve one job (usually one answer).
//
// Nothing here returns failure. When steps, bytes or the machine's memory run out, control leaves
// for the nearest work_try, and the arena still owns all that was allocated. So the algorithms hold
// no `free` and no error checks, and a limit can never be mistaken for "no".
#pragma once

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

// "No such state, symbol or node", for every 32-bit id.
#define NONE UINT32_MAX

#define COUNT_OF(array) (sizeof(array) / sizeof((array)[0]))

static inline uint32_t smaller(uint32_t a, uint32_t b) {
    return a < b ? a : b;
}

static inline uint32_t larger(uint32_t a, uint32_t b) {
    return a > b ? a : b;
}

// A step is a few nanoseconds of work: one edge followed, one 64-bit word of a set combined.
typedef struct {
    uint64_t steps;
    uint64_t bytes;
} Budget;

#define BUDGET_UNLIMITED ((Budget){UINT64_MAX / 2, UINT64_MAX / 2})

typedef enum {
    LIMIT_NONE,
    LIMIT_STEPS,
    LIMIT_BYTES,
    LIMIT_MEMORY, // malloc failed: the one limit that depends on the machine
} Limit;

typedef struct Block Block;
typedef struct Escape Escape;

typedef struct {
    Budget left;
    Block *blocks; // newest first
    Block *spare;  // one released block, kept so that the next answer needs no malloc
    Escape *escape;
} Work;

typedef struct {
    Block *block;
    size_t used;
    uint64_t bytes_left;
} WorkMark;

typedef void WorkTask(Work *work, void *context);

Work work_new(Budget budget);
void work_free(Work *work);

// Runs `task` on at most `cap`, or on what is left if that is less, and says what stopped it.
// LIMIT_MEMORY passes through to work_try_job, or else to the outermost work_try, so that no
// algorithm falls back to a weaker verdict because of the machine.
Limit work_try(Work *work, Budget cap, WorkTask *task, void *context);
Limit work_try_job(Work *work, Budget cap, WorkTask *task, void *context);

// A cap of `percent` of the steps that are left, and nine tenths of the bytes: the rest is kept
// for saying what was found.
Budget work_share(const Work *work, uint32_t percent);

// Leaves for the nearest work_try.
_Noreturn void work_stop(Work *work, Limit limit);

static inline void work_spend(Work *work, uint64_t steps) {
    if (steps > work->left.steps) {
        work_stop(work, LIMIT_STEPS);
    }
    work->left.steps -= steps;
}

// Zeroed memory for `count` items; never NULL.
void *work_alloc(Work *work, uint64_t count, size_t size);
void *work_copy(Work *work, const void *items, uint64_t count, size_t size);

#define NEW(work, Type) ((Type *)work_alloc((work), 1, sizeof(Type)))
#define NEW_ARRAY(work, Type, count) ((Type *)work_alloc((work), (count), sizeof(Type)))
#define COPY_ARRAY(work, Type, items, count)                                                       \
    ((Type *)work_copy((work), (items), (count), sizeof(Type)))

// work_release gives back all that was allocated since the mark. That includes the new storage of
// any older VEC, Text or Interner that grew in between.
WorkMark work_mark(const Work *work);
void work_release(Work *work, WorkMark mark);
