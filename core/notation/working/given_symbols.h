// Tokens of an answer about a grammar that the question gives.
#pragma once

#include "core/notation/scan.h"

typedef struct {
    Reader *reader;
    const Grammar *grammar;
    struct GivenNames *names;
} GivenSymbols;

GivenSymbols *given_symbols(Reader *reader, const Grammar *grammar);

// A SIGN_SYMBOL of the grammar, SIGN_EPSILON, SIGN_EMPTY_SET, SIGN_ARROW, SIGN_END or SIGN_UNKNOWN.
Token given_token(GivenSymbols *given, Slice *rest);

// How many of the slice's tokens mean nothing in this grammar.
uint32_t given_unknown_count(GivenSymbols *given, Slice text);

// Passes over blanks, and over markup that only changes the look and cannot be a symbol.
void given_skip_markup(GivenSymbols *given, Slice *rest);

// Takes `prefix`, in any case, unless it reads as symbols.
bool given_drop(GivenSymbols *given, Slice *rest, const char *prefix);

// Takes a bullet or a number such as `2.` off the start of a line.
void given_drop_number(GivenSymbols *given, Slice *rest);

// Whether the line is a title or a sentence. If so, a note says that it was passed over.
bool given_skip_prose(GivenSymbols *given, Slice line);

void given_refuse(GivenSymbols *given, Token token);

// The size of the bracketed text that starts the slice, or 0.
uint32_t bracketed_size(Work *work, Slice text);

// "aSb", with spaces if some name is long; "ε" if it is empty.
const char *form_shown(Work *work, const Grammar *grammar, const Alphabet *alphabet, Word form);
