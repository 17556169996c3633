// Transition tables, in two linear passes: the rows name the states, then the cells are looked up.
#include <string.h>

#include "core/notation/automaton/read_automaton.h"
#include "core/notation/automaton/row_marks.h"
#include "core/notation/automaton/transition.h"
#include "core/notation/words.h"

enum { STEPS_PER_CELL = 60 };

typedef struct {
    Reader *reader;
    Builder *builder;
    Slices headings;
    Ids columns; // a symbol, EPSILON, or NONE under a heading that was refused
    TableRows rows;
} Table;

// Whether the cell holds only marks, or says yes or no under a heading such as `Accepting`.
static bool parse_flag(Slice heading, Slice cell, Marks *marks) {
    slice_drop_suffix(&heading, "?");
    bool start = slice_is(heading, SIGN_KEY_START);
    if (start || slice_is(heading, SIGN_KEY_ACCEPT)) {
        bool yes = slice_is(cell, SIGN_YES);
        *(start ? &marks->start : &marks->accepting) |= yes;
        if (yes || slice_is(cell, SIGN_NO)) {
            return true;
        }
    }
    return slice_size(take_marks(cell, marks)) == 0;
}

static bool is_flag_column(const Table *table, const Grid *grid, uint32_t column) {
    Slice heading = grid->items[0].items[column];
    bool flags = symbol_named(table->reader, heading) == NONE;
    bool used = slice_size(heading) == 0 || slice_is(heading, SIGN_KEY_ACCEPT);
    for (uint32_t i = 1; i < grid->count && flags; i++) {
        work_spend(table->reader->work, STEPS_PER_CELL);
        Marks ignored = {0};
        if (column < grid->items[i].count) {
            flags = parse_flag(heading, grid->items[i].items[column], &ignored);
            used |= slice_size(grid->items[i].items[column]) > 0;
        }
    }
    return flags && used;
}

// row = (mark | name | cell)*, where a column of marks alone, or of nothing, is no column of moves
static TableRow parse_row(const Table *table, const Grid *grid, uint32_t index, const bool *flags) {
    Work *work = table->reader->work;
    const Slices *cells = &grid->items[index];
    TableRow row = {.state = NONE};
    for (uint32_t i = 0; i < cells->count; i++) {
        work_spend(work, STEPS_PER_CELL);
        Slice cell =
            row.cells.count ? cells->items[i] : take_leaving_arrow(cells->items[i], &row.marks);
        Marks marks = {0};
        Slice name = take_marks(cell, &marks);
        bool headed = flags && i < grid->items[0].count;
        if (headed && flags[i]) {
            parse_flag(grid->items[0].items[i], cell, &row.marks);
        } else if (row.cells.count == 0 || (!headed && slice_size(name) == 0)) {
            take_marks(cell, &row.marks);
            bool no_move = row.cells.count > 0 && slice_size(cell) == 0 &&
                           row.cells.count <= table->headings.count && !flags;
            if (slice_size(name) > 0 || no_move) {
                VEC_PUSH(work, row.cells, name);
            }
        } else {
            VEC_PUSH(work, row.cells, cell);
        }
    }
    return row;
}

static bool is_rectangle(const Grid *grid) {
    for (uint32_t i = 1; i < grid->count; i++) {
        if (grid->items[i].count != grid->items[0].count) {
            return false;
        }
    }
    return true;
}

// Moves a column headed `State` to the front, if a symbol's column stands there.
static void put_names_first(const Reader *reader, Grid *grid) {
    Slices top = grid->items[0];
    uint32_t first = top.count > 1 && slice_size(top.items[0]) == 0; // a bar may open each line
    uint32_t names = first + 1;
    while (names < top.count &&
           (!slice_is(top.items[names], SIGN_CORNER) || may_be_symbol(reader, top.items[names]))) {
        names++;
    }
    if (names >= top.count || symbol_named(reader, top.items[first]) == NONE) {
        return;
    }
    for (uint32_t i = 0; i < grid->count; i++) {
        Slice *cells = grid->items[i].items;
        Slice name = cells[names];
        memmove(cells + first + 1, cells + first, (names - first) * sizeof(Slice));
        cells[first] = name;
    }
}

