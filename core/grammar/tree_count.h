// Counts parse trees without building them.
#pragma once

#include "core/grammar/grammar.h"

// Stands for this many trees or more, infinitely many included.
#define MANY_TREES UINT64_MAX

typedef struct TreeCounter TreeCounter;

// Useless and repeated rules do not count.
const TreeCounter *tree_counter_new(Work *work, const Grammar *grammar);

// By length, up to `longest`: the trees of all words that agree with `prefix` as far as both go.
const uint64_t *tree_counts(Work *work, const TreeCounter *counter, Word prefix, uint32_t longest);
