// Chooses the column to fill, and checks that every row can take a mark there. Linear in the file.
#include <string.h>

#include "marker/intake/layouts/layout.h"
#include "marker/report/fill/book.h"

typedef enum { LIKE_NOT, LIKE_START, LIKE_TITLE, LIKE_HEADING } Likeness;

// "Sheet 2" from "Sheet 2: regular languages".
static const char *short_key(Work *work, const char *title) {
    static const char *const breaks[] = {":", " - ", " – ", " — ", " ("};
    size_t size = strlen(title);
    for (size_t i = 0; i < COUNT_OF(breaks); i++) {
        const char *at = strstr(title, breaks[i]);
        size = at && (size_t)(at - title) < size ? (size_t)(at - title) : size;
    }
    return name_key(work, string_slice(work, title, size));
}

static Likeness likeness(const Book *book, const BookColumn *column, const char *name) {
    Work *work = book->work;
    if (string_equal(name, book_heading(book, column->index)) ||
        (column->id && string_equal(name, column->id))) {
        return LIKE_HEADING;
    }
    const char *key = name_key(work, name);
    const char *own = name_key(work, column->title);
    if (string_equal(key, own)) {
        return LIKE_TITLE;
    }
    bool starts = string_equal(short_key(work, name), own) ||
                  string_equal(key, short_key(work, column->title));
    return starts ? LIKE_START : LIKE_NOT;
}

static Ids likest_columns(const Book *book, const char *name) {
    Ids found = {0};
    Likeness best = LIKE_START;
    for (uint32_t i = 0; name && i < book->columns.count; i++) {
        Likeness like = likeness(book, &book->columns.items[i], name);
        if (like > best) {
            best = like;
            found.count = 0;
        }
        if (like == best) {
            VEC_PUSH(book->work, found, i);
        }
    }
    return found;
}

static bool pick(Book *book, const char *wanted, const char *title) {
    uint32_t line = csv_line(&book->csv, book->header);
    if (book->columns.count == 0) {
        return book_fail(book, line, "No column is for an assignment's marks.");
    }
    Ids found = likest_columns(book, wanted ? wanted : title);
    if (found.count == 1 || (!wanted && book->columns.count == 1)) {
        book->column = book->columns.items[found.count ? found.items[0] : 0];
        return true;
    }
    Strings names = {0};
    for (uint32_t i = 0; i < book->columns.count; i++) {
        const char *heading = book_heading(book, book->columns.items[i].index);
        const char *name = string_format(book->work, "`%s`", heading);
        VEC_PUSH(book->work, names, name);
    }
    return book_fail(book, line, "%s column is called %s. With `--fill-column`, choose %s.",
                     found.count ? "More than one" : "No assignment's",
                     wanted ? string_format(book->work, "`%s`", wanted) : "as the rubric is",
                     string_list(book->work, names.items, names.count, " or "));
}

// The sign in a cell such as "7,50", or 0.
static char decimal_sign_of(const char *text) {
    const char *sign = text + digits_at(text);
    if (sign == text || (*sign != ',' && *sign != '.') || !sign[1] ||
        sign[1 + digits_at(sign + 1)]) {
        return '\0';
    }
    return *sign;
}

// What most of the numbers use. Where there are none, semicolons go with decimal commas.
static char find_decimal_sign(const Book *book) {
    uint32_t commas = 0;
    uint32_t points = 0;
    for (uint32_t r = book->header + 1; r < book->csv.rows.count; r++) {
        const CsvRow *row = &book->csv.rows.items[r];
        for (uint32_t i = book->columns.items[0].index; i < row->count; i++) {
            char sign = decimal_sign_of(row->items[i].text);
            commas += sign == ',';
            points += sign == '.';
        }
    }
    return commas > points || (commas == points && book->csv.separator == ';') ? ',' : '.';
}

static bool read_maximum(Book *book) {
    const char *text = book->column.maximum;
    if (!text || !*text) {
        return true;
    }
    if (!book_number(book, text, &book->maximum) || book->maximum == 0) {
        return book_fail(book, book->column.line, "The maximum `%s` is not a number above 0.",
                         text);
    }
    char sign = decimal_sign_of(text);
    if (sign && sign != book->decimal_sign && strlen(strchr(text, sign)) == strlen(",000")) {
        return book_fail(book, book->column.line,
                         "The maximum `%s` can be read in two ways. Write it without `%c`.", text,
                         sign);
    }
    return true;
}

// In a row of the wrong length the cells may have slipped. Only a last, empty one may be missing.
static bool check_row(Book *book, const CsvRow *row) {
    uint32_t width = book->csv.rows.items[book->header].count;
    bool fits = row->count > book->column.index || row->count + 1 == width;
    for (uint32_t i = width; i < row->count; i++) {
        fits = fits && !*row->items[i].text;
    }
    return fits || book_fail(book, row->items[0].line, "This row has %u cell%s under %u headings.",
                             row->count, plural(row->count), width);
}

bool book_choose_column(Book *book, const char *wanted, const char *title) {
    if (!pick(book, wanted, title)) {
        return false;
    }
    if (book->column.refusal) {
        return book_fail(book, csv_line(&book->csv, book->header),
                         "The column `%s` does not take points: %s.", book->column.title,
                         book->column.refusal);
    }
    for (uint32_t i = 0; i < book->rows.count; i++) {
        if (!check_row(book, book->rows.items[i].cells)) {
            return false;
        }
    }
    book->decimal_sign = find_decimal_sign(book);
    return read_maximum(book);
}