// A last column of remarks is left out, unless one of them may give a state its role.
static void drop_remarks(Reader *reader, Grid *grid) {
    static const char *const headings[] = {"meaning", "description", "comment", "comments",
                                           "note",    "notes",       NULL};
    static const char *const roles[] = {"start", "initial", "accept", "final"};
    uint32_t last = grid->items[0].count - 1;
    Slice heading = grid->items[0].items[last];
    bool remarks = last > 1 && slice_is_among(heading, headings) && !reader->gathering &&
                   symbol_named(reader, heading) == NONE;
    for (uint32_t i = 1; i < grid->count && remarks; i++) {
        Slice cell = grid->items[i].items[last];
        const char *words = string_lowered(reader->work, slice_string(reader->work, cell));
        for (size_t j = 0; j < COUNT_OF(roles); j++) {
            remarks = remarks && !strstr(words, roles[j]);
        }
    }
    for (uint32_t i = 0; i < grid->count && remarks; i++) {
        grid->items[i].count--;
    }
    if (remarks) {
        reader_say(reader, LEVEL_NOTE, slice_span(heading), NULL,
                   "The column `%s` was passed over.", slice_shown(reader->work, heading));
    }
}

// Between delimiters each cell stands under its heading, unless the corner was left out.
static void parse_rows(Table *table, const Slice *lines, uint32_t count, char delimiter) {
    Work *work = table->reader->work;
    Grid grid = grid_split(table->reader, lines, count, delimiter);
    Slices top = grid.items[0];
    bool rectangle = top.count > 0 && is_rectangle(&grid);
    if (rectangle) {
        drop_remarks(table->reader, &grid);
        put_names_first(table->reader, &grid);
        top = grid.items[0];
    }
    bool flagged = rectangle && slice_is(top.items[top.count - 1], SIGN_KEY_ACCEPT);
    bool aligned =
        (delimiter != ' ' || flagged) && symbol_named(table->reader, top.items[0]) == NONE;
    bool *flags = aligned ? NEW_ARRAY(work, bool, top.count) : NULL;
    table->headings.count = 0;
    table->rows.count = 0;
    for (uint32_t i = 0; i < top.count; i++) {
        if (aligned) {
            flags[i] = is_flag_column(table, &grid, i);
        }
        if (slice_size(top.items[i]) > 0 && !(aligned && flags[i])) {
            VEC_PUSH(work, table->headings, top.items[i]);
        }
    }
    uint32_t width = 1;
    for (uint32_t i = 0; i < table->headings.count; i++) {
        width += i > 0 || !slice_is(table->headings.items[0], SIGN_CORNER);
    }
    for (uint32_t i = 1; i < count; i++) {
        TableRow row = parse_row(table, &grid, i, flags);
        take_role_words(&row, width);
        row.text = lines[i];
        VEC_PUSH(work, table->rows, row);
    }
}

static uint32_t rows_of_width(const Table *table, uint32_t width) {
    uint32_t count = 0;
    for (uint32_t i = 0; i < table->rows.count; i++) {
        count += table->rows.items[i].cells.count == width;
    }
    return count;
}

// The first heading stands over the names if it is no symbol and the rows leave it no column.
static bool has_corner(const Table *table) {
    const Slices *headings = &table->headings;
    uint32_t with = rows_of_width(table, headings->count);
    uint32_t without = rows_of_width(table, headings->count + 1);
    if (headings->count == 0 || with < without) {
        return false;
    }
    Slice first = headings->items[0];
    return symbol_named(table->reader, first) == NONE ||
           (with > 0 && slice_is(first, SIGN_CORNER) && slice_symbol(table->reader, first) == NONE);
}

