// The names of the symbols in a machine's stores.
#pragma once

#include "core/notation/automaton/builder.h"

typedef struct {
    Reader *reader;
    Interner names;    // by Glyph
    const char *blank; // a further name of the blank, or NULL
    bool any_case;     // the input symbols may be in the other letter case
} CellNames;

CellNames cell_names_new(Reader *reader);
bool is_blank_cell(const CellNames *cells, Slice name);
Symbol input_named(const CellNames *cells, Slice name); // or NONE
Glyph cell_named(CellNames *cells, Slice name);

// Completes the machine. With `guess_input`, a reader that is learning the alphabet is told the
// symbols that do not look like the machine's own marks.
const Tm *tm_finish(CellNames *cells, const Nfa *states, Tm *tm, bool guess_input);
