// Reads a gradebook: each separator and each early row is offered to each system, until one knows
// its header. Linear in the file.
#include "marker/report/fill/book.h"

#include <string.h>

#include "marker/intake/names.h"

enum { MOST_BOOK_BYTES = 32 * MEBIBYTE, MOST_ROWS_ABOVE = 10, MOST_NAME_BYTES = 200 };

static const struct {
    Layout system;
    const char *name;
    BookReader *read;
} SYSTEMS[] = {
    {LAYOUT_CANVAS, "Canvas", book_read_canvas},
    {LAYOUT_BLACKBOARD, "Blackboard", book_read_blackboard},
    {LAYOUT_MOODLE, "Moodle", book_read_moodle},
};

bool book_fail(Book *book, uint32_t line, const char *format, ...) {
    if (!book->fault) {
        va_list arguments;
        va_start(arguments, format);
        book->fault = string_vformat(book->work, format, arguments);
        va_end(arguments);
        book->fault_line = line;
    }
    return false;
}

const char *book_cell(const Book *book, const CsvRow *row, uint32_t index) {
    bool filled = index < row->count && *row->items[index].text;
    return filled ? name_decode(book->work, row->items[index].text) : "";
}

const char *book_heading(const Book *book, uint32_t index) {
    return book_cell(book, &book->csv.rows.items[book->header], index);
}

uint32_t book_find(const Book *book, const char *heading) {
    const char *key = name_key(book->work, heading);
    for (uint32_t i = 0; i < book->csv.rows.items[book->header].count; i++) {
        if (string_equal(name_key(book->work, book_heading(book, i)), key)) {
            return i;
        }
    }
    return NONE;
}

BookRow *book_add_row(Book *book, const CsvRow *cells, const char *name, const char *system_id) {
    BookRow row = {cells, {.line = cells->items[0].line}, *system_id ? system_id : NULL};
    row.person.name = *name && strlen(name) <= MOST_NAME_BYTES ? name : NULL;
    VEC_PUSH(book->work, book->rows, row);
    return &book->rows.items[book->rows.count - 1];
}

void book_add_id(const Book *book, BookRow *row, uint32_t index) {
    const char *id = book_cell(book, row->cells, index);
    if (*id) {
        VEC_PUSH(book->work, row->person.ids, id);
    }
}

bool book_number(const Book *book, const char *text, Marks *number) {
    bool grouped = strchr(text, ',') && strchr(text, '.');
    const char *skipped = grouped ? strpbrk(text, ",.") : NULL;
    Text plain = {0};
    for (const char *at = text; *at; at++) {
        if (at != skipped) {
            text_add_bytes(book->work, &plain, *at == ',' ? "." : at, 1);
        }
    }
    return marks_read(text_string(&plain), number);
}

static bool find_system(Book *book) {
    for (uint32_t r = 0; r < book->csv.rows.count && r < MOST_ROWS_ABOVE; r++) {
        book->header = r;
        for (size_t s = 0; s < COUNT_OF(SYSTEMS); s++) {
            if (SYSTEMS[s].read(book)) {
                book->system = SYSTEMS[s].system;
                book->system_name = SYSTEMS[s].name;
                return true;
            }
        }
    }
    return false;
}

// Students' online text, full of tabs and semicolons, can outvote the true separator.
static bool read_table(Book *book) {
    uint32_t unclosed_line = 0;
    bool found = false;
    for (const char *separator = ",;\t|"; *separator && !found; separator++) {
        WorkMark mark = work_mark(book->work);
        book->csv = csv_read_with(book->work, book->text.bytes, *separator);
        found = find_system(book);
        unclosed_line = found || *separator == ',' ? book->csv.unclosed_line : unclosed_line;
        if (!found) {
            work_release(book->work, mark);
        }
    }
    if (unclosed_line) {
        book->fault = NULL; // whatever else looks wrong follows from this
        return book_fail(book, unclosed_line, "A quotation starts here and never ends.");
    }
    return found || book_fail(book, 1,
                              "These are not the headings of a Moodle grading worksheet "
                              "(Identifier, Grade), a Canvas export (Student, ID) or a Blackboard "
                              "download (Username, and a column with `[Total Pts: …]`).");
}

static uint32_t last_line(const char *text) {
    uint32_t line = 1;
    for (; *text; text++) {
        line += *text == '\n';
    }
    return line;
}

bool book_load(Book *book, const char *path) {
    const char *reason = file_read(book->work, path, MOST_BOOK_BYTES, &book->bytes);
    if (reason) {
        return book_fail(book, 0, "Cannot read the gradebook: %s.", reason);
    }
    if (csv_is_workbook(book->bytes.bytes)) {
        return book_fail(book, 0, "The gradebook is a workbook. Save it as CSV.");
    }
    book->encoding = encoding_detect(book->work, book->bytes);
    book->text = encoding_to_utf8(book->work, book->encoding, book->bytes);
    if (book->text.size == 0) {
        return book_fail(book, 0, "The gradebook is empty.");
    }
    if (strlen(book->text.bytes) < book->text.size) {
        return book_fail(book, last_line(book->text.bytes),
                         "This line holds a zero byte, so the file is damaged or is not text.");
    }
    // Part of a wide character would put the places of the cells past the end of the bytes.
    Bytes last = {book->text.bytes + book->text.size - 1, 1};
    if (*last.bytes == '\xFF' && encoding_original_size(book->encoding.charset, last) > 1) {
        return book_fail(book, last_line(book->text.bytes),
                         "The file ends in the middle of a character. Download it again.");
    }
    if (read_table(book) && book->rows.count == 0) {
        book_fail(book, csv_line(&book->csv, book->header), "No student follows these headings.");
    }
    return !book->fault;
}