// header = corner? heading*
static void parse_header(Table *table, Slice line) {
    Reader *reader = table->reader;
    Slices headings = table->headings;
    uint32_t count = reader->alphabet->count;
    bool *seen = NEW_ARRAY(reader->work, bool, count + 1);
    for (uint32_t i = has_corner(table) ? 1 : 0; i < headings.count; i++) {
        Token token = {.symbol = symbol_read(reader, headings.items[i]), .text = headings.items[i]};
        VEC_PUSH(reader->work, table->columns, token.symbol);
        if (token.symbol == NONE) {
            continue;
        }
        uint32_t index = token.symbol == EPSILON ? count : token.symbol;
        if (seen[index]) {
            reader_say(reader, LEVEL_ERROR, slice_span(token.text),
                       "Keep one column for each symbol. Write several targets as `{p,q}`.",
                       "`%s` heads two columns.", slice_shown(reader->work, token.text));
        }
        seen[index] = true;
    }
    for (Symbol symbol = 0; symbol < count && !reader_failed(reader); symbol++) {
        if (!seen[symbol]) {
            reader_say(reader, LEVEL_NOTE, slice_span(line), NULL,
                       "The table has no column for `%s`, so no state has a move on it.",
                       reader->alphabet->names[symbol]);
        }
    }
}

static void name_row(Table *table, TableRow *row) {
    Reader *reader = table->reader;
    if (row->cells.count == 0 || slice_is(row->cells.items[0], SIGN_NO_MOVE)) {
        reader_say(reader, LEVEL_ERROR, slice_span(row->text),
                   "Begin the row with the state's name, as in `->q0 q1 q0`.",
                   "This row names no state.");
        return;
    }
    Slice name = row->cells.items[0];
    uint32_t known = table->builder->nfa->states.count;
    row->state = builder_state(table->builder, name);
    State *state = &table->builder->nfa->states.items[row->state];
    if (row->state < known) {
        reader_say(reader, LEVEL_ERROR, slice_span(name),
                   "Keep one row for each state. Write several targets as `{p,q}`.",
                   "`%s` already has a row, on line %u.", slice_shown(reader->work, name),
                   state->span.line);
    }
    builder_mark(table->builder, row->state, row->marks);
}

static void add_move(Table *table, Edge edge, Slice target) {
    Reader *reader = table->reader;
    Marks repeated = {0}; // a target may wear the marks of its row
    target = take_marks(target, &repeated);
    edge.to = builder_resolve(table->builder, target);
    if (edge.to == NONE && reader->options->targets != TARGETS_WITH_ROWS) {
        edge.to = builder_state(table->builder, target);
    }
    if (edge.to == NONE) {
        reader_say(reader, LEVEL_ERROR, slice_span(target),
                   "Check the spelling, or add a row for it. Write `-` for no move.",
                   "The state `%s` has no row.", slice_shown(reader->work, target));
    } else if (edge.symbol != NONE) {
        nfa_add_edge(reader->work, table->builder->nfa, edge);
    }
}

static void parse_cell(Table *table, uint32_t from, Symbol symbol, Slice cell) {
    Slices targets = builder_targets(table->builder, cell);
    if (targets.count > 0 && table->reader->options->targets == TARGETS_ONE) {
        targets.items[0] = cell;
        targets.count = 1;
    }
    for (uint32_t i = 0; i < targets.count; i++) {
        add_move(table, (Edge){from, symbol, NONE, slice_span(cell)}, targets.items[i]);
    }
}

// A remark is a cell too many, or the end of the last cell.
static void drop_remark(Table *table, TableRow *row) {
    Slice *last = &row->cells.items[row->cells.count - 1];
    uint32_t width = table->columns.count + 1;
    if (row->cells.count < width || builder_resembles(table->builder, *last)) {
        return;
    }
    Slice rest = {last->line, row->cells.items[width - 1].at, last->end};
    Slice cell = row->cells.items[width - 1];
    if (rest.at < rest.end && take_remark(table->reader, &rest, &table->builder->keys) &&
        slice_size(rest) > 0 && rest.end <= cell.end) {
        row->cells.items[width - 1] = rest;
        row->cells.count = width;
    }
}

