// Moodle's grading worksheet. Its headings are in the marker's language, so where they are not
// English the grade is told by its place: before the maximum, which is the same in every row.
// Linear in the file.
#include <string.h>

#include "marker/intake/layouts/layout.h"
#include "marker/report/fill/book.h"

typedef struct {
    uint32_t identifier;
    uint32_t name;
    uint32_t grade;
    uint32_t maximum;
} Places;

// identifier = word number, as in "Participant 4711" and "Teilnehmer/in4711"
static const char *participant_number(const char *identifier) {
    const char *number = identifier + strcspn(identifier, "0123456789");
    return number > identifier && *number && !number[digits_at(number)] ? number : NULL;
}

static bool is_maximum_column(const Book *book, const CsvRow *first, uint32_t index) {
    Marks number = 0;
    const char *maximum = first->items[index].text;
    bool fits = book_number(book, maximum, &number) && number > 0;
    for (uint32_t r = book->header + 1; fits && r < book->csv.rows.count; r++) {
        const CsvRow *row = &book->csv.rows.items[r];
        if (!csv_row_is_blank(row) && index < row->count) {
            const char *grade = row->items[index - 1].text;
            fits = string_equal(row->items[index].text, maximum) &&
                   (!*grade || book_number(book, grade, &number));
        }
    }
    return fits;
}

// Every language has a "Last modified (grade)", with its brackets, somewhere after the maximum.
static bool find_by_place(const Book *book, Places *places) {
    const CsvRow *header = &book->csv.rows.items[book->header];
    const CsvRow *first = header + 1;
    if (book->header + 1 == book->csv.rows.count || participant_number(header->items[0].text) ||
        !participant_number(first->items[0].text)) {
        return false;
    }
    uint32_t found = 0;
    bool dated = false;
    for (uint32_t i = header->count - 1; i > 2; i--) {
        if (dated && i < first->count && is_maximum_column(book, first, i)) {
            *places = (Places){0, 1, i - 1, i};
            found++;
        }
        const char *heading = header->items[i].text;
        dated = dated || strchr(heading, '(') || strstr(heading, "（");
    }
    return found == 1;
}

static Ids id_columns(const Book *book, const Places *places) {
    Ids columns = {0};
    for (uint32_t i = 0; i < places->grade; i++) {
        if (i != places->identifier &&
            name_has_word(book->work, book_heading(book, i),
                          " id username email mail courriel correo matrikelnummer ")) {
            VEC_PUSH(book->work, columns, i);
        }
    }
    VEC_PUSH(book->work, columns, places->identifier);
    return columns;
}

static BookRow *add_participant(Book *book, const Places *places, const CsvRow *cells) {
    uint32_t line = cells->items[0].line;
    const char *identifier = book_cell(book, cells, places->identifier);
    const char *number = participant_number(identifier);
    if (!number) {
        book_fail(book, line, "`%s` is not an identifier such as `Participant 4711`.", identifier);
    }
    BookColumn *column = &book->columns.items[0];
    const char *maximum = book_cell(book, cells, places->maximum);
    if (!column->maximum) {
        column->maximum = maximum;
        column->line = line;
    } else if (places->maximum < cells->count && !string_equal(maximum, column->maximum)) {
        book_fail(book, line, "The maximum is `%s` here, but `%s` on line %u.", maximum,
                  column->maximum, column->line);
    }
    return book_add_row(book, cells, book_cell(book, cells, places->name), number ? number : "");
}

bool book_read_moodle(Book *book) {
    Places places = {book_find(book, "Identifier"), book_find(book, "Full name"),
                     book_find(book, "Grade"), book_find(book, "Maximum grade")};
    if ((places.identifier == NONE || places.grade == NONE) && !find_by_place(book, &places)) {
        return false;
    }
    BookColumn column = {places.grade, book_heading(book, places.grade)};
    column.refusal = book_find(book, "Scale") == NONE ? NULL : "the assignment uses a scale";
    VEC_PUSH(book->work, book->columns, column);
    Ids ids = id_columns(book, &places);
    uint32_t changeable = book_find(book, "Grade can be changed");
    for (uint32_t r = book->header + 1; r < book->csv.rows.count; r++) {
        const CsvRow *cells = &book->csv.rows.items[r];
        if (csv_row_is_blank(cells)) {
            continue;
        }
        BookRow *row = add_participant(book, &places, cells);
        row->locked = string_equal(book_cell(book, cells, changeable), "No");
        for (uint32_t i = 0; i < ids.count; i++) {
            book_add_id(book, row, ids.items[i]);
        }
    }
    return true;
}
