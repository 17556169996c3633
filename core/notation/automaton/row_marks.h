// The rows of a transition table, and the marks that only they may wear.
#pragma once

#include "core/notation/automaton/builder.h"

typedef struct {
    Slice text;
    Slices cells; // the name, then the targets
    Marks marks;
    uint32_t state; // NONE if the row has no name
} TableRow;

typedef VEC(TableRow) TableRows;

// Arrows that leave a state count only before its name: after the cells they point to a remark.
Slice take_leaving_arrow(Slice cell, Marks *marks);

// A row of more than `width` cells may begin or end with a word such as `start` or `<- final`.
void take_role_words(TableRow *row, uint32_t width);

// `(q)` and `+q` are marked only if the cells call that state `q`, and never by the longer name.
void take_rare_marks(Reader *reader, TableRows *rows);
