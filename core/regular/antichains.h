// The words that one NFA accepts and another rejects, without the subset construction of either.
#pragma once

#include "core/regular/bit_nfa.h"

typedef struct Antichains Antichains;

// The two have at most BIT_NFA_MOST_STATES states between them.
const Antichains *antichains_new(Work *work, const Nfa *left, const Nfa *right);

typedef enum { ONLY_LEFT, ONLY_RIGHT } Only;

// Extends `words`, which holds the first words of that side in shortlex order, until it has `most`
// or the side has no more. A limit leaves the words that were found before it.
void antichains_words(Work *work, const Antichains *antichains, Only side, uint32_t most,
                      Words *words);
