// Blackboard's "Work Offline" download, whose headings hold each column's maximum. Linear.
#include <string.h>

#include "marker/intake/layouts/layout.h"
#include "marker/report/fill/book.h"

#define POINTS "[Total Pts:"

// heading = title " [Total Pts: " ["up to "] number [" " display] "]" [" |" id]
static void add_column(Book *book, uint32_t index) {
    Work *work = book->work;
    const char *heading = book_heading(book, index);
    const char *open = strstr(heading, POINTS);
    if (!open || open == heading) {
        return;
    }
    const char *number = open + strlen(POINTS);
    number += strspn(number, " ");
    if (string_starts_with(number, "up to")) {
        return; // a total, which Blackboard works out itself
    }
    size_t size = strcspn(number, " ]");
    const char *bar = strrchr(number, '|');
    BookColumn column = {
        index, string_slice(work, heading, (size_t)(open - heading) - (open[-1] == ' ')),
        bar ? bar + 1 : NULL, string_slice(work, number, size), csv_line(&book->csv, book->header)};
    if (name_has_word(work, number + size, " percentage letter text complete ")) {
        column.refusal = "set its primary display to Score, and download it again";
    }
    VEC_PUSH(work, book->columns, column);
}

bool book_read_blackboard(Book *book) {
    uint32_t username = book_find(book, "Username");
    for (uint32_t i = 0; username != NONE && i < book->csv.rows.items[book->header].count; i++) {
        add_column(book, i);
    }
    if (book->columns.count == 0) {
        return false;
    }
    uint32_t first = book_find(book, "First Name");
    uint32_t last = book_find(book, "Last Name");
    uint32_t number = book_find(book, "Student ID");
    for (uint32_t r = book->header + 1; r < book->csv.rows.count; r++) {
        const CsvRow *cells = &book->csv.rows.items[r];
        if (csv_row_is_blank(cells)) {
            continue;
        }
        const char *given = book_cell(book, cells, first);
        const char *family = book_cell(book, cells, last);
        const char *name =
            string_format(book->work, "%s%s%s", given, *given && *family ? " " : "", family);
        BookRow *row = book_add_row(book, cells, name, book_cell(book, cells, username));
        book_add_id(book, row, username);
        book_add_id(book, row, number);
    }
    return true;
}
