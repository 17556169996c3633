// Pictures as inline SVG. They have classes for a stylesheet to colour, and no ids, so a page may
// hold any number.
#pragma once

#include "marker/report/diagram/placement.h"
#include "marker/report/diagram/run.h"

void svg_add_diagram(Work *work, Text *svg, const Diagram *diagram, const Placement *placement,
                     const RunMarks *marks);

// A whole SVG file, with a style of its own.
const char *svg_document(Work *work, const Diagram *diagram, const Placement *placement);

// The parse tree of a leftmost derivation. Adds nothing, and says so, if the tree is too big.
bool svg_add_tree(Work *work, Text *svg, const Alphabet *alphabet, const Grammar *grammar,
                  const Ids *rules);

// For the pictures themselves.
void svg_open(Work *work, Text *svg, const char *description, int width, int height);
void svg_add_text(Work *work, Text *svg, int x, int y, const char *text);
