// Canvas's gradebook export: Student, ID, other ids and Section, then a column for each assignment
// and the totals. Rows of posting policies and of maxima come before the students. Linear.
#include <string.h>

#include "marker/intake/layouts/layout.h"
#include "marker/report/fill/book.h"

static const char *const OTHER_IDS[] = {"SIS User ID", "SIS Login ID", "Integration ID"};

static bool is_maxima_row(const Book *book, const CsvRow *row) {
    return string_equal(name_key(book->work, book_cell(book, row, 0)), " points possible ");
}

static const CsvRow *find_maxima(const Book *book) {
    for (uint32_t r = book->header + 1; r < book->csv.rows.count; r++) {
        if (is_maxima_row(book, &book->csv.rows.items[r])) {
            return &book->csv.rows.items[r];
        }
    }
    return NULL;
}

// heading = title [" (" number ")"]
static BookColumn read_heading(const Book *book, uint32_t index) {
    const char *heading = book_heading(book, index);
    BookColumn column = {index, heading};
    const char *open = strrchr(heading, '(');
    size_t size = open ? digits_at(open + 1) : 0;
    if (size > 0 && open > heading && string_equal(open + 1 + size, ")")) {
        column.title =
            string_slice(book->work, heading, (size_t)(open - heading) - (open[-1] == ' '));
        column.id = string_slice(book->work, open + 1, size);
    }
    return column;
}

// A column without a number is a total or a note, unless a marker added it for a new assignment.
static void add_columns(Book *book, uint32_t first) {
    const CsvRow *maxima = find_maxima(book);
    for (uint32_t i = first; i < book->csv.rows.items[book->header].count; i++) {
        BookColumn column = read_heading(book, i);
        if (maxima) {
            column.maximum = book_cell(book, maxima, i);
            column.line = maxima->items[0].line;
        }
        Marks most = 0;
        bool added = maxima ? book_number(book, column.maximum, &most)
                            : *column.title && !name_has_word(book->work, column.title,
                                                              " score grade points notes id"
                                                              " section account ");
        if (column.id || added) {
            VEC_PUSH(book->work, book->columns, column);
        }
    }
}

bool book_read_canvas(Book *book) {
    bool split = book_find(book, "LastName") == 0 && book_find(book, "FirstName") == 1;
    uint32_t id = split ? 2 : 1;
    if ((!split && book_find(book, "Student") != 0) || book_find(book, "ID") != id) {
        return false;
    }
    add_columns(book, id + 1);
    uint32_t others[COUNT_OF(OTHER_IDS)];
    for (size_t i = 0; i < COUNT_OF(others); i++) {
        others[i] = book_find(book, OTHER_IDS[i]);
    }
    for (uint32_t r = book->header + 1; r < book->csv.rows.count; r++) {
        const CsvRow *cells = &book->csv.rows.items[r];
        const char *name = book_cell(book, cells, 0);
        if (is_maxima_row(book, cells) || (!*name && !*book_cell(book, cells, id))) {
            continue;
        }
        name = split ? string_format(book->work, "%s, %s", name, book_cell(book, cells, 1)) : name;
        BookRow *row = book_add_row(book, cells, name, book_cell(book, cells, id));
        for (size_t i = 0; i < COUNT_OF(others); i++) {
            book_add_id(book, row, others[i]);
        }
        book_add_id(book, row, id);
    }
    return true;
}
