// One rule reads the lower, the upper and the whole table, and several stages of it: a pair is
// apart if any of its cells has a cross. A cell belongs to the heading that it lines up with; any
// other goes to a person. The time is that of the text, times the number of headings.
#include "core/notation/working/state_grid.h"

#include "core/notation/automaton/cells.h"
#include "core/notation/words.h"

// A cell that is not empty. It covers the places from `first` to `last`: its columns of text where
// blanks part the cells, and otherwise its index.
typedef struct {
    Slice text;
    uint32_t state; // that it names, or NONE
    uint32_t first;
    uint32_t last;
} Cell;

typedef VEC(Cell) Cells;

typedef enum { PAIR_BLANK, PAIR_CROSSED } PairMark;

typedef struct {
    Reader *reader;
    Cells *lines;
    uint32_t count;  // of the lines
    uint32_t margin; // the least `last` of a state that starts a line
    Interner pairs;  // each the lesser state and the greater
    Ids marks;       // a PairMark, by pair
    Slices places;   // by pair: the name of its row
} Table;

static Cells cells_of(const Reader *reader, const StateNames *names, const Line *line,
                      char delimiter) {
    Slice whole = line_slice(line);
    Slices texts =
        is_table_furniture(whole) ? (Slices){0} : split_cells(reader, whole, delimiter, false);
    Cells cells = {0};
    for (uint32_t i = 0; i < texts.count; i++) {
        Slice text = texts.items[i];
        if (slice_size(text) == 0) {
            continue;
        }
        uint32_t state = state_named(reader->work, names, slice_bytes(text), slice_size(text));
        Cell cell = {text, slice_is(text, SIGN_NO_MOVE) ? NONE : state, i, i};
        if (delimiter == ' ') {
            cell.first = line->columns[text.at];
            cell.last = line->columns[text.end] - 1;
        }
        VEC_PUSH(reader->work, cells, cell);
    }
    return cells;
}

// cross = ("x" | "×" | …) digit*, where the digits are its round
static bool is_cross(Cell cell) {
    static const char *const crosses[] = {"x", "×", "✗", "✘", "✕", "☓", "*", "\\times", NULL};
    while (slice_size(cell.text) > 1 && is_digit(cell.text.line->text[cell.text.end - 1])) {
        cell.text.end--;
    }
    return slice_is_among(cell.text, crosses);
}

static bool is_no_cross(Cell cell) {
    static const char *const signs[] = {"-", "--", ".", "·", "_", "=", "≡", "~", "o", "\\", NULL};
    return slice_is_among(cell.text, signs);
}

// A row starts with a state in the margin.
static bool is_row(const Table *table, uint32_t index) {
    const Cells *line = &table->lines[index];
    return line->count > 0 && line->items[0].state != NONE && line->items[0].first <= table->margin;
}

// header = corner? state state+, to the right of the margin
static bool is_header(const Table *table, uint32_t index) {
    const Cells *line = &table->lines[index];
    uint32_t states = 0;
    for (uint32_t i = 0; i < line->count; i++) {
        states += line->items[i].state != NONE;
    }
    return !is_row(table, index) && states > 1 &&
           states + (line->items[0].state == NONE) == line->count;
}

// Whether a row has a cross, or is named in the header: a list of classes has neither.
static bool is_grid(const Table *table, uint32_t header) {
    const Cells *headings = &table->lines[header];
    uint32_t rows = 0;
    uint32_t shared = 0;
    for (uint32_t i = 0; i < table->count; i++) {
        const Cells *row = &table->lines[i];
        work_spend(table->reader->work, row->count + headings->count);
        for (uint32_t j = 1; is_row(table, i) && j < row->count; j++) {
            if (row->items[j].state == NONE && is_cross(row->items[j])) {
                return true;
            }
        }
        for (uint32_t j = 0; is_row(table, i) && j < headings->count; j++) {
            shared += headings->items[j].state == row->items[0].state;
        }
        rows += is_row(table, i);
    }
    return rows > 1 && shared + 1 >= rows;
}

static void mark_pair(Table *table, Cell row, Cell column, PairMark mark) {
    Work *work = table->reader->work;
    bool ordered = row.state < column.state;
    uint32_t key[] = {ordered ? row.state : column.state, ordered ? column.state : row.state};
    uint32_t pair = intern(work, &table->pairs, key, sizeof key);
    if (pair == table->marks.count) {
        VEC_PUSH(work, table->marks, mark);
        VEC_PUSH(work, table->places, row.text);
    } else if (mark == PAIR_CROSSED) {
        table->marks.items[pair] = mark;
    }
}