static void parse_cells(Table *table, TableRow *row) {
    Reader *reader = table->reader;
    drop_remark(table, row);
    uint32_t count = row->cells.count - 1;
    uint32_t wanted = table->columns.count;
    Slice last = row->cells.items[count];
    if (slice_peek(last) == '{' && !slice_has(last, '}')) {
        reader_say(reader, LEVEL_ERROR, slice_span(last), "Add a `}` where the set ends.",
                   "This `{` is never closed.");
    } else if (count != wanted) {
        Slice place = count > wanted ? row->cells.items[wanted + 1] : row->text;
        reader_say(reader, LEVEL_ERROR, slice_span(place),
                   "Give one entry for each column: a state, a set such as `{p,q}`, or `-`.",
                   "The row of `%s` has %u cell%s after the name, but the table has %u column%s.",
                   slice_shown(reader->work, row->cells.items[0]), count, plural(count), wanted,
                   plural(wanted));
    } else {
        for (uint32_t i = 0; i < count; i++) {
            parse_cell(table, row->state, table->columns.items[i], row->cells.items[i + 1]);
        }
    }
}

// A line above the header is a title, unless it is a move of one of the table's states.
static void pass_over_title(const Table *table, Slice line) {
    Reader *reader = table->reader;
    Transition move = transition_split(reader, line);
    Marks marks = {0};
    if (move.form != FORM_NONE && move.reads.count > 0 &&
        symbol_named(reader, move.reads.items[0]) != NONE &&
        builder_resembles(table->builder, take_marks(move.from, &marks)) &&
        (move.form != FORM_BARE || builder_resembles(table->builder, move.right))) {
        reader_say(reader, LEVEL_ERROR, slice_span(line), "Write it in the table.",
                   "This move stands outside the table.");
    } else {
        note_title(reader, line);
    }
}

// The first `titles` lines of the body stand above the header.
static void fill_table(Table *table, const Slices *body, uint32_t titles) {
    parse_header(table, body->items[titles]);
    take_rare_marks(table->reader, &table->rows);
    for (uint32_t i = 0; i < table->rows.count; i++) {
        name_row(table, &table->rows.items[i]);
    }
    for (uint32_t i = 0; i < titles; i++) {
        pass_over_title(table, body->items[i]);
    }
    for (uint32_t i = 0; i < table->rows.count; i++) {
        if (table->rows.items[i].state != NONE) {
            parse_cells(table, &table->rows.items[i]);
        }
    }
}

void read_transposed_table(Builder *builder, const Slices *body, const Grid *grid) {
    Table table = {.reader = builder->reader, .builder = builder, .headings = grid->items[0]};
    uint32_t titles = body->count - 1 - table.headings.count;
    reader_say(table.reader, LEVEL_NOTE, slice_span(body->items[titles]), NULL,
               "The table was read with a column for each state and a row for each symbol.");
    for (uint32_t i = 1; i < grid->count; i++) {
        TableRow row = parse_row(&table, grid, i, NULL);
        row.text = grid->items[i].items[0];
        VEC_PUSH(table.reader->work, table.rows, row);
    }
    fill_table(&table, body, titles);
}

// table = title* header row+
void read_table(Builder *builder, const Slices *body, Header header) {
    Reader *reader = builder->reader;
    Table table = {.reader = reader, .builder = builder};
    const Slice *lines = body->items + header.line;
    uint32_t count = body->count - header.line;
    Slice top = lines[0];
    bool marked = scan_sign(&top, SIGN_START_MARK) || scan_sign(&top, SIGN_ACCEPT_MARK);
    if ((marked && header.symbols == 0 && !reader->gathering) || count < 2) {
        reader_say(reader, LEVEL_ERROR, slice_span(lines[0]),
                   "Write the symbols on the first line, then one row for each state.",
                   "A table needs a line of symbols above its rows.");
        return;
    }
    parse_rows(&table, lines, count, header.delimiter);
    uint32_t width = table.headings.count + (has_corner(&table) ? 0 : 1);
    if (header.delimiter == '\t' && rows_of_width(&table, width) < table.rows.count) {
        parse_rows(&table, lines, count, ' '); // the tabs only line the cells up
    }
    fill_table(&table, body, header.line);
}
