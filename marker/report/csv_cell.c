// One cell of the CSV files that automark writes.
#include "marker/report/csv_cell.h"

#include <string.h>

#include "marker/report/terminal.h"

// An apostrophe keeps a spreadsheet from running the cell as a formula. Semicolons are quoted
// because some countries' spreadsheets split at them.
const char *csv_cell(Work *work, const char *string) {
    const char *cell = printable(work, string);
    char first = cell[strspn(cell, " \t\n")];
    const char *quote = strpbrk(cell, ",;\"\t\n") ? "\"" : "";
    Text text = {0};
    text_addf(work, &text, "%s%s", quote, first && strchr("=+-@", first) ? "'" : "");
    for (; *cell; cell++) {
        text_add(work, &text, *cell == '"' ? "\"" : "");
        text_add_bytes(work, &text, cell, 1);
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
