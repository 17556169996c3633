// Lines as a grid of cells, for the table of any machine. Nothing here knows what a cell means.
#pragma once

#include "core/notation/reader.h"

enum { MAX_LINES_ABOVE_HEADER = 8 };

typedef VEC(Slices) Grid;

// Takes off blanks, and any quotes, backticks, `**`, `$` or `\textbf{}` around the whole.
Slice cell_plain(Slice cell);

// Whether the line only draws or separates: `|---|`, `\hline`, `,,`, `sep=;`.
bool is_table_furniture(Slice line);

// Splits at `delimiter` outside quotes and brackets, and keeps empty cells. A space stands for any
// run of blanks. A header may hold brackets and quotes as symbols, so they do not group there.
Slices split_cells(const Reader *reader, Slice line, char delimiter, bool header);

// The first line is the header.
Grid grid_split(const Reader *reader, const Slice *lines, uint32_t count, char delimiter);
