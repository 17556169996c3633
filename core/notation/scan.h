// The one tokeniser. Each reader says which signs it knows, and the longest match wins.
#pragma once

#include "core/notation/reader.h"
#include "core/notation/spelling.h"

typedef struct {
    Sign sign;
    Symbol symbol; // of SIGN_SYMBOL
    Slice text;    // for a symbol, known or not, without its quotes or backslash
} Token;

typedef struct {
    Signs signs;
    const char *reserved; // characters that are signs even if they are in the alphabet
} Syntax;

// Passes over blanks and takes one token. What can be read as symbols of the alphabet is, so `eps`
// is three symbols if e, p and s are. A symbol may also be quoted or follow a backslash.
Token scan_token(const Reader *reader, const Syntax *syntax, Slice *rest);

// Takes a spelling of `sign` and the blanks around it, if the slice starts with one. This and
// slice_is ignore the alphabet: they serve where no symbol can stand.
bool scan_sign(Slice *rest, Sign sign);
bool slice_is(Slice slice, Sign sign);

// Splits at the first spelling of `sign`, if there is one. Both parts are trimmed.
bool slice_split(Work *work, Slice slice, Sign sign, Slice *before, Slice *after);

// The symbol that the whole slice names, or NONE.
Symbol slice_symbol(const Reader *reader, Slice slice);

// declaration = key (":" | "=") value
// Returns a SIGN_KEY_, or SIGN_UNKNOWN if the line is no declaration.
Sign scan_declaration(const Line *line, Slice *value);
