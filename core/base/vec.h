// A growing array in the arena. A zeroed one is empty.
#pragma once

#include "core/base/work.h"

#define VEC(Type)                                                                                  \
    struct {                                                                                       \
        Type *items; /* NOLINT(bugprone-macro-parentheses): a type */                              \
        uint32_t count;                                                                            \
        uint32_t capacity;                                                                         \
    }

typedef VEC(uint32_t) Ids;
typedef VEC(const char *) Strings;

// `vec` is evaluated several times, and the value must not itself change `vec`.
#define VEC_RESERVE(work, vec, more)                                                               \
    ((vec).items = vec_reserve((work), (vec).items, (vec).count, &(vec).capacity, (more),          \
                               sizeof(*(vec).items)))
#define VEC_PUSH(work, vec, ...)                                                                   \
    (VEC_RESERVE(work, vec, 1), (vec).items[(vec).count] = (__VA_ARGS__), (void)(vec).count++)

void *vec_grow(Work *work, const void *items, uint32_t count, uint32_t *capacity, uint64_t more,
               size_t size);

static inline void *vec_reserve(Work *work, void *items, uint32_t count, uint32_t *capacity,
                                uint64_t more, size_t size) {
    if (items && more <= *capacity - count) {
        return items;
    }
    return vec_grow(work, items, count, capacity, more, size);
}

// For qsort on Ids.
int compare_ids(const void *a, const void *b);
