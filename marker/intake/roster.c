// Reads a roster: finds the header, if there is one, and from it the columns that name a person.
// Without one, each cell is judged by its look. Linear in the file.
#include "marker/intake/roster.h"

#include <string.h>

#include "marker/intake/csv.h"
#include "marker/intake/layouts/layout.h"

enum { MOST_ROSTER_BYTES = 4 * MEBIBYTE, MOST_ROWS_ABOVE = 20, MOST_NAME_BYTES = 200 };

typedef enum { COLUMN_OTHER, COLUMN_ID, COLUMN_NAME, COLUMN_FIRST, COLUMN_LAST } Column;

// The first row that has one of a heading's words says what the column is.
static const struct {
    const char *words;
    Column column;
} HEADINGS[] = {
    {" group section course team tutor access modified sheet list roster middle ", COLUMN_OTHER},
    {" id identifier sid uid netid userid studentid user username login email mail number"
     " matrikelnummer github ",
     COLUMN_ID},
    {" first firstname given forename vorname ", COLUMN_FIRST},
    {" last lastname family surname nachname ", COLUMN_LAST},
    {" name names fullname student students ", COLUMN_NAME},
};

// `student7` and `a@mail.org` are people, not headings.
static Column column_of(Work *work, const char *heading) {
    for (size_t i = 0; i < COUNT_OF(HEADINGS) && !strpbrk(heading, "0123456789@"); i++) {
        if (name_has_word(work, heading, HEADINGS[i].words)) {
            return HEADINGS[i].column;
        }
    }
    return COLUMN_OTHER;
}

static uint32_t cells_filled(const CsvRow *row) {
    uint32_t count = 0;
    for (uint32_t i = 0; i < row->count; i++) {
        count += row->items[i].text[0] != '\0';
    }
    return count;
}

// The early row with the most headings, or NONE. A title is narrower than the table below it.
static uint32_t find_header(Work *work, const Csv *csv, uint32_t first) {
    uint32_t header = NONE;
    uint32_t most = 0;
    for (uint32_t r = first; r < csv->rows.count && r < first + MOST_ROWS_ABOVE; r++) {
        const CsvRow *row = &csv->rows.items[r];
        uint32_t count = 0;
        bool has_data = false;
        for (uint32_t i = 0; i < row->count; i++) {
            const char *text = row->items[i].text;
            count += column_of(work, text) != COLUMN_OTHER;
            has_data = has_data || strchr(text, '@') || (*text && !text[digits_at(text)]);
        }
        if (count > most && (count > 1 || !has_data)) {
            most = count;
            header = r;
        }
    }
    return header;
}

// Where most rows have several cells, those above the first such row are a title.
static uint32_t rows_of_title(const Csv *csv) {
    uint32_t first_wide = NONE;
    uint32_t wide = 0;
    uint32_t narrow = 0;
    for (uint32_t r = 0; r < csv->rows.count; r++) {
        uint32_t filled = cells_filled(&csv->rows.items[r]);
        first_wide = filled > 1 && first_wide == NONE ? r : first_wide;
        wide += filled > 1;
        narrow += filled == 1;
    }
    return wide > 0 && wide >= narrow ? first_wide : 0;
}

static Column guess_column(const char *text, const char *const *parts) {
    if (strpbrk(text, "0123456789@_")) {
        return COLUMN_ID;
    }
    if (parts[COLUMN_NAME] || parts[COLUMN_LAST]) {
        return COLUMN_ID;
    }
    if (parts[COLUMN_FIRST]) {
        return COLUMN_LAST;
    }
    if (strpbrk(text, " ,")) {
        return COLUMN_NAME;
    }
    return *text >= 'a' && *text <= 'z' ? COLUMN_ID : COLUMN_FIRST;
}

// `columns` is empty if there is no header.
static Enrolled read_person(Work *work, const CsvRow *row, const Ids *columns) {
    Enrolled person = {.line = row->items[0].line};
    const char *parts[COLUMN_LAST + 1] = {0};
    for (uint32_t i = 0; i < row->count; i++) {
        const char *text = name_decode(work, row->items[i].text);
        if (strlen(text) > MOST_NAME_BYTES || string_equal(name_key(work, text), " ")) {
            continue;
        }
        Column column = i < columns->count ? (Column)columns->items[i] : COLUMN_OTHER;
        column = columns->count ? column : guess_column(text, parts);
        if (column == COLUMN_ID) {
            VEC_PUSH(work, person.ids, text);
        } else if (column == COLUMN_OTHER && columns->count == 1 && parts[COLUMN_NAME]) {
            // `Quill, Ada` without quotes, under a single heading.
            parts[COLUMN_NAME] = string_format(work, "%s, %s", parts[COLUMN_NAME], text);
        } else if (!parts[column]) {
            parts[column] = text;
        }
    }
    const char *first = parts[COLUMN_FIRST] ? parts[COLUMN_FIRST] : parts[COLUMN_NAME];
    const char *last = parts[COLUMN_LAST] ? parts[COLUMN_LAST] : parts[COLUMN_NAME];
    person.name = first ? first : last;
    if (first && last && first != last) {
        // A column "Name" holds either the whole name or the half that has no column.
        person.name = strstr(first, last) ? first
                      : strstr(last, first) && last == parts[COLUMN_NAME]
                          ? last
                          : string_format(work, "%s %s", first, last);
    }
    return person;
}

static void read_people(Work *work, const Csv *csv, Roster *roster) {
    uint32_t start = rows_of_title(csv);
    uint32_t header = find_header(work, csv, start);
    Ids columns = {0};
    for (uint32_t i = 0; header != NONE && i < csv->rows.items[header].count; i++) {
        Column column = column_of(work, csv->rows.items[header].items[i].text);
        VEC_PUSH(work, columns, column);
    }
    for (uint32_t r = header == NONE ? start : header + 1; r < csv->rows.count; r++) {
        Enrolled person = read_person(work, &csv->rows.items[r], &columns);
        // Canvas puts this row under its header.
        bool is_maximum = person.name && string_equal(person.name, "Points Possible");
        if ((person.name || person.ids.count > 0) && !is_maximum) {
            VEC_PUSH(work, *roster, person);
        }
    }
}

const char *roster_load(Work *work, const char *path, Roster *roster) {
    *roster = (Roster){0};
    Bytes bytes;
    const char *reason = file_read(work, path, MOST_ROSTER_BYTES, &bytes);
    if (reason) {
        return reason;
    }
    if (csv_is_workbook(bytes.bytes)) {
        return "it is a workbook; save it as CSV";
    }
    Csv csv = csv_read(work, text_decode(work, bytes));
    if (csv.unclosed_line) {
        return string_format(work, "the quotation that starts on line %u never ends",
                             csv.unclosed_line);
    }
    read_people(work, &csv, roster);
    return roster->count ? NULL : "it names nobody";
}

const char *enrolled_text(Work *work, const Enrolled *person) {
    if (person->name && person->ids.count > 0) {
        return string_format(work, "%s (%s)", person->name, person->ids.items[0]);
    }
    return person->name ? person->name : person->ids.items[0];
}
