// Splices marks between the gradebook's own bytes, so that nothing else is ever encoded again.
// Linear in the file.
#include <string.h>

#include "marker/report/fill/book.h"

// The same place in the gradebook's text and in its bytes.
typedef struct {
    size_t text;
    size_t bytes;
} Cursor;

static Cursor cursor_at_start(const Book *book) {
    Bytes mark;
    Cursor cursor = {0};
    encoding_from_utf8(book->work, (Encoding){book->encoding.charset, true}, (Bytes){"", 0}, &mark);
    while (mark.size > 0 && cursor.bytes + mark.size <= book->bytes.size &&
           memcmp(book->bytes.bytes + cursor.bytes, mark.bytes, mark.size) == 0) {
        cursor.bytes += mark.size;
    }
    return cursor;
}

static void cursor_advance(const Book *book, Cursor *cursor, size_t to) {
    Bytes passed = {book->text.bytes + cursor->text, to - cursor->text};
    cursor->bytes += encoding_original_size(book->encoding.charset, passed);
    cursor->text = to;
}

// The mark with the gradebook's decimal sign, in quotes if the cell had them or needs them.
static const char *cell_text(Work *work, const Book *book, const CsvCell *cell, Marks mark) {
    const char *number = marks_text(work, mark);
    const char *point = strchr(number, '.');
    if (point) {
        number = string_format(work, "%.*s%c%s", (int)(point - number), number, book->decimal_sign,
                               point + 1);
    }
    const char *old = book->text.bytes + cell->start;
    bool quoted = old[strspn(old, " ")] == '"' || strchr(number, book->csv.separator);
    return quoted ? string_format(work, "\"%s\"", number) : number;
}

static void splice(Work *work, FILE *out, const Book *book, const CsvRow *row, Marks mark,
                   Cursor *cursor) {
    bool missing = book->column.index == row->count;
    CsvCell cell = row->items[book->column.index - missing];
    const char *text = cell_text(work, book, &cell, mark);
    if (missing) {
        cell.start = cell.end;
        text = string_format(work, "%c%s", book->csv.separator, text);
    }
    size_t from = cursor->bytes;
    cursor_advance(book, cursor, cell.start);
    fwrite(book->bytes.bytes + from, 1, cursor->bytes - from, out);
    cursor_advance(book, cursor, cell.end);
    Bytes encoded; // every encoding has ASCII
    encoding_from_utf8(work, (Encoding){book->encoding.charset}, (Bytes){text, strlen(text)},
                       &encoded);
    fwrite(encoded.bytes, 1, encoded.size, out);
}

void book_print(Work *work, FILE *out, const Book *book, const Marks *marks) {
    Cursor cursor = cursor_at_start(book);
    fwrite(book->bytes.bytes, 1, cursor.bytes, out);
    for (uint32_t r = 0; r < book->rows.count; r++) {
        if (marks[r] != NO_NEW_MARK) {
            splice(work, out, book, book->rows.items[r].cells, marks[r], &cursor);
        }
    }
    fwrite(book->bytes.bytes + cursor.bytes, 1, book->bytes.size - cursor.bytes, out);
}
