// Recognises a table that has a column for each state and a row for each symbol, and turns it the
// usual way round. Linear; any other table fails at its last line.
#include "core/notation/automaton/read_automaton.h"

enum { MAX_SYMBOL_ROWS = 256 };

static Slices filled_cells(const Reader *reader, Slice line, char delimiter) {
    Slices cells = split_cells(reader, line, delimiter, false);
    while (cells.count > 0 && slice_size(cells.items[0]) == 0) {
        cells = (Slices){cells.items + 1, cells.count - 1, cells.count - 1};
    }
    return cells;
}

// Between blanks, a mark is a cell of its own before its name.
static Slices heads_of(const Reader *reader, Slice line, char delimiter) {
    Slices cells = filled_cells(reader, line, delimiter);
    Slices heads = {0};
    uint32_t from = NONE;
    for (uint32_t i = 0; i < cells.count; i++) {
        Slice cell = cells.items[i];
        Marks marks = {0};
        from = from == NONE ? cell.at : from;
        if (delimiter != ' ' || slice_size(take_marks(cell, &marks)) > 0 ||
            symbol_named(reader, cell) != NONE) {
            VEC_PUSH(reader->work, heads, (Slice){cell.line, from, cell.end});
            from = NONE;
        }
    }
    return heads;
}

static bool is_marked(Slice head) {
    Marks marks = {0};
    return slice_size(take_marks(head, &marks)) > 0 && (marks.start || marks.accepting);
}

static bool is_a_target(const Reader *reader, const Grid *rows, Slice head) {
    Marks marks = {0};
    const char *name = slice_string(reader->work, take_marks(head, &marks));
    for (uint32_t i = 0; i < rows->count; i++) {
        for (uint32_t j = 1; j < rows->items[i].count; j++) {
            Slice cell = rows->items[i].items[j];
            work_spend(reader->work, slice_size(cell) + 1);
            Slices targets = split_outside_brackets(
                reader->work, slice_is_set(cell) ? set_inside(cell) : cell, ", ");
            if (slice_equals(cell, name) ||
                (targets.count && slice_equals(targets.items[0], name))) {
                return true;
            }
        }
    }
    return false;
}

// States wear marks, or at least are no symbols; and some cell leads to one of them.
static bool are_states(const Reader *reader, const Slice *heads, uint32_t count, const Grid *rows) {
    bool marked = false;
    bool symbols = reader->gathering;
    for (uint32_t i = 0; i < count; i++) {
        marked |= is_marked(heads[i]);
        symbols |= symbol_named(reader, heads[i]) != NONE;
    }
    bool reached = false;
    for (uint32_t i = 0; i < count && (marked || !symbols) && !reached; i++) {
        reached = is_a_target(reader, rows, heads[i]);
    }
    return reached;
}

// `rows` are from the last upwards.
static Grid turned(Work *work, const Slice *heads, const Grid *rows) {
    Grid grid = {0};
    for (uint32_t column = 0; column < rows->items[0].count; column++) {
        Slices cells = {0};
        if (column > 0) {
            VEC_PUSH(work, cells, heads[column - 1]);
        }
        for (uint32_t i = rows->count; i-- > 0;) {
            VEC_PUSH(work, cells, rows->items[i].items[column]);
        }
        VEC_PUSH(work, grid, cells);
    }
    return grid;
}

// transposed = title* corner? state+ (symbol cell+)+
static Grid split_transposed(const Reader *reader, const Slices *body, char delimiter) {
    Grid rows = {0};
    while (rows.count + 1 < body->count && rows.count <= MAX_SYMBOL_ROWS) {
        Slices cells = filled_cells(reader, body->items[body->count - 1 - rows.count], delimiter);
        if (cells.count < 2 || !may_be_symbol(reader, cells.items[0]) ||
            (rows.count > 0 && cells.count != rows.items[0].count)) {
            break;
        }
        VEC_PUSH(reader->work, rows, cells);
    }
    uint32_t top = body->count - 1 - rows.count;
    if (rows.count == 0 || top > MAX_LINES_ABOVE_HEADER) {
        return (Grid){0};
    }
    Slices heads = heads_of(reader, body->items[top], delimiter);
    uint32_t count = rows.items[0].count - 1;
    bool corner = heads.count > count && !is_marked(heads.items[0]) &&
                  symbol_named(reader, heads.items[0]) == NONE;
    if (heads.count != count + corner || !are_states(reader, heads.items + corner, count, &rows)) {
        return (Grid){0};
    }
    return turned(reader->work, heads.items + corner, &rows);
}

Grid transposed_grid(const Reader *reader, const Slices *body) {
    Grid grid = {0};
    for (const char *delimiter = "|\t;,& "; *delimiter && grid.count == 0; delimiter++) {
        grid = split_transposed(reader, body, *delimiter);
    }
    return grid;
}
