// Runs Graphviz's `dot` layout in process, and reads the geometry off the graph. The library keeps
// its state in globals, so it serves one thread at a time. Its plugins are loaded on first use.
#include "marker/report/diagram/graphviz.h"

#ifdef AUTOMARK_GRAPHVIZ

#include <gvc.h>
#include <pthread.h>
#include <stdlib.h>

// Graphviz leaks. Under the sanitizers, what it allocates is exempt, and nothing else.
#ifdef AUTOMARK_SANITIZE
#include <sanitizer/lsan_interface.h>
#define LEAKS_BEGIN() __lsan_disable()
#define LEAKS_END() __lsan_enable()
#else
#define LEAKS_BEGIN() (void)0
#define LEAKS_END() (void)0
#endif

// NOLINTNEXTLINE(readability-non-const-parameter): the type is Graphviz's
static int stay_silent(char *message) {
    (void)message;
    return 0;
}

// Graphviz's y runs upwards.
static Spot spot_of(boxf box, pointf point) {
    return (Spot){(int16_t)(point.x - box.LL.x + 0.5), (int16_t)(box.UR.y - point.y + 0.5)};
}

static bool read_route(boxf box, Agedge_t *edge, Route *route) {
    const splines *curves = ED_spl(edge);
    if (!curves || curves->size != 1 || curves->list->size > MOST_BENDS || !curves->list->eflag) {
        return false;
    }
    route->count = (uint32_t)curves->list->size;
    for (uint32_t i = 0; i < route->count; i++) {
        route->curve[i] = spot_of(box, curves->list->list[i]);
    }
    route->tip = spot_of(box, curves->list->ep);
    if (ED_label(edge)) {
        route->label = spot_of(box, ED_label(edge)->pos);
    }
    return route->count > 0;
}

static bool read_placement(Agraph_t *graph, const Shape *shape, Placement *placement) {
    boxf box = GD_bb(graph);
    if (box.UR.x - box.LL.x >= INT16_MAX || box.UR.y - box.LL.y >= INT16_MAX) {
        return false;
    }
    placement->size = spot_of(box, (pointf){box.UR.x, box.LL.y});
    placement->route_count = shape->route_count;
    uint32_t index = 0;
    for (Agnode_t *node = agfstnode(graph); node; node = agnxtnode(graph, node)) {
        if (index < shape->node_count) {
            placement->nodes[index++] = spot_of(box, ND_coord(node));
        }
        for (Agedge_t *edge = agfstout(graph, node); edge; edge = agnxtout(graph, edge)) {
            if (!read_route(box, edge, &placement->routes[strtoul(agget(edge, "id"), NULL, 10)])) {
                return false;
            }
        }
    }
    return true;
}

bool graphviz_place(const Shape *shape, Placement *placement) {
    static pthread_mutex_t lock = PTHREAD_MUTEX_INITIALIZER;
    static GVC_t *context;
    pthread_mutex_lock(&lock);
    LEAKS_BEGIN();
    if (!context) {
        agseterrf(stay_silent);
        context = gvContext();
    }
    bool placed = false;
    Agraph_t *graph = agmemread(shape->dot);
    if (graph) {
        placed = gvLayout(context, graph, "dot") == 0 && read_placement(graph, shape, placement);
        gvFreeLayout(context, graph);
        agclose(graph);
    }
    LEAKS_END();
    pthread_mutex_unlock(&lock);
    return placed;
}

#else

bool graphviz_place(const Shape *shape, Placement *placement) {
    (void)shape;
    (void)placement;
    return false;
}

#endif
