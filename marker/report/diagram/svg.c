// Draws a placed diagram, in time linear in the picture.
#include "marker/report/diagram/svg.h"

#include "marker/report/html/markup.h"

enum { MARGIN = 8, INNER_RING = 4, HALO = 5 };

// A picture may shrink to two thirds on a narrow screen; after that it scrolls.
void svg_open(Work *work, Text *svg, const char *description, int width, int height) {
    width += 2 * MARGIN;
    text_addf(work, svg,
              "<svg role=\"img\" aria-label=\"%s\" viewBox=\"%d %d %d %d\" width=\"%d\" "
              "style=\"min-width:%dpx\">\n",
              description, -MARGIN, -MARGIN, width, height + 2 * MARGIN, width, width * 2 / 3);
}

// (x, y) is the text's centre.
void svg_add_text(Work *work, Text *svg, int x, int y, const char *text) {
    text_addf(work, svg, "<text x=\"%d\" y=\"%d\">%s</text>", x, y + CELL_HEIGHT / 4,
              html_escaped(work, text));
}

static void add_route(Work *work, Text *svg, const Route *route) {
    text_add(work, svg, "<path d=\"M");
    for (uint32_t i = 0; i < route->count; i++) {
        text_addf(work, svg, "%s%d,%d", i == 1 ? "C" : " ", route->curve[i].x, route->curve[i].y);
    }
    Spot end = route->curve[route->count - 1];
    int across = (route->tip.y - end.y) * 2 / 5;
    int down = (end.x - route->tip.x) * 2 / 5;
    text_addf(work, svg, "\"/><polygon points=\"%d,%d %d,%d %d,%d\"/>", end.x + across,
              end.y + down, route->tip.x, route->tip.y, end.x - across, end.y - down);
}

static void add_label(Work *work, Text *svg, Spot centre, const Strings *lines, const bool *used) {
    int top = centre.y - (int)(lines->count - 1) * CELL_HEIGHT / 2;
    for (uint32_t i = 0; i < lines->count; i++) {
        text_add(work, svg, used[i] ? "<g class=\"used\">" : "");
        svg_add_text(work, svg, centre.x, top + (int)i * CELL_HEIGHT, lines->items[i]);
        text_add(work, svg, used[i] ? "</g>" : "");
    }
}

static void add_ring(Work *work, Text *svg, const char *class, const State *node, Spot centre,
                     int wider) {
    text_addf(work, svg, "<ellipse%s cx=\"%d\" cy=\"%d\" rx=\"%d\" ry=\"%d\"/>", class, centre.x,
              centre.y, (int)node_width(node) / 2 + wider, NODE_HEIGHT / 2 + wider);
}

static void open_group(Work *work, Text *svg, bool on_run) {
    text_add(work, svg, on_run ? "<g class=\"run\">" : "<g>");
}

static void add_node(Work *work, Text *svg, const State *node, Spot centre, Visit visit) {
    open_group(work, svg, visit != VISIT_NONE);
    if (visit == VISIT_LAST) {
        add_ring(work, svg, " class=\"last\"", node, centre, HALO);
    }
    add_ring(work, svg, "", node, centre, 0);
    if (node->accepting) {
        add_ring(work, svg, "", node, centre, -INNER_RING);
    }
    svg_add_text(work, svg, centre.x, centre.y, node->name);
    text_add(work, svg, "</g>\n");
}

static void add_parts(Work *work, Text *svg, const Diagram *diagram, const Placement *placement,
                      const RunMarks *marks) {
    for (uint32_t n = 0; n < diagram->nodes.count; n++) {
        add_node(work, svg, &diagram->nodes.items[n], placement->nodes[n], marks->nodes[n]);
    }
    for (uint32_t r = 0; r < placement->route_count; r++) {
        bool labelled = r < diagram->arrows.count;
        open_group(work, svg, labelled && marks->arrows[r]);
        add_route(work, svg, &placement->routes[r]);
        if (labelled) {
            add_label(work, svg, placement->routes[r].label, &diagram->arrows.items[r].lines,
                      marks->lines[r]);
        }
        text_add(work, svg, "</g>\n");
    }
}

void svg_add_diagram(Work *work, Text *svg, const Diagram *diagram, const Placement *placement,
                     const RunMarks *marks) {
    svg_open(work, svg, "State diagram", placement->size.x, placement->size.y);
    add_parts(work, svg, diagram, placement, marks);
    text_add(work, svg, "</svg>");
}

const char *svg_document(Work *work, const Diagram *diagram, const Placement *placement) {
    int width = placement->size.x + 2 * MARGIN;
    int height = placement->size.y + 2 * MARGIN;
    Text svg = {0};
    text_addf(work, &svg,
              "<svg xmlns=\"http://www.w3.org/2000/svg\" role=\"img\" aria-label=\"State diagram\" "
              "viewBox=\"%d %d %d %d\" width=\"%d\" height=\"%d\" fill=\"none\" stroke=\"#000\" "
              "stroke-width=\"1.2\">\n<style>polygon { fill: #000 } text { fill: #000; "
              "stroke: none; font: 13px monospace; text-anchor: middle }</style>\n",
              -MARGIN, -MARGIN, width, height, width, height);
    RunMarks marks = run_marks_none(work, diagram);
    add_parts(work, &svg, diagram, placement, &marks);
    text_add(work, &svg, "</svg>\n");
    return text_string(&svg);
}
