// Transition tables, in two linear passes: the rows name the states, then the cells are looked up.
#include <string.h>

#include "core/notation/builder.h"
#include "core/notation/scan.h"

typedef struct {
    Slice text;
    Slices cells; // the name, then the targets
    bool start;
    bool accepting;
    uint32_t state; // NONE if the row has no name
} Row;

typedef struct {
    Reader *reader;
    Builder builder;
    Ids columns; // a symbol, EPSILON, or NONE under a heading that was refused
    VEC(Row) rows;
} Table;

// row = ("->" | "*")* name cell*
static Row parse_row(Work *work, const Line *line) {
    Row row = {.text = line_slice(line), .state = NONE};
    for (Slice rest = row.text;;) {
        if (scan_sign(&rest, SIGN_START_MARK)) {
            row.start = true;
        } else if (scan_sign(&rest, SIGN_ACCEPT_MARK)) {
            row.accepting = true;
        } else {
            row.cells = split_outside_brackets(work, rest, " \t");
            return row;
        }
    }
}

// Headings are split at every blank, since a bracket may be a symbol.
static Slices split_headings(Work *work, const Line *line) {
    Slices headings = {0};
    Slice rest = line_slice(line);
    do {
        Slice heading = slice_take(&rest, (uint32_t)strcspn(slice_bytes(rest), " \t"));
        VEC_PUSH(work, headings, heading);
        slice_skip_blanks(&rest);
    } while (slice_size(rest) > 0);
    return headings;
}

// heading = symbol | "ε"
static Token parse_heading(const Reader *reader, Slice heading) {
    static const Syntax syntax = {SIGN_BIT(SIGN_EPSILON) | SIGN_BIT(SIGN_EPSILON_COLUMN), ""};
    Slice rest = heading;
    Token token = scan_token(reader, &syntax, &rest);
    if (slice_size(rest) > 0) {
        return (Token){SIGN_UNKNOWN, NONE, heading};
    }
    if (token.sign == SIGN_EPSILON || token.sign == SIGN_EPSILON_COLUMN) {
        token.symbol = EPSILON;
    }
    return token;
}

// The first heading stands over the names if it is no symbol and the rows leave it no column.
static bool has_corner(const Table *table, const Slices *headings) {
    uint32_t with = 0;
    uint32_t without = 0;
    for (uint32_t i = 0; i < table->rows.count; i++) {
        with += table->rows.items[i].cells.count == headings->count;
        without += table->rows.items[i].cells.count == headings->count + 1;
    }
    return with >= without && parse_heading(table->reader, headings->items[0]).symbol == NONE;
}

// header = corner? heading*
static void parse_header(Table *table, const Line *line) {
    Reader *reader = table->reader;
    Slices headings = split_headings(reader->work, line);
    uint32_t count = reader->alphabet->count;
    bool *seen = NEW_ARRAY(reader->work, bool, count + 1);
    for (uint32_t i = has_corner(table, &headings) ? 1 : 0; i < headings.count; i++) {
        Token token = parse_heading(reader, headings.items[i]);
        VEC_PUSH(reader->work, table->columns, token.symbol);
        if (token.symbol == NONE) {
            reader_unknown_symbol(reader, token.text);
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
            reader_say(reader, LEVEL_NOTE, slice_span(line_slice(line)), NULL,
                       "The table has no column for `%s`, so no state has a move on it.",
                       reader->alphabet->names[symbol]);
        }
    }
}

static void name_row(Table *table, Row *row) {
    Reader *reader = table->reader;
    if (row->cells.count == 0 || slice_is(row->cells.items[0], SIGN_NO_MOVE)) {
        reader_say(reader, LEVEL_ERROR, slice_span(row->text),
                   "Begin the row with the state's name, as in `->q0 q1 q0`.",
                   "This row names no state.");
        return;
    }
    Slice name = row->cells.items[0];
    uint32_t known = table->builder.nfa->states.count;
    row->state = builder_state(&table->builder, name);
    State *state = &table->builder.nfa->states.items[row->state];
    if (row->state < known) {
        reader_say(reader, LEVEL_ERROR, slice_span(name),
                   "Keep one row for each state. Write several targets as `{p,q}`.",
                   "`%s` already has a row, on line %u.", slice_shown(reader->work, name),
                   state->span.line);
    }
    state->start = row->start;
    state->accepting = row->accepting;
}

static void add_move(Table *table, Edge edge, Slice target) {
    Reader *reader = table->reader;
    edge.to = builder_find(&table->builder, target);
    if (edge.to == NONE) {
        reader_say(reader, LEVEL_ERROR, slice_span(target),
                   "Check the spelling, or add a row for it. Write `-` for no move.",
                   "The state `%s` has no row.", slice_shown(reader->work, target));
    } else if (edge.symbol != NONE) {
        nfa_add_edge(reader->work, table->builder.nfa, edge);
    }
}

// cell = name | set | name ("," name)+ | "-" | "∅"
static void parse_cell(Table *table, uint32_t from, Symbol symbol, Slice cell) {
    Work *work = table->reader->work;
    Edge edge = {from, symbol, builder_find(&table->builder, cell), slice_span(cell)};
    if (edge.to != NONE) {
        add_move(table, edge, cell);
    } else if (!slice_is(cell, SIGN_NO_MOVE) && !slice_is(cell, SIGN_EMPTY_SET)) {
        Slices targets =
            slice_is_set(cell) ? set_members(work, cell) : split_outside_brackets(work, cell, ",");
        if (targets.count == 0 && !slice_is_set(cell)) {
            add_move(table, edge, cell);
        }
        for (uint32_t i = 0; i < targets.count; i++) {
            add_move(table, edge, targets.items[i]);
        }
    }
}

static void parse_cells(Table *table, const Row *row) {
    Reader *reader = table->reader;
    uint32_t count = row->cells.count - 1;
    uint32_t wanted = table->columns.count;
    Slice last = row->cells.items[count];
    if (slice_peek(last) == '{' && !memchr(slice_bytes(last), '}', slice_size(last))) {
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

// table = header row+
const Nfa *read_table(Reader *reader, const Lines *lines) {
    Table table = {.reader = reader, .builder = builder_new(reader)};
    const Line *header = &lines->items[0];
    Row first = parse_row(reader->work, header);
    bool marked =
        (first.start || first.accepting) && !reader->gathering &&
        parse_heading(reader, split_headings(reader->work, header).items[0]).symbol == NONE;
    if (marked || lines->count < 2) {
        reader_say(reader, LEVEL_ERROR, slice_span(first.text),
                   "Write the symbols on the first line, then one row for each state.",
                   "A table needs a line of symbols above its rows.");
        return NULL;
    }
    for (uint32_t i = 1; i < lines->count; i++) {
        Row row = parse_row(reader->work, &lines->items[i]);
        VEC_PUSH(reader->work, table.rows, row);
    }
    parse_header(&table, header);
    for (uint32_t i = 0; i < table.rows.count; i++) {
        name_row(&table, &table.rows.items[i]);
    }
    for (uint32_t i = 0; i < table.rows.count; i++) {
        if (table.rows.items[i].state != NONE) {
            parse_cells(&table, &table.rows.items[i]);
        }
    }
    return builder_finish(&table.builder, slice_span(table.rows.items[0].text));
}
