// Left recursion is a cycle in the graph of left corners. Strongly connected components find an
// edge that is on one, and a breadth-first search closes it. Linear time.
#include "core/grammar/left_recursion.h"

#include "core/grammar/analysis.h"

typedef struct {
    const Grammar *grammar;
    LeftCorners corners;
    GroupEntries edges; // by corner: from the rule's left side to the corner's symbol
} Graph;

static Graph corner_graph(Work *work, const Grammar *grammar) {
    const bool *nullable = grammar_nullable(work, grammar);
    Graph graph = {.grammar = grammar};
    for (uint32_t r = 0; r < grammar->rules.count; r++) {
        const Rule *rule = &grammar->rules.items[r];
        work_spend(work, 1 + (uint64_t)rule->right.length);
        for (uint32_t i = 0; i < rule->right.length; i++) {
            VEC_PUSH(work, graph.corners, (LeftCorner){r, i});
            VEC_PUSH(work, graph.edges, (GroupEntry){rule->left, rule->right.symbols[i]});
            if (!nullable[rule->right.symbols[i]]) {
                break;
            }
        }
    }
    return graph;
}

// By symbol: 1 + the first edge of a shortest path to `goal`, or 0.
static const uint32_t *ways_to(Work *work, const Graph *graph, Symbol goal) {
    GroupEntries entries = {0};
    for (uint32_t i = 0; i < graph->edges.count; i++) {
        VEC_PUSH(work, entries, (GroupEntry){graph->edges.items[i].value, i});
    }
    Groups into = groups_new(work, grammar_symbol_count(graph->grammar), &entries);
    uint32_t *way = NEW_ARRAY(work, uint32_t, into.key_count);
    Ids queue = {0};
    VEC_PUSH(work, queue, goal);
    for (uint32_t next = 0; next < queue.count; next++) {
        Symbol symbol = queue.items[next];
        for (uint32_t i = into.first[symbol]; i < into.first[symbol + 1]; i++) {
            work_spend(work, 1);
            Symbol from = graph->edges.items[into.values[i]].key;
            if (!way[from]) {
                way[from] = 1 + into.values[i];
                VEC_PUSH(work, queue, from);
            }
        }
    }
    return way;
}

LeftCorners grammar_left_recursion(Work *work, const Grammar *grammar) {
    Graph graph = corner_graph(work, grammar);
    const GroupEntry *edges = graph.edges.items;
    const uint32_t *component =
        groups_components(work, groups_new(work, grammar_symbol_count(grammar), &graph.edges));
    LeftCorners cycle = {0};
    for (uint32_t i = 0; i < graph.edges.count && !cycle.count; i++) {
        if (component[edges[i].key] != component[edges[i].value]) {
            continue;
        }
        const uint32_t *way = ways_to(work, &graph, edges[i].key);
        VEC_PUSH(work, cycle, graph.corners.items[i]);
        for (Symbol at = edges[i].value; at != edges[i].key; at = edges[way[at] - 1].value) {
            VEC_PUSH(work, cycle, graph.corners.items[way[at] - 1]);
        }
    }
    return cycle;
}
