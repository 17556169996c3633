// Compares two languages by the strongest method that their descriptions allow.
#pragma once

#include "core/judge/language.h"
#include "core/judge/result.h"

typedef enum {
    SAME_PROVED,
    SAME_BOUNDED, // every word up to `checked_up_to` agrees
    DIFFERENT,    // each word in `words` has been confirmed against both languages
    NOT_DECIDED,  // `why` says what stood in the way
} Outcome;

typedef struct {
    Outcome outcome;
    const char *method;     // a constant string
    Difference words;       // left is the answer
    bool exhaustive;        // a list with fewer than MOST_WORDS words is all of its side
    uint32_t lengths_swept; // failing that, it is all of its side among words shorter than this
    uint32_t checked_up_to;
    const char *why;
    bool cut_short; // with NOT_DECIDED: nothing but the budget stood in the way
} Comparison;

static inline bool difference_is_full(const Difference *words) {
    return words->only_left.count == MOST_WORDS && words->only_right.count == MOST_WORDS;
}

// NOT_DECIDED, where the budget ran out after words of this many lengths had agreed.
Comparison comparison_cut_short(Work *work, const char *method, uint32_t lengths_done);

// `reference` is prepared. Where nothing is proved, words are compared up to `length`.
Comparison compare_languages(Work *work, const Language *answer, const Language *reference,
                             uint32_t length);
