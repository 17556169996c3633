// Models in the formats of other programs. None of these needs Graphviz.
#pragma once

#include "core/convert/convert.h"
#include "core/notation/diagram.h"

// In the notation of answers. NULL after a refusal.
const char *export_text(Conversion *conversion, const Model *model);

// A file for JFLAP 7. NULL after a refusal.
const char *export_jflap(Conversion *conversion, const Model *model);

// A picture for TikZ's automata library.
const char *export_tikz(Work *work, const Diagram *diagram);

// The working, with `opener` before each line.
const char *working_as_comments(const Conversion *conversion, const char *opener);

// A way to open a comment that the alphabet leaves free, or NULL.
const char *comment_opener(const Alphabet *alphabet);

typedef struct {
    uint32_t column; // the distance from the start
    uint32_t row;    // in half rows from the top, since each column is centred
} GridPlace;

// By node.
const GridPlace *diagram_grid(Work *work, const Diagram *diagram);
