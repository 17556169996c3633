// A header says in which order the cells of the rows below it are written out again. Only the first
// few lines are tried, so the time is linear in the size of the table.
#include "core/notation/automaton/declarations.h"
#include "core/notation/automaton/header.h"
#include "core/notation/jflap/drawing_read.h"
#include "core/notation/machine/machine_lines.h"
#include "core/notation/words.h"

enum { LINES_TRIED = 16, MOST_COLUMNS = 256 };

typedef enum {
    ROLE_FROM,
    ROLE_READ,
    ROLE_POP,
    ROLE_TO,
    ROLE_WRITE,
    ROLE_SHIFT,
    ROLE_REMARK,
    ROLE_NONE
} Role;

typedef struct {
    char delimiter;
    uint32_t arrow;   // in a list of moves, how many cells stand before the arrow; in a grid, 0
    uint32_t remarks; // their column + 1, or 0
    bool moore;       // a move is written `p/x, a -> q`
    Ids order;        // the columns to write
    Slice state;      // of the last move, for a row that leaves it out
    Slices headings;  // of a grid, in that order
} Layout;

static Role role_of(Slice heading) {
    static const char *const names[ROLE_NONE][14] = {
        [ROLE_FROM] = {"state", "states", "from", "from state", "current state", "present state",
                       "current", "old state", "source"},
        [ROLE_READ] = {"input", "read", "reads", "symbol", "input symbol", "symbol read",
                       "read symbol", "current symbol", "tape symbol", "in"},
        [ROLE_POP] = {"pop", "pops", "popped", "top", "stack top", "top of stack", "stack",
                      "stack symbol"},
        [ROLE_TO] = {"next", "to", "to state", "next state", "new state", "target", "result"},
        [ROLE_WRITE] = {"write", "writes", "symbol written", "write symbol", "new symbol", "push",
                        "pushes", "pushed", "output", "out"},
        [ROLE_SHIFT] = {"move", "direction", "dir", "movement", "head", "head move"},
        [ROLE_REMARK] = {"comment", "comments", "note", "notes", "remark", "description",
                         "explanation"},
    };
    unsigned role = 0;
    while (role < ROLE_NONE && !slice_is_among(heading, names[role])) {
        role++;
    }
    return (Role)role;
}

// header = role+, each at most once
static bool lay_out_list(const Reader *reader, const Slices *headings, Layout *layout) {
    uint32_t columns[ROLE_NONE + 1] = {0}; // the column + 1
    for (uint32_t i = 0; i < headings->count; i++) {
        Role role = role_of(headings->items[i]);
        if (slice_size(headings->items[i]) > 0 && (role == ROLE_NONE || columns[role])) {
            return false;
        }
        columns[role] = i + 1;
    }
    if (!columns[ROLE_FROM] || !columns[ROLE_READ] || !columns[ROLE_TO] ||
        !(columns[ROLE_WRITE] || columns[ROLE_POP])) {
        return false;
    }
    static const Role orders[2][ROLE_REMARK] = {
        {ROLE_FROM, ROLE_READ, ROLE_POP, ROLE_TO, ROLE_WRITE, ROLE_SHIFT},
        {ROLE_FROM, ROLE_WRITE, ROLE_READ, ROLE_POP, ROLE_TO, ROLE_SHIFT},
    };
    layout->remarks = columns[ROLE_REMARK];
    layout->moore = reader->options->expected == KIND_BIT(MODEL_MOORE);
    for (unsigned i = 0; i < ROLE_REMARK; i++) {
        Role role = orders[layout->moore][i];
        layout->arrow = role == ROLE_TO ? layout->order.count : layout->arrow;
        if (columns[role]) {
            VEC_PUSH(reader->work, layout->order, columns[role] - 1);
        }
    }
    return true;
}

// heading = word ("on" | "for")? "("? symbol ")"?
// Returns the symbol, or no line if the heading does not start with one of the words.
static Slice symbol_after(const Reader *reader, Slice heading, const char *const *words) {
    bool worded = slice_drop_word(&heading, words);
    slice_drop_word(&heading, (const char *const[]){"on", "for", NULL});
    if (slice_size(heading) > 2 && slice_drop_prefix(&heading, "(")) {
        slice_drop_suffix(&heading, ")");
    }
    return worded && symbol_named(reader, heading) != NONE ? heading : (Slice){0};
}

