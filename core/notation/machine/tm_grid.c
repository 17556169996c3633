// The header is the first line of tape symbols that has a row of moves below it. Only the first few
// lines are tried, so the time is linear.
#include "core/notation/machine/tm_grid.h"

#include "core/notation/automaton/cells.h"
#include "core/notation/machine/tm_cells.h"
#include "core/notation/scan.h"

// name = mark* state mark*, in cells of their own or not
// Takes it off the front of the cells.
static Slice take_row_name(Slices *cells, Marks *marks) {
    Slice name = {0};
    for (; cells->count > 0; cells->items++, cells->count--) {
        Marks own = {0};
        Slice bare = take_marks(cells->items[0], &own);
        if (slice_size(name) > 0 && (slice_size(bare) > 0 || (!own.start && !own.accepting))) {
            break;
        }
        name = slice_size(bare) > 0 ? bare : name;
        *marks = (Marks){marks->start || own.start, marks->accepting || own.accepting};
    }
    return name;
}

// row = name (targets | "accept" | "reject" | "-" | nothing)*
// A state without moves needs no cells, and a line of CSV none after its last move.
bool tm_grid_row(const Reader *reader, const TmGrid *grid, Slice line, Declarations *declarations,
                 WrittenTmMoves *moves) {
    Slices cells = split_cells(reader, line, grid->delimiter, false);
    Marks marks = {0};
    Slice name = take_row_name(&cells, &marks);
    if (!name.line || split_outside_brackets(reader->work, name, ", \t").count != 1 ||
        cells.count > grid->symbols.count ||
        (cells.count > 0 && cells.count < grid->symbols.count &&
         !is_one_of(grid->delimiter, ",;"))) {
        return false;
    }
    for (uint32_t i = 0; i < cells.count; i++) {
        Slice cell = cells.items[i];
        WrittenTmMove move = {cell, name, .width = 1, .read = {grid->symbols.items[i]}};
        bool accepts = slice_equals_in_any_case(cell, "accept");
        if (accepts || slice_equals_in_any_case(cell, "reject")) {
            move.to = cell;
            move.write[0] = move.read[0];
            VEC_PUSH(reader->work, *moves, move);
            if (accepts) {
                VEC_PUSH(reader->work, declarations->accept, cell);
            }
        } else if (slice_size(cell) > 0 && !slice_is(cell, SIGN_NO_MOVE) &&
                   !slice_is(cell, SIGN_EMPTY_SET) && !tm_cell_moves(reader, cell, move, moves)) {
            return false;
        }
    }
    if (marks.start) {
        VEC_PUSH(reader->work, declarations->start, name);
    }
    if (marks.accepting) {
        VEC_PUSH(reader->work, declarations->accept, name);
    }
    return true;
}

// Whether the headings are tape symbols. A cell such as `{P, Q, R}` may be an automaton's, so a
// blank must be among them unless a Turing machine was asked for.
static bool are_tape_symbols(Reader *reader, const Slices *headings) {
    enum { LONGEST_MARK = 2 };
    bool sure = reader->options->expected == KIND_BIT(MODEL_TM);
    for (uint32_t i = 0; i < headings->count; i++) {
        Slice heading = headings->items[i];
        bool blank = is_blank_cell(&(CellNames){reader, .blank = "B"}, heading);
        bool mark = utf8_length(slice_bytes(heading), slice_size(heading)) <= LONGEST_MARK &&
                    !slice_is(heading, SIGN_CORNER);
        if (slice_size(heading) == 0 || !(blank || mark || slice_symbol(reader, heading) != NONE)) {
            return false;
        }
        sure |= blank;
    }
    return sure;
}

// header = corner? symbol+, as many as the row has cells
static bool parse_header(Reader *reader, Slice line, Slice row, TmGrid *grid) {
    Slices cells = split_cells(reader, row, grid->delimiter, false);
    take_row_name(&cells, &(Marks){0});
    Slices headings = split_cells(reader, line, grid->delimiter, true);
    uint32_t corners = 0;
    for (; headings.count > cells.count; headings.items++, headings.count--) {
        corners += slice_size(headings.items[0]) > 0;
    }
    grid->symbols = headings;
    WrittenTmMoves moves = {0};
    return corners <= 1 && are_tape_symbols(reader, &headings) &&
           tm_grid_row(reader, grid, row, &(Declarations){0}, &moves) && moves.count > 0;
}

TmGrid tm_grid_find(Reader *reader, const Slices *lines) {
    for (uint32_t i = 0; i + 1 < lines->count && i <= MAX_LINES_ABOVE_HEADER; i++) {
        for (const char *delimiter = "|&\t;, "; *delimiter; delimiter++) {
            TmGrid grid = {i, *delimiter};
            if ((slice_has(lines->items[i + 1], *delimiter) || *delimiter == ' ') &&
                parse_header(reader, lines->items[i], lines->items[i + 1], &grid)) {
                return grid;
            }
        }
    }
    return (TmGrid){NONE};
}
