// Graphviz is given only a diagram's shape: numbered nodes, and an empty box for each label. So it
// sees nothing that a student wrote, measures no font, and one layout serves every machine of that
// shape. Layouts are kept, by the shape's text, in a table in which a newcomer takes the slot.
#include "marker/report/diagram/placement.h"

#include <pthread.h>
#include <stdlib.h>
#include <string.h>

#include "core/base/hash.h"
#include "marker/report/diagram/graphviz.h"
#include "marker/report/terminal.h"

enum { SLOT_COUNT = 2048 };

typedef struct {
    char *shape;
    Placement *placement;
} Slot;

// NOLINTBEGIN(cppcoreguidelines-avoid-non-const-global-variables): all threads share the layouts
static Slot slots[SLOT_COUNT];
static pthread_mutex_t slots_lock = PTHREAD_MUTEX_INITIALIZER;
// NOLINTEND(cppcoreguidelines-avoid-non-const-global-variables)

uint32_t text_cells(const char *text) {
    return display_width(text, strlen(text));
}

uint32_t node_width(const State *node) {
    uint32_t cells = text_cells(node->name);
    return cells <= 3 ? NODE_HEIGHT : (cells + cells % 2 + 3) * CELL_WIDTH;
}

static uint32_t label_cells(const Arrow *arrow) {
    uint32_t most = 0;
    for (uint32_t i = 0; i < arrow->lines.count; i++) {
        uint32_t cells = text_cells(arrow->lines.items[i]);
        most = cells > most ? cells : most;
    }
    return most;
}

static bool is_small(const Diagram *diagram) {
    bool small = diagram->nodes.count <= MOST_NODES && diagram->arrows.count <= MOST_ARROWS;
    for (uint32_t n = 0; small && n < diagram->nodes.count; n++) {
        small = text_cells(diagram->nodes.items[n].name) <= MOST_LABEL_CELLS;
    }
    for (uint32_t a = 0; small && a < diagram->arrows.count; a++) {
        const Arrow *arrow = &diagram->arrows.items[a];
        small = arrow->lines.count <= MOST_LABEL_LINES && label_cells(arrow) <= MOST_LABEL_CELLS;
    }
    return small;
}

static Shape shape_of(Work *work, const Diagram *diagram) {
    enum { POINTS_AN_INCH = 72 };
    Text dot = {0};
    text_add(work, &dot,
             "digraph{rankdir=LR nodesep=.3 ranksep=.42 edge[arrowsize=.9]"
             "node[label=\"\" fixedsize=true width=.01 height=.01]");
    for (uint32_t n = 0; n < diagram->nodes.count; n++) {
        uint32_t width = node_width(&diagram->nodes.items[n]) * 1000 / POINTS_AN_INCH;
        text_addf(work, &dot, "%u[width=%u.%03u height=.%u]", n, width / 1000, width % 1000,
                  NODE_HEIGHT * 1000 / POINTS_AN_INCH);
    }
    uint32_t routes = 0;
    for (; routes < diagram->arrows.count; routes++) {
        const Arrow *arrow = &diagram->arrows.items[routes];
        text_addf(work, &dot,
                  "%u->%u[id=%u label=<<table border=\"0\" width=\"%u\" height=\"%u\">"
                  "<tr><td></td></tr></table>>]",
                  arrow->from, arrow->to, routes, (label_cells(arrow) + 1) * CELL_WIDTH,
                  arrow->lines.count * CELL_HEIGHT + 2);
    }
    for (uint32_t n = 0; n < diagram->nodes.count; n++) {
        if (diagram->nodes.items[n].start) {
            text_addf(work, &dot, "start%u->%u[id=%u weight=9]", n, n, routes++);
        }
    }
    text_add(work, &dot, "}");
    return (Shape){text_string(&dot), diagram->nodes.count, routes};
}

static bool recall(const Slot *slot, const char *shape, Placement *placement, size_t size) {
    pthread_mutex_lock(&slots_lock);
    bool known = slot->shape && string_equal(slot->shape, shape);
    if (known) {
        memcpy(placement, slot->placement, size);
    }
    pthread_mutex_unlock(&slots_lock);
    return known;
}

static void remember(Slot *slot, const char *shape, const Placement *placement, size_t size) {
    Slot spare = {strdup(shape), malloc(size)};
    if (spare.shape && spare.placement) {
        memcpy(spare.placement, placement, size);
        pthread_mutex_lock(&slots_lock);
        Slot old = *slot;
        *slot = spare;
        pthread_mutex_unlock(&slots_lock);
        spare = old;
    }
    free(spare.shape);
    free(spare.placement);
}

const Placement *diagram_place(Work *work, const Diagram *diagram) {
    if (!is_small(diagram)) {
        return NULL;
    }
    Shape shape = shape_of(work, diagram);
    size_t size = sizeof(Placement) + shape.route_count * sizeof(Route);
    Placement *placement = work_alloc(work, 1, size);
    Slot *slot = &slots[hash_bytes(0, shape.dot, strlen(shape.dot)) % SLOT_COUNT];
    if (!recall(slot, shape.dot, placement, size)) {
        if (!graphviz_place(&shape, placement)) {
            return NULL;
        }
        remember(slot, shape.dot, placement, size);
    }
    return placement;
}
