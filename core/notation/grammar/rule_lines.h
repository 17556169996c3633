// Cuts the text of a grammar's lines into left sides and right sides.
#pragma once

#include "core/notation/grammar/read_grammar_lines.h"

typedef struct {
    Reader *reader;
    Outline outline;
    bool in_set;    // after `P = {`
    bool columns;   // the last line had rules side by side
    bool arrowless; // no line has an arrow, so `=` or `:` may stand for it
} Cutter;

static inline char last_byte(Slice slice) {
    return *(slice_size(slice) > 0 ? &slice.line->text[slice.end - 1] : "");
}

void parse_rules(Cutter *cutter, Slice rest);

// False if the text does not go on with the rule above it.
bool parse_continuation(Cutter *cutter, Slice rest);
