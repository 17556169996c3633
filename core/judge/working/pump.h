// Tries every split that a pumping lemma allows on one word.
#pragma once

#include "core/judge/language.h"

typedef enum { LEMMA_REGULAR, LEMMA_CONTEXT_FREE } Lemma;

// The pumped parts lie between cuts 0 and 1, and between cuts 2 and 3. The regular lemma has only
// the first.
typedef struct {
    uint32_t cuts[4];
} PumpSplit;

typedef struct {
    const Language *language;
    Lemma lemma;
    Word word;
    uint32_t p;
    Ids pumps;       // how often the parts are repeated
    PumpSplit split; // the one that was found
} PumpSearch;

Word pumped_word(Work *work, Word word, PumpSplit split, uint32_t times);

// Whether some split stays in the language for each of the pumps.
Membership find_surviving_split(Work *work, PumpSearch *search);
