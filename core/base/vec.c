#include "core/base/vec.h"

#include <string.h>

void *vec_grow(Work *work, const void *items, uint32_t count, uint32_t *capacity, uint64_t more,
               size_t size) {
    uint64_t wanted = *capacity ? 2 * (uint64_t)*capacity : 8;
    if (wanted < count + more) {
        wanted = count + more;
    }
    if (wanted >= NONE) {
        work_stop(work, LIMIT_BYTES);
    }
    void *grown = work_alloc(work, wanted, size);
    if (count) {
        memcpy(grown, items, count * size);
    }
    *capacity = (uint32_t)wanted;
    return grown;
}

int compare_ids(const void *a, const void *b) {
    uint32_t left = *(const uint32_t *)a;
    uint32_t right = *(const uint32_t *)b;
    return (left > right) - (left < right);
}
