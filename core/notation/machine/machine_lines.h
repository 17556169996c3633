// Brings the lines of a machine into the few layouts that its readers know.
#pragma once

#include "core/notation/reader.h"

// One equation on each line, without bullets or LaTeX's alignment, and then as `tables_in_order`.
// Each byte keeps its column.
Lines machine_lines(const Reader *reader, const Lines *lines);

// A table with a row for each move becomes a list, whatever the order of its columns. A grid gets
// its column of states first, each output after its symbol, and no empty columns at the end.
Lines tables_in_order(const Reader *reader, const Lines *lines);
