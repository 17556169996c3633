// The options that an answer names, by key or by text.
#pragma once

#include "core/notation/working/read_claims.h"

typedef struct {
    const char *key;
    const char *text; // as option_text gives it; may be ""
} ChoiceOption;

typedef VEC(ChoiceOption) ChoiceOptions;

typedef struct {
    uint32_t option; // NONE for a name that is no option's
    Slice text;
    Side side; // what is said of it, as in `A: no`
} Mention;

typedef VEC(Mention) Mentions;

// The text as it stands in a line of an answer, with lookalikes folded.
const char *option_text(Work *work, const char *text);

// In order. A key that is followed by its own text is one mention.
Mentions read_mentions(Reader *reader, const Lines *lines, const ChoiceOptions *options);
