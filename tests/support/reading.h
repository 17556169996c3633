// Tables of cases for the readers. An alphabet is given as its symbols with spaces between them.
#pragma once

#include "core/notation/read.h"
#include "tests/support/test.h"

typedef struct {
    const char *alphabet;
    const char *text;
    const char *written; // the model written out, with each run of spaces as one
    const char *remark;  // part of its first note or warning; NULL if there is to be none
} GoodText;

typedef struct {
    const char *alphabet;
    const char *text;
    uint32_t line;
    uint32_t column;
    const char *error; // part of the first error
} BadText;

const Alphabet *spaced_alphabet(Work *work, const char *symbols);
Reading read_text(Work *work, const Alphabet *alphabet, const char *text, unsigned expected,
                  Messages *messages);

// Also checks that what is written reads back unchanged.
void check_good_texts(Work *work, ModelKind kind, const GoodText *cases, size_t count);
void check_bad_texts(Work *work, ModelKind kind, const BadText *cases, size_t count);

const char *repeated(Work *work, const char *text, uint32_t times);
