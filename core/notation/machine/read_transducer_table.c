// A transducer's table, in two linear passes: the rows name the states, then the cells are read.
// One column of outputs gives those of the states; several give those of the moves to their left.
#include "core/notation/automaton/read_automaton.h"
#include "core/notation/machine/transducer_draft.h"
#include "core/notation/scan.h"

#define OUTPUT_COLUMN (EPSILON - 1)

typedef struct {
    Draft *draft;
    Ids columns; // a symbol, OUTPUT_COLUMN, or NONE under a heading that was refused
    uint32_t output_columns;
} Table;

// header = corner* (symbol | "output")+
static void parse_header(Table *table, const Slices *headings) {
    Reader *reader = table->draft->builder.reader;
    for (uint32_t i = 0; i < headings->count; i++) {
        Slice heading = headings->items[i];
        bool symbol = slice_symbol(reader, heading) != NONE;
        bool corner = !may_be_symbol(reader, heading) || slice_is(heading, SIGN_CORNER);
        if (!symbol && names_output(heading)) {
            table->output_columns++;
            VEC_PUSH(reader->work, table->columns, OUTPUT_COLUMN);
        } else if (symbol || !corner || table->columns.count > 0) {
            Symbol read = symbol_read(reader, heading);
            VEC_PUSH(reader->work, table->columns, read);
        }
    }
}

// row = mark* state mark* cell*
// Returns the state, or NONE after an error.
static uint32_t name_row(const Table *table, const Slices *cells, Slice line) {
    Builder *builder = &table->draft->builder;
    Marks marks = {0};
    Slice name = {0};
    uint32_t names = 0;
    for (uint32_t i = 0; i + table->columns.count < cells->count; i++) {
        Slice rest = take_marks(cells->items[i], &marks);
        if (slice_size(rest) > 0) {
            name = rest;
            names++;
        }
    }
    if (names != 1) {
        reader_say(builder->reader, LEVEL_ERROR, slice_span(line),
                   "Give the state's name, then one entry for each column. `-` is no move.",
                   "This row does not fit the table, which has %u column%s after the names.",
                   table->columns.count, plural(table->columns.count));
        return NONE;
    }
    uint32_t state = draft_state(table->draft, name);
    builder_mark(builder, state, marks);
    return state;
}

// cell = target ("/" output)? | "-" | nothing
static void parse_cell(Draft *draft, Edge edge, Slice cell, Slice beside) {
    Builder *builder = &draft->builder;
    Slice output = beside.line ? beside : take_target_output(draft, &cell);
    if (builder_targets(builder, cell).count == 0) {
        return;
    }
    Marks repeated = {0};
    edge.to = builder_resolve(builder, take_marks(cell, &repeated));
    if (edge.to == NONE) {
        reader_say(builder->reader, LEVEL_ERROR, edge.span,
                   "Name one state that has a row. Write `-` for no move.",
                   "The state `%s` has no row.", slice_shown(builder->reader->work, cell));
    } else {
        draft_move(draft, edge, output);
    }
}

static void parse_cells(const Table *table, uint32_t state, const Slice *cells) {
    const Ids *columns = &table->columns;
    bool paired = table->output_columns > 1;
    for (uint32_t i = 0; i < columns->count; i++) {
        if (columns->items[i] != OUTPUT_COLUMN) {
            bool beside =
                paired && i + 1 < columns->count && columns->items[i + 1] == OUTPUT_COLUMN;
            parse_cell(table->draft, (Edge){state, columns->items[i], NONE, slice_span(cells[i])},
                       cells[i], beside ? cells[i + 1] : (Slice){0});
        } else if (!paired) {
            draft_state_output(table->draft, state, cells[i]);
        }
    }
}

// table = title* header row+
void read_transducer_table(Draft *draft, const Slices *body, Header header) {
    Reader *reader = draft->builder.reader;
    for (uint32_t i = 0; i < header.line; i++) {
        note_title(reader, body->items[i]);
    }
    const Slice *lines = body->items + header.line;
    Grid grid = grid_split(reader, lines, body->count - header.line, header.delimiter);
    for (uint32_t i = 1; i < grid.count && header.delimiter == '\t'; i++) {
        if (grid.items[i].count != grid.items[0].count) {
            header.delimiter = ' '; // the tabs only line the cells up
            grid = grid_split(reader, lines, grid.count, ' ');
        }
    }
    Table table = {.draft = draft};
    parse_header(&table, &grid.items[0]);
    uint32_t *states = NEW_ARRAY(reader->work, uint32_t, grid.count);
    bool named = true;
    for (uint32_t i = 1; i < grid.count; i++) {
        states[i] = name_row(&table, &grid.items[i], lines[i]);
        named = named && states[i] != NONE;
    }
    for (uint32_t i = 1; i < grid.count && named; i++) {
        const Slices *cells = &grid.items[i];
        parse_cells(&table, states[i], cells->items + cells->count - table.columns.count);
    }
}
