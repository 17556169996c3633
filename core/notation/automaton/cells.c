// Splits the lines of plain, CSV, Markdown and LaTeX tables into cells, in linear time.
#include "core/notation/automaton/cells.h"

#include <string.h>

enum { MAX_WRAPPERS = 4, STEPS_PER_BYTE = 8 };

static bool unwrap(Slice *cell) {
    static const char *const wrappers[][2] = {
        {"\"", "\""}, {"`", "`"}, {"**", "**"}, {"__", "__"}, {"$", "$"}, {"\\textbf{", "}"},
    };
    for (size_t i = 0; i < COUNT_OF(wrappers); i++) {
        Slice inner = *cell;
        if (slice_drop_prefix(&inner, wrappers[i][0]) &&
            slice_drop_suffix(&inner, wrappers[i][1]) && slice_size(inner) > 0) {
            *cell = inner;
            return true;
        }
    }
    return false;
}

Slice cell_plain(Slice cell) {
    cell = slice_trim(cell);
    for (uint32_t i = 0; i < MAX_WRAPPERS && unwrap(&cell); i++) {
    }
    return cell;
}

bool is_table_furniture(Slice line) {
    static const char *const openings[] = {
        "sep=", "\"sep=", "\\begin{", "\\end{", "\\centering", "\\caption{", "\\label{",
        "┌",    "├",      "└",        "╔",      "╠",           "╚"};
    static const char *const rules[] = {
        "\\hline", "\\toprule", "\\midrule", "\\bottomrule", "\\[", "\\]", "$$", "─", "┼", "\"\""};
    for (size_t i = 0; i < COUNT_OF(openings); i++) {
        if (string_starts_with(slice_bytes(line), openings[i])) {
            return true;
        }
    }
    // A header may be `+ -`, so a drawn line needs a run.
    const char *drawing = strstr(slice_bytes(line), "--") || strstr(slice_bytes(line), "==") ||
                                  strstr(slice_bytes(line), ":-") ||
                                  strstr(slice_bytes(line), "|-|")
                              ? "|,; \t-=+:"
                              : "|,; \t";
    for (uint32_t before = NONE; line.at < line.end && line.at != before;) {
        before = line.at;
        line.at += strchr(drawing, slice_peek(line)) != NULL;
        for (size_t i = 0; i < COUNT_OF(rules); i++) {
            slice_drop_prefix(&line, rules[i]);
        }
    }
    return line.at >= line.end;
}

static Slice without_borders(Slice line, char delimiter) {
    if (delimiter == '&') {
        slice_drop_prefix(&line, "\\hline");
        while (slice_drop_suffix(&line, "\\hline") || slice_drop_suffix(&line, "\\\\")) {
        }
    }
    if (delimiter == '|' && slice_peek(line) == '|') {
        slice_drop_suffix(&line, "|");
    }
    return line;
}

// The offset of the delimiter that ends the cell at the front of `rest`, or else `rest.end`.
static uint32_t cell_end(Slice rest, char delimiter, bool header) {
    const char *text = rest.line->text;
    bool may_quote = slice_peek(rest) == '"' && !(header && delimiter == ' ');
    bool nests = !header && strchr(" ,;", delimiter);
    bool quoted = false;
    uint32_t depth = 0;
    uint32_t at = rest.at;
    for (; at < rest.end; at++) {
        char c = text[at];
        // Between blanks, `p, q` is one cell.
        bool ends = delimiter == ' '
                        ? is_blank(c) && (header || at == rest.at || text[at - 1] != ',')
                        : c == delimiter && (at == rest.at || text[at - 1] != '\\');
        if (ends && !quoted && depth == 0) {
            break;
        }
        quoted ^= may_quote && c == '"';
        depth += nests && strchr("{([", c);
        depth -= depth > 0 && strchr("})]", c);
    }
    return at;
}

static void add_empty_cells(Work *work, Slices *cells, Slice place, uint32_t count) {
    for (uint32_t i = 0; i < count; i++) {
        VEC_PUSH(work, *cells, (Slice){place.line, place.at, place.at});
    }
}

// Between blanks, a lone bar only rules off the names, and `Input a` is one heading.
static bool is_filler(const Reader *reader, Slice cell, bool header, bool inner) {
    if (slice_equals(cell, "|")) {
        return !header || !reader_has_symbol(reader, "|");
    }
    return header && inner && !reader->gathering && slice_equals(cell, "Input") &&
           !reader_has_symbol(reader, "Input") && !reader_has_symbol(reader, "input");
}

Slices split_cells(const Reader *reader, Slice line, char delimiter, bool header) {
    Work *work = reader->work;
    work_spend(work, (uint64_t)slice_size(line) * STEPS_PER_BYTE);
    Slices cells = {0};
    Slice rest = without_borders(line, delimiter);
    add_empty_cells(work, &cells, rest, delimiter == '\t' ? line.line->leading_tabs : 0);
    // In a header `""` is ε, but not in the corner of a file that quotes every cell.
    bool quoted_corner =
        string_starts_with(slice_bytes(rest), (char[]){'"', '"', delimiter, '"', 0});
    for (;; rest.at++) {
        while (slice_peek(rest) == ' ' || (delimiter != '\t' && slice_peek(rest) == '\t')) {
            rest.at++;
        }
        Slice cell = cell_plain(slice_take(&rest, cell_end(rest, delimiter, header) - rest.at));
        if ((!header || (quoted_corner && cells.count == 0)) && slice_equals(cell, "\"\"")) {
            cell.end = cell.at;
        }
        bool inner = cells.count > 0 && rest.at < rest.end;
        if (delimiter != ' ' || !is_filler(reader, cell, header, inner)) {
            VEC_PUSH(work, cells, cell);
        }
        if (rest.at == rest.end) {
            break;
        }
    }
    add_empty_cells(work, &cells, rest, delimiter == '\t' ? line.line->trailing_tabs : 0);
    return cells;
}

Grid grid_split(const Reader *reader, const Slice *lines, uint32_t count, char delimiter) {
    Grid grid = {0};
    for (uint32_t i = 0; i < count; i++) {
        Slices cells = split_cells(reader, lines[i], delimiter, i == 0);
        VEC_PUSH(reader->work, grid, cells);
    }
    return grid;
}
