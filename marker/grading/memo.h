// Judges identical answers once. Threads may share a memo.
#pragma once

#include <pthread.h>

#include "core/base/interner.h"
#include "core/judge/judge.h"

typedef struct {
    pthread_mutex_t lock; // guards what follows
    Work work;
    Interner keys;
    VEC(Result) results; // by key; what they point to never changes
    bool broken;         // memory ran out while one was being added
} Memo;

void memo_open(Memo *memo);
void memo_close(Memo *memo);

// What `judge` says, as a copy in `work`. `scratch` is left as it was found. The questions of one
// memo have different ids. `memo` may be NULL.
Result memo_judge(Work *work, Work *scratch, Memo *memo, const Question *question,
                  const Source *answer);
