// Where the parts of a diagram stand, in whole pixels from the top left.
#pragma once

#include "core/notation/diagram.h"

// Text is set in a monospaced font, in cells of this size.
enum { CELL_WIDTH = 8, CELL_HEIGHT = 16, NODE_HEIGHT = 42 };

// Past these sizes nobody can follow a picture, and Graphviz is slow.
enum { MOST_NODES = 24, MOST_ARROWS = 60, MOST_LABEL_CELLS = 40, MOST_LABEL_LINES = 16 };

// Points that a route may have.
enum { MOST_BENDS = 121 };

typedef struct {
    int16_t x;
    int16_t y;
} Spot;

typedef struct {
    Spot label; // its centre
    Spot tip;   // of the arrowhead, which begins where the curve ends
    uint32_t count;
    Spot curve[MOST_BENDS]; // cubic Bézier pieces: a point, and then three for each piece
} Route;

typedef struct {
    Spot size;
    Spot nodes[MOST_NODES];
    uint32_t route_count;
    Route routes[]; // the diagram's arrows, and then one into each start node
} Placement;

// NULL if the diagram is too big, or the build has no Graphviz. For any thread; the result lasts as
// long as `work`, and does not depend on earlier calls.
const Placement *diagram_place(Work *work, const Diagram *diagram);

uint32_t node_width(const State *node);
uint32_t text_cells(const char *text);
