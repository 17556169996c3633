// Looks for words that tell two grammars apart, far beyond the reach of enumeration.
#pragma once

#include "core/grammar/earley.h"

typedef struct {
    const Grammar *grammar; // whose derivations are tried
    // Says whether the other language has the word. MEMBER_UNKNOWN is no difference.
    Membership (*other_has)(Work *work, const void *other, Word word);
    const void *other;
    uint32_t known_length; // no word up to this length differs; NONE if nothing is known
    uint64_t seed;
    uint32_t most; // at least 1
} DeepSearch;

// Adds to `found`, in shortlex order, up to `most` words of the grammar that the other language
// lacks, shrunk as far as it can. Words already added stay good if the budget runs out.
// All that `other_has` allocates is given back after each word.
// Returns the limit that kept a stage from its end, if any.
Limit deep_search(Work *work, const DeepSearch *search, Words *found);
