// Finds the labelled values of a pumping argument, as in `Let w = a^p b^p, and i = 2`.
#pragma once

#include "core/notation/reader.h"

// `k` and `n` have many uses, so they stand for the pump only if nothing else does.
typedef enum { PART_OTHER, PART_WORD, PART_PUMP, PART_PERHAPS_PUMP } Part;

typedef struct {
    Part part;
    Slice name; // `word`, `pump`, or a single letter
    Slice value;
} Labelled;

typedef VEC(Labelled) Labelleds;

// In order. A line without one is passed over, with a note.
Labelleds find_labelled(Reader *reader, const Lines *lines);

// Without the markup around it, and the punctuation or the `and` after it.
Slice bare_value(const Reader *reader, Slice text);

// Cuts off what explains a value, as in `a^p b^p ∈ L` or `2 (pump up)`. False if there is nothing.
bool cut_explanation(Reader *reader, Slice *value);