// The symbol whose outputs the column holds, or NONE. A transducer may also name it a second time.
static Symbol outputs_of(const Reader *reader, const Slices *headings, uint32_t column) {
    Slice heading = headings->items[column];
    Slice named = symbol_after(reader, heading, (const char *const[]){"output", NULL});
    if (named.line) {
        return symbol_named(reader, named);
    }
    work_spend(reader->work, 100 * ((uint64_t)column + 1));
    Symbol symbol = slice_symbol(reader, heading);
    for (uint32_t i = 0; i < column && reader->options->expected & TRANSDUCER_KINDS; i++) {
        if (slice_symbol(reader, headings->items[i]) == symbol) {
            return symbol;
        }
    }
    return NONE;
}

static void add_column(Work *work, Layout *layout, uint32_t column, Slice heading) {
    VEC_PUSH(work, layout->order, column);
    VEC_PUSH(work, layout->headings, heading);
}

// Adds the column, and then that of its outputs. Returns whether it is a symbol's.
static bool add_columns(const Reader *reader, const Slices *headings, const Symbol *outputs,
                        uint32_t column, Layout *layout) {
    Slice heading = headings->items[column];
    Slice named = symbol_after(reader, heading, (const char *const[]){"next state", "next", NULL});
    heading = named.line ? named : heading;
    add_column(reader->work, layout, column, heading);
    Symbol symbol = slice_size(heading) > 0 ? symbol_named(reader, heading) : NONE;
    for (uint32_t i = 0; i < headings->count && symbol != NONE; i++) {
        if (outputs[i] == symbol) {
            add_column(reader->work, layout, i,
                       drawn_slice(reader->work, "output", heading.line->number));
        }
    }
    return symbol != NONE;
}

// False unless the headings name every symbol, and are out of order.
static bool lay_out_grid(const Reader *reader, Slices headings, Layout *layout) {
    bool changed = false;
    for (; headings.count > 0 && slice_size(headings.items[headings.count - 1]) == 0;
         headings.count--) {
        changed = layout->delimiter != '\t';
    }
    uint32_t blanks = 0; // the corner, or a column of marks
    for (; blanks < headings.count && slice_size(headings.items[blanks]) == 0; blanks++) {
        add_column(reader->work, layout, blanks, headings.items[blanks]);
    }
    uint32_t states = blanks;
    while (states < headings.count && role_of(headings.items[states]) != ROLE_FROM) {
        states++;
    }
    if (states < headings.count) {
        add_column(reader->work, layout, states, headings.items[states]);
        changed |= states > blanks;
    }
    Symbol *outputs = NEW_ARRAY(reader->work, Symbol, headings.count + 1);
    for (uint32_t i = 0; i < headings.count; i++) {
        outputs[i] = outputs_of(reader, &headings, i);
        changed |= outputs[i] != NONE;
    }
    uint32_t symbols = 0;
    for (uint32_t i = blanks; i < headings.count; i++) {
        symbols +=
            i != states && outputs[i] == NONE && add_columns(reader, &headings, outputs, i, layout);
    }
    return changed && symbols >= reader->alphabet->count && symbols > 0 &&
           layout->order.count == headings.count;
}

static void append(Work *work, Text *text, Ids *columns, const char *glue, Slice cell) {
    uint32_t before = text->count;
    text_add(work, text, glue);
    for (; before < text->count; before++) {
        VEC_PUSH(work, *columns, cell.line->columns[cell.at]);
    }
    text_add_bytes(work, text, slice_bytes(cell), slice_size(cell));
    for (; cell.at < cell.end; cell.at++) {
        VEC_PUSH(work, *columns, cell.line->columns[cell.at]);
    }
}

