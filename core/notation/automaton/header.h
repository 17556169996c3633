// Finds the line of symbols in a table, and with it the table's delimiter.
#pragma once

#include "core/notation/automaton/cells.h"

typedef struct {
    uint32_t line; // the lines above it are titles
    char delimiter;
    uint32_t symbols; // how many different ones it names
    uint32_t others;  // how many headings are no symbols
    bool usual_corner;
    bool narrow;  // with no alphabet yet, it was told by being one cell short of the rows
    bool repeats; // a symbol, as a row may
} Header;

// Takes at least one line.
Header header_find(const Reader *reader, const Slices *lines);

// The symbol that a heading or label names, in any letter case that leaves no doubt; or EPSILON,
// or NONE. symbol_read also says where it changed the case, and reports what is no symbol.
Symbol symbol_named(const Reader *reader, Slice name);
Symbol symbol_read(Reader *reader, Slice name);

// As symbol_named; but while the alphabet is being learnt, any one character may be a symbol.
bool may_be_symbol(const Reader *reader, Slice name);