static void leave_to_person(Reader *reader, Slice cell, const char *fault) {
    reader->past_limit = true;
    reader_say(reader, LEVEL_ERROR, slice_span(cell),
               "Put `x` right under or over a state's heading, or list the pairs, as in `(p, q)`.",
               "`%s` %s.", slice_shown(reader->work, cell), fault);
}

// row = state (cross | no-cross | nothing)*
static void read_row(Table *table, const Cells *row, const Cells *header) {
    enum { STEPS_PER_PAIR = 30 };
    Cell name = row->items[0];
    for (uint32_t i = 0; i < row->count && !reader_failed(table->reader); i++) {
        Cell cell = row->items[i];
        bool crossed = i > 0 && is_cross(cell);
        uint32_t fits = 0;
        work_spend(table->reader->work, (uint64_t)STEPS_PER_PAIR * header->count);
        for (const Cell *column = header->items; column < header->items + header->count; column++) {
            bool under = crossed && cell.first <= column->last && column->first <= cell.last;
            if (column->state != NONE && column->state != name.state && (i == 0 || under)) {
                mark_pair(table, name, *column, under ? PAIR_CROSSED : PAIR_BLANK);
                fits++;
            }
        }
        if (crossed && fits != 1) {
            leave_to_person(table->reader, cell.text, "is not in the column of one other state");
        } else if (i > 0 && !crossed && !is_no_cross(cell)) {
            leave_to_person(table->reader, cell.text, "may or may not mark a pair in this table");
        }
    }
}

// The headers stand all above their rows or all below them. Returns the lines that are not read.
static Lines read_rows(Table *table, const Lines *lines, uint32_t header) {
    bool below = false;
    for (uint32_t i = 0; i < header; i++) {
        below |= is_row(table, i);
    }
    Lines others = {0};
    for (uint32_t i = 0; i < table->count; i++) {
        while (below && header < table->count && (header < i || !is_header(table, header))) {
            header++;
        }
        header = !below && is_header(table, i) ? i : header;
        if (header < table->count && is_row(table, i)) {
            read_row(table, &table->lines[i], &table->lines[header]);
        } else if (i != header && table->lines[i].count > 0) {
            VEC_PUSH(table->reader->work, others, lines->items[i]);
        }
    }
    return others;
}

// Splits the lines, and returns the first header of a grid, or NONE.
static uint32_t find_header(Table *table, const Lines *lines, const StateNames *names,
                            char delimiter) {
    table->margin = NONE;
    for (uint32_t i = 0; i < lines->count; i++) {
        Cells cells = cells_of(table->reader, names, &lines->items[i], delimiter);
        if (cells.count > 0 && cells.items[0].state != NONE &&
            cells.items[0].last < table->margin) {
            table->margin = cells.items[0].last;
        }
        table->lines[i] = cells;
    }
    for (uint32_t i = 0; i < lines->count; i++) {
        if (is_header(table, i)) {
            return is_grid(table, i) ? i : NONE;
        }
    }
    return NONE;
}

bool take_state_grid(Reader *reader, Lines *lines, const StateNames *names, StateGroups *groups) {
    Work *work = reader->work;
    Table table = {reader, NEW_ARRAY(work, Cells, lines->count), lines->count};
    uint32_t header = NONE;
    for (const char *delimiter = "|&\t;, "; *delimiter && header == NONE; delimiter++) {
        header = find_header(&table, lines, names, *delimiter);
    }
    if (header == NONE) {
        return false;
    }
    reader_say(reader, LEVEL_NOTE, slice_span(line_slice(&lines->items[header])), NULL,
               "In this table, the pairs without a cross were read as those that cannot be told "
               "apart.");
    *lines = read_rows(&table, lines, header);
    for (uint32_t pair = 0; pair < table.marks.count; pair++) {
        if (table.marks.items[pair] == PAIR_BLANK) {
            Ids states = {COPY_ARRAY(work, uint32_t, table.pairs.keys.items[pair].bytes, 2), 2, 2};
            VEC_PUSH(work, *groups, (StateGroup){states, slice_span(table.places.items[pair])});
        }
    }
    return true;
}
