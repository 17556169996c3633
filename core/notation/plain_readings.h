// What a person might make of a text that cannot be read. These are guesses, so they never earn a
// mark: they only show that an answer is worth a look.
#pragma once

#include "core/notation/read.h"

typedef struct {
    Source source;
    ReadOptions options;
    const char *otherwise; // as in a Doubt
} PlainReading;

typedef VEC(PlainReading) PlainReadings;

// A few dozen at most, and none for a long text. `errors` are those of reading the text as it is.
PlainReadings plain_readings(Work *work, const Source *source, const ReadOptions *options,
                             const Messages *errors);
