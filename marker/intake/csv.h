// Tables as spreadsheets save them.
#pragma once

#include "core/base/text.h"

typedef struct {
    const char *text; // without its quotes and the spaces round it
    uint32_t line;    // where it starts, from 1
    size_t start;     // the bytes between its separators, so that it can be replaced alone
    size_t end;
} CsvCell;

typedef VEC(CsvCell) CsvRow; // never empty

typedef struct {
    char separator;
    VEC(CsvRow) rows;
    uint32_t unclosed_line; // where a quotation starts that never ends; or 0
} Csv;

// `text` is decoded. The separator is that of a first line `sep=;`, which is not a row, or else
// whichever of tab, semicolon and comma divides the most rows.
Csv csv_read(Work *work, const char *text);
