// One cell of the CSV files that automark writes.
#include "marker/report/csv_cell.h"

#include <string.h>

#include "marker/report/terminal.h"

static bool is_formula(const char *cell) {
    char first = cell[strspn(cell, " \t\n\"")];
    return first && strchr("=+-@", first);
}

// An apostrophe keeps a spreadsheet from running the cell as a formula. Some countries'
// spreadsheets split at semicolons, and see no quotes in mid-line, so a cell may also start after
// one of those.
const char *csv_cell(Work *work, const char *string) {
    const char *cell = printable(work, string);
    const char *quote = strpbrk(cell, ",;\"\t\n") ? "\"" : "";
    Text text = {0};
    text_add(work, &text, quote);
    for (const char *at = cell; *at; at++) {
        bool may_start = at == cell || at[-1] == ';';
        text_add(work, &text, may_start && is_formula(at) ? "'" : "");
        text_add(work, &text, *at == '"' ? "\"" : "");
        text_add_bytes(work, &text, at, 1);
    }
    text_add(work, &text, quote);
    return text_string(&text);
}

bool is_ascii(const char *string) {
    for (; *string; string++) {
        if ((unsigned char)*string > '~') {
            return false;
        }
    }
    return true;
}
