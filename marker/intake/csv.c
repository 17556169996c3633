// RFC 4180, leniently: a quote counts only at the start of a cell. The text is read once with each
// separator and the best reading kept, so the time is linear.
#include "marker/intake/csv.h"

#include <string.h>
#include <strings.h>

typedef struct {
    Work *work;
    const char *text;
    size_t at;
    uint32_t line;
    Csv csv;
} Reader;

// quoted = '"' {character | '""'} '"'
static void read_quoted(Reader *reader, Text *value) {
    uint32_t line = reader->line;
    for (reader->at++; reader->text[reader->at]; reader->at++) {
        const char *next = reader->text + reader->at;
        if (*next == '"') {
            reader->at++;
            if (next[1] != '"') {
                return;
            }
        }
        reader->line += *next == '\n';
        text_add_bytes(reader->work, value, next, 1);
    }
    reader->csv.unclosed_line = line;
}

static const char *trimmed(Work *work, const char *string) {
    string += strspn(string, " \t\r\n");
    size_t size = strlen(string);
    while (size > 0 && strchr(" \t\r\n", string[size - 1])) {
        size--;
    }
    return string_slice(work, string, size);
}

// cell = {" "} [quoted] {character}
static CsvCell read_cell(Reader *reader) {
    CsvCell cell = {.line = reader->line, .start = reader->at};
    Text value = {0};
    reader->at += strspn(reader->text + reader->at, " ");
    if (reader->text[reader->at] == '"') {
        read_quoted(reader, &value);
    }
    const char stops[] = {reader->csv.separator, '\r', '\n', '\0'};
    size_t size = strcspn(reader->text + reader->at, stops);
    text_add_bytes(reader->work, &value, reader->text + reader->at, size);
    reader->at += size;
    cell.end = reader->at;
    cell.text = trimmed(reader->work, text_string(&value));
    return cell;
}

// row = cell {separator cell} line-end
static CsvRow read_row(Reader *reader) {
    CsvRow row = {0};
    char after = '\0';
    do {
        CsvCell cell = read_cell(reader);
        VEC_PUSH(reader->work, row, cell);
        after = reader->text[reader->at];
        reader->at += after != '\0';
    } while (after == reader->csv.separator);
    reader->at += after == '\r' && reader->text[reader->at] == '\n';
    reader->line++;
    return row;
}

static Csv read_with(Work *work, const char *text, char separator, bool skip_first) {
    Reader reader = {work, text, .line = 1, .csv = {separator}};
    if (skip_first) {
        (void)read_row(&reader);
    }
    while (text[reader.at]) {
        CsvRow row = read_row(&reader);
        VEC_PUSH(work, reader.csv.rows, row);
    }
    return reader.csv;
}

static uint32_t rows_divided(Work *work, const char *text, char separator) {
    WorkMark mark = work_mark(work);
    Csv csv = read_with(work, text, separator, false);
    uint32_t count = 0;
    for (uint32_t i = 0; i < csv.rows.count; i++) {
        count += csv.rows.items[i].count > 1;
    }
    work_release(work, mark);
    return count;
}

Csv csv_read(Work *work, const char *text) {
    const char *hint = text + (*text == '"');
    size_t size = strlen("sep=");
    if (strncasecmp(hint, "sep=", size) == 0 && hint[size] && strchr(",;\t|", hint[size])) {
        return read_with(work, text, hint[size], true);
    }
    // A comma loses a tie, because names hold commas.
    char best = ',';
    uint32_t most = 0;
    for (const char *separator = "\t;,"; *separator; separator++) {
        uint32_t count = rows_divided(work, text, *separator);
        if (count > most) {
            most = count;
            best = *separator;
        }
    }
    return read_with(work, text, best, false);
}

Csv csv_read_with(Work *work, const char *text, char separator) {
    return read_with(work, text, separator, false);
}

uint32_t csv_line(const Csv *csv, uint32_t row) {
    return csv->rows.items[row].items[0].line;
}

bool csv_row_is_blank(const CsvRow *row) {
    for (uint32_t i = 0; i < row->count; i++) {
        if (*row->items[i].text) {
            return false;
        }
    }
    return true;
}

bool csv_is_workbook(const char *bytes) {
    return string_starts_with(bytes, "PK\x03\x04") || string_starts_with(bytes, "\xD0\xCF\x11\xE0");
}
