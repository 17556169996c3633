// All that calls Graphviz.
#pragma once

#include "marker/report/diagram/placement.h"

typedef struct {
    const char *dot;     // the diagram's nodes come first, and each edge's `id` is its route
    uint32_t node_count; // of the diagram
    uint32_t route_count;
} Shape;

// Fills in a zeroed placement. False if the build has no Graphviz, or Graphviz finds no layout.
bool graphviz_place(const Shape *shape, Placement *placement);
