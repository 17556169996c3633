// Pushdown automata, typed or drawn.
#pragma once

#include "core/notation/jflap/drawing.h"
#include "core/notation/reader.h"

// Both take lines from pda_lines.
bool reads_as_pda(Reader *reader, const Lines *lines);
const Pda *read_pda(Reader *reader, const Lines *lines);

const Pda *read_drawn_pda(Reader *reader, const Drawing *drawing);