// A move as `p, a -> q, x`, or a row as `| p | q/x |`.
static Line joined(Work *work, const Layout *layout, const Slices *cells, const Line *line) {
    Text text = {0};
    Ids columns = {0};
    for (uint32_t i = 0; i < cells->count; i++) {
        const char *glue = i == layout->arrow ? " -> " : ", ";
        glue = layout->moore && i == 1 ? "/" : glue;
        glue = layout->arrow ? glue : " | ";
        const char *first = layout->arrow ? "" : "| ";
        append(work, &text, &columns, i ? glue : first, cells->items[i]);
        if (layout->arrow && slice_size(cells->items[i]) == 0 && i > 0 && i != layout->arrow) {
            append(work, &text, &columns, "ε", cells->items[i]);
        }
    }
    append(work, &text, &columns, layout->arrow ? "" : " |", (Slice){line, line->size, line->size});
    VEC_PUSH(work, columns, line->columns[line->size]);
    return (Line){text_string(&text), columns.items, text.count, line->number};
}

// A line that is no row, or has cells under no heading, is left for the reader to judge.
static Line row_in_order(const Reader *reader, Layout *layout, const Line *line) {
    Slice whole = line_slice(line);
    Slice value;
    if (!slice_has(whole, layout->delimiter) || is_table_furniture(whole) ||
        declaration_key(whole, &value) != SIGN_UNKNOWN) {
        return *line;
    }
    Slices cells = split_cells(reader, whole, layout->delimiter, false);
    Slices ordered = {0};
    uint32_t filled = 0;
    for (uint32_t i = 0; i < cells.count; i++) {
        filled += slice_size(cells.items[i]) > 0 && i + 1 != layout->remarks;
    }
    for (uint32_t i = 0; i < layout->order.count; i++) {
        uint32_t column = layout->order.items[i];
        if (column >= cells.count && layout->arrow) {
            return *line;
        }
        Slice cell = column < cells.count ? cells.items[column] : (Slice){line, 0, 0};
        filled -= slice_size(cell) > 0;
        if (layout->arrow && i == 0) {
            cell = layout->state =
                slice_size(cell) == 0 && layout->state.line ? layout->state : cell;
        }
        VEC_PUSH(reader->work, ordered, cell);
    }
    return filled > 0 ? *line : joined(reader->work, layout, &ordered, line);
}

static bool find_layout(const Reader *reader, const Line *line, Layout *layout) {
    for (const char *delimiter = "|&\t;, "; *delimiter; delimiter++) {
        if (!slice_has(line_slice(line), *delimiter)) {
            continue;
        }
        Slices headings = *delimiter == ' '
                              ? split_outside_brackets(reader->work, line_slice(line), " ")
                              : split_cells(reader, line_slice(line), *delimiter, true);
        *layout = (Layout){*delimiter};
        if (headings.count > MOST_COLUMNS) {
            return false;
        }
        work_spend(reader->work, 200 * (uint64_t)headings.count);
        if (lay_out_list(reader, &headings, layout) ||
            (*delimiter != ' ' && slice_has(line_slice(line + 1), *delimiter) &&
             !reader_has_symbol(reader, "|") && lay_out_grid(reader, headings, layout))) {
            return true;
        }
    }
    return false;
}

// The place of a header that asks for another order, or NONE. It stands above every row and move.
static uint32_t find_header(const Reader *reader, const Lines *lines, Layout *layout) {
    for (uint32_t i = 0; i + 1 < lines->count && i < LINES_TRIED; i++) {
        Slice line = line_slice(&lines->items[i]);
        Slice before;
        Slice after;
        if (declaration_key(line, &after) != SIGN_UNKNOWN || slice_has(line, ':')) {
            continue;
        }
        if (slice_split(reader->work, line, SIGN_ARROW, &before, &after)) {
            return NONE;
        }
        if (find_layout(reader, line.line, layout)) {
            return i;
        }
    }
    return NONE;
}

Lines tables_in_order(const Reader *reader, const Lines *lines) {
    Layout layout = {0};
    uint32_t header = find_header(reader, lines, &layout);
    if (header == NONE) {
        return *lines;
    }
    Lines ordered = {0};
    for (uint32_t i = 0; i < lines->count; i++) {
        const Line *line = &lines->items[i];
        if (i != header) {
            VEC_PUSH(reader->work, ordered,
                     i < header ? *line : row_in_order(reader, &layout, line));
        } else if (!layout.arrow) {
            VEC_PUSH(reader->work, ordered, joined(reader->work, &layout, &layout.headings, line));
        }
    }
    return ordered;
}
