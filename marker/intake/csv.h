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

// The same with a given separator; every line is then a row.
Csv csv_read_with(Work *work, const char *text, char separator);

// The line on which a row starts.
uint32_t csv_line(const Csv *csv, uint32_t row);

bool csv_row_is_blank(const CsvRow *row);

// Whether a file's bytes are those of a spreadsheet's own format.
bool csv_is_workbook(const char *bytes);
