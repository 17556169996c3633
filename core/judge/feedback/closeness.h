// Measures how close a wrong language is to the right one. It looks at the languages only, never
// at how they were written.
#pragma once

#include "core/judge/language.h"

typedef struct {
    uint32_t length;  // words are counted up to this length
    uint64_t wrong;   // words in just one of the two languages
    uint64_t inside;  // words of the reference
    uint64_t outside; // words not of the reference
    uint32_t edits;   // between their DFAs; NONE if they are far apart, large or not regular
    uint32_t states;  // with `edits`: of the smaller minimal DFA
} Closeness;

// `bound` is how far the question's bounded comparisons go.
Closeness measure_closeness(Work *work, const Language *answer, const Language *reference,
                            uint32_t bound);
