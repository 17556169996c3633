// A bump allocator over a list of blocks, and the non-local exit that ends a spent budget.
#include "core/base/work.h"

#include <stdalign.h>
#include <stdlib.h>
#include <string.h>

#include "core/base/escape.h"

// Under AddressSanitizer each allocation is a block of its own, so that overruns are caught.
#ifdef AUTOMARK_SANITIZE
enum { BLOCK_SIZE = 0, ALIGNMENT = 1 };
#else
enum { BLOCK_SIZE = 128 * 1024, ALIGNMENT = alignof(uint64_t) };
#endif

struct Block {
    Block *older;
    size_t size;
    size_t used;
    alignas(max_align_t) unsigned char bytes[];
};

Work work_new(Budget budget) {
    return (Work){.left = budget};
}

void work_free(Work *work) {
    work_release(work, (WorkMark){0});
    free(work->spare);
    work->spare = NULL;
}

Limit work_try_job(Work *work, Budget cap, WorkTask *task, void *context) {
    Budget given = {cap.steps < work->left.steps ? cap.steps : work->left.steps,
                    cap.bytes < work->left.bytes ? cap.bytes : work->left.bytes};
    Budget held_back = {work->left.steps - given.steps, work->left.bytes - given.bytes};
    Escape *outer = work->escape;
    work->left = given;
    Limit limit = escape_catch(work, task, context);
    work->escape = outer;
    work->left.steps += held_back.steps;
    work->left.bytes += held_back.bytes;
    return limit;
}

Limit work_try(Work *work, Budget cap, WorkTask *task, void *context) {
    Limit limit = work_try_job(work, cap, task, context);
    if (limit == LIMIT_MEMORY && work->escape) {
        work_stop(work, limit);
    }
    return limit;
}

Budget work_share(const Work *work, uint32_t percent) {
    return (Budget){work->left.steps / 100 * percent, work->left.bytes / 10 * 9};
}

_Noreturn void work_stop(Work *work, Limit limit) {
    if (!work->escape) {
        abort(); // a fault of the caller: all work runs inside work_try
    }
    escape_throw(work->escape, limit);
}

static Block *add_block(Work *work, size_t needed) {
    size_t size = needed > BLOCK_SIZE ? needed : BLOCK_SIZE;
    Block *block = work->spare;
    if (block && block->size == size) {
        work->spare = NULL;
    } else {
        block = malloc(sizeof(Block) + size);
    }
    if (!block) {
        work_stop(work, LIMIT_MEMORY);
    }
    block->older = work->blocks;
    block->size = size;
    block->used = 0;
    work->blocks = block;
    return block;
}

static inline void *take(Work *work, uint64_t count, size_t size) {
    uint64_t bytes = 0;
    if (__builtin_mul_overflow(count, size, &bytes) || bytes > work->left.bytes ||
        bytes > SIZE_MAX / 2) {
        work_stop(work, LIMIT_BYTES);
    }
    size_t padded = ((size_t)bytes + ALIGNMENT - 1) / ALIGNMENT * ALIGNMENT;
    Block *block = work->blocks;
    if (!block || block->size - block->used < padded) {
        block = add_block(work, padded);
    }
    work->left.bytes -= bytes;
    block->used += padded;
    return block->bytes + block->used - padded;
}

void *work_alloc(Work *work, uint64_t count, size_t size) {
    void *memory = take(work, count, size);
    return memset(memory, 0, (size_t)count * size);
}

void *work_copy(Work *work, const void *items, uint64_t count, size_t size) {
    void *memory = take(work, count, size);
    return count ? memcpy(memory, items, (size_t)count * size) : memory;
}

WorkMark work_mark(const Work *work) {
    return (WorkMark){work->blocks, work->blocks ? work->blocks->used : 0, work->left.bytes};
}

void work_release(Work *work, WorkMark mark) {
    while (work->blocks != mark.block) {
        Block *block = work->blocks;
        work->blocks = block->older;
        if (!work->spare && block->size == BLOCK_SIZE) {
            work->spare = block;
        } else {
            free(block);
        }
    }
    if (mark.block) {
        mark.block->used = mark.used;
    }
    work->left.bytes = mark.bytes_left;
}
