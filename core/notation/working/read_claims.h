// Lists of words, each perhaps said to be in a language or out of it.
#pragma once

#include "core/notation/reader.h"

typedef enum { SIDE_UNSAID, SIDE_IN, SIDE_OUT } Side;

typedef struct {
    Word word;
    Span span;
    Side side;
    bool wordless;   // a bare `yes` or `no`
    bool nothing;    // it says that no word is on this side
    uint32_t number; // of the item that it stands in, as in `(ii) yes`; or 0
} WordClaim;

typedef VEC(WordClaim) WordClaims;

// Reads `ab, ba`, `in: ab` and `out: ba`, `ab: yes`, and `yes, no`.
WordClaims read_claims(Reader *reader, const Lines *lines);

// SIDE_IN for the likes of `yes`, SIDE_OUT for `no`.
Side side_named(const Reader *reader, Slice text);

// Appends the words of a list such as `{ε, ab, a^2b^2}`, all on one side.
void read_word_list(Reader *reader, Slice list, Side side, WordClaims *claims);

// Takes a power such as `^2` off `rest`, if there is one, and repeats the symbols from `from` on.
bool take_power(Reader *reader, Slice *rest, Ids *symbols, uint32_t from);

// Whether it is one of `words`, in any case, and cannot be read as symbols instead.
bool slice_is_keyword(const Reader *reader, Slice slice, const char *const *words);

// Takes `- `, `1. ` or `(a) ` off the start of a line.
Slice drop_bullet(const Reader *reader, Slice line);
