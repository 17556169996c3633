// Lists of words, each perhaps said to be in a language or out of it.
#pragma once

#include "core/notation/reader.h"

typedef enum { SIDE_UNSAID, SIDE_IN, SIDE_OUT } Side;

typedef struct {
    Word word;
    Span span;
    Side side;
    bool wordless; // a bare `yes` or `no`
    bool nothing;  // it says that no word is on this side
} WordClaim;

typedef VEC(WordClaim) WordClaims;

// Reads `ab, ba`, `in: ab` and `out: ba`, `ab: yes`, and `yes, no`.
WordClaims read_claims(Reader *reader, const Lines *lines);

// Appends the words of a list such as `{ε, ab, a^2b^2}`, all on one side.
void read_word_list(Reader *reader, Slice list, Side side, WordClaims *claims);

// Whether it is one of `words`, in any case, and cannot be read as symbols instead.
bool slice_is_keyword(const Reader *reader, Slice slice, const char *const *words);

// Takes `- `, `1. ` or `(a) ` off the start of a line.
Slice drop_bullet(const Reader *reader, Slice line);
