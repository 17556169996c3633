// A gradebook as a course system hands it out. A new system is a file here and a row in book.c.
#pragma once

#include <stdio.h>

#include "marker/intake/csv.h"
#include "marker/intake/file.h"
#include "marker/intake/roster.h"

typedef struct {
    uint32_t index;
    const char *title;   // the heading without what the system added to it
    const char *id;      // the system's number for it, or NULL
    const char *maximum; // as written, or NULL
    uint32_t line;       // of the maximum
    const char *refusal; // why it cannot take points, or NULL
} BookColumn;

typedef struct {
    const CsvRow *cells;
    Enrolled person;
    const char *system_id; // or NULL
    bool locked;           // the system would ignore a mark
} BookRow;

typedef struct {
    Work *work;
    Bytes bytes;
    Encoding encoding;
    Bytes text; // the same as UTF-8, which the cells' places refer to
    Csv csv;
    Layout system;
    const char *system_name;
    uint32_t header;         // a row of `csv`
    VEC(BookColumn) columns; // those that are for an assignment's marks
    VEC(BookRow) rows;
    BookColumn column; // the one to fill
    Marks maximum;     // 0 if the gradebook does not say
    char decimal_sign;
    const char *fault; // why it cannot be filled, or NULL
    uint32_t fault_line;
} Book;

// False, with nothing added, if the row `header` is not this system's. Otherwise adds the columns
// and the rows.
typedef bool BookReader(Book *book);

BookReader book_read_moodle, book_read_canvas, book_read_blackboard;

// False after a fault.
bool book_load(Book *book, const char *path);

// Sets the column, its maximum and the decimal sign. `wanted` and `title` may be NULL.
bool book_choose_column(Book *book, const char *wanted, const char *title);

// The gradebook's own bytes, but for one mark for each row in the chosen column.
enum { NO_NEW_MARK = -1 };
void book_print(Work *work, FILE *out, const Book *book, const Marks *marks);

// Records the first fault, and returns false.
FORMAT_AT(3) bool book_fail(Book *book, uint32_t line, const char *format, ...);

// A cell as one line of valid text; empty if the row has none there.
const char *book_cell(const Book *book, const CsvRow *row, uint32_t index);
const char *book_heading(const Book *book, uint32_t index);

// The first column with this heading, whatever its case and punctuation; or NONE.
uint32_t book_find(const Book *book, const char *heading);

// Adds a student. The other cells that name them go to book_add_id.
BookRow *book_add_row(Book *book, const CsvRow *cells, const char *name, const char *system_id);
void book_add_id(const Book *book, BookRow *row, uint32_t index);

// Reads "7.5", "7,5" or "1,000.00".
bool book_number(const Book *book, const char *text, Marks *number);
