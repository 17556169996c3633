// Writes a diagram in Graphviz's language, in time linear in the text. Nodes are named by number,
// so what a student wrote only ever stands in a quoted label.
#include "core/notation/diagram.h"

// Graphviz expands backslash escapes and HTML entities in a label.
static void add_label_text(Work *work, Text *dot, const char *text) {
    for (; *text; text++) {
        work_spend(work, 1);
        text_add(work, dot, *text == '"' || *text == '\\' ? "\\" : "");
        text_add_bytes(work, dot, text, 1);
        text_add(work, dot, *text == '&' ? "amp;" : "");
    }
}

const char *diagram_dot(Work *work, const Diagram *diagram) {
    Text dot = {0};
    text_add(work, &dot, "digraph {\n  rankdir=LR\n  node [shape=circle]\n");
    for (uint32_t n = 0; n < diagram->nodes.count; n++) {
        const State *node = &diagram->nodes.items[n];
        text_addf(work, &dot, "  %u [label=\"", n);
        add_label_text(work, &dot, node->name);
        text_add(work, &dot, node->accepting ? "\", shape=doublecircle]\n" : "\"]\n");
        if (node->start) {
            text_addf(work, &dot, "  start%u [shape=point, style=invis]\n  start%u -> %u\n", n, n,
                      n);
        }
    }
    for (uint32_t a = 0; a < diagram->arrows.count; a++) {
        const Arrow *arrow = &diagram->arrows.items[a];
        text_addf(work, &dot, "  %u -> %u [label=\"", arrow->from, arrow->to);
        for (uint32_t i = 0; i < arrow->lines.count; i++) {
            text_add(work, &dot, i ? "\\n" : "");
            add_label_text(work, &dot, arrow->lines.items[i]);
        }
        text_add(work, &dot, "\"]\n");
    }
    text_add(work, &dot, "}\n");
    return text_string(&dot);
}
