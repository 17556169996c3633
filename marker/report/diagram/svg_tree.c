// Draws a parse tree: each leaf has a column, and a parent stands midway between its first and last
// child. Linear in the tree.
#include "marker/report/diagram/svg.h"

enum { MOST_TREE_NODES = 150, ROW = 46, CLEARANCE = 11 };

typedef struct {
    Symbol symbol; // or EPSILON
    uint32_t parent;
    int depth;
    int first; // the x of its first and last child; for a leaf, its own
    int last;
} TreeNode;

typedef VEC(TreeNode) Tree;

static bool is_leaf(const Grammar *grammar, Symbol symbol) {
    return symbol == EPSILON || grammar_is_terminal(grammar, symbol);
}

static const char *name_of(const Alphabet *alphabet, const Grammar *grammar, Symbol symbol) {
    return symbol == EPSILON ? "ε" : grammar_symbol_name(grammar, alphabet, symbol);
}

// The nodes in preorder, up to one more than the most.
static Tree grow(Work *work, const Grammar *grammar, const Ids *rules) {
    Tree tree = {0};
    Tree pending = {0};
    VEC_PUSH(work, pending, (TreeNode){grammar->start, NONE});
    for (uint32_t used = 0; pending.count && tree.count <= MOST_TREE_NODES;) {
        TreeNode node = pending.items[--pending.count];
        VEC_PUSH(work, tree, node);
        if (is_leaf(grammar, node.symbol)) {
            continue;
        }
        Word right = grammar->rules.items[rules->items[used++]].right;
        work_spend(work, right.length);
        for (uint32_t i = right.length ? right.length : 1; i-- > 0;) {
            Symbol child = right.length ? right.symbols[i] : EPSILON;
            VEC_PUSH(work, pending, (TreeNode){child, tree.count - 1, node.depth + 1});
        }
    }
    return tree;
}

static int x_of(const TreeNode *node) {
    return (node->first + node->last) / 2;
}

// Returns the width.
static int spread(Tree *tree, const Grammar *grammar, int column) {
    int width = 0;
    for (uint32_t i = 0; i < tree->count; i++) {
        if (is_leaf(grammar, tree->items[i].symbol)) {
            tree->items[i].first = tree->items[i].last = width + column / 2;
            width += column;
        }
    }
    for (uint32_t i = tree->count; i-- > 1;) {
        TreeNode *parent = &tree->items[tree->items[i].parent];
        parent->first = x_of(&tree->items[i]);
        parent->last = parent->last ? parent->last : parent->first;
    }
    return width;
}

static void add_tree_node(Work *work, Text *svg, const Tree *tree, const TreeNode *node,
                          const char *name, bool in_word) {
    int y = node->depth * ROW + CLEARANCE;
    if (node->parent != NONE) {
        text_addf(work, svg, "<path d=\"M%d,%dL%d,%d\"/>", x_of(&tree->items[node->parent]),
                  y - ROW + CLEARANCE, x_of(node), y - CLEARANCE);
    }
    if (in_word) {
        int half = (int)text_cells(name) * CELL_WIDTH / 2 + CLEARANCE - CELL_WIDTH / 2;
        text_addf(work, svg, "<rect x=\"%d\" y=\"%d\" width=\"%d\" height=\"%d\" rx=\"5\"/>",
                  x_of(node) - half, y - CLEARANCE, 2 * half, 2 * CLEARANCE);
    }
    svg_add_text(work, svg, x_of(node), y, name);
    text_add(work, svg, "\n");
}

bool svg_add_tree(Work *work, Text *svg, const Alphabet *alphabet, const Grammar *grammar,
                  const Ids *rules) {
    Tree tree = grow(work, grammar, rules);
    uint32_t cells = 0;
    int depth = 0;
    for (uint32_t i = 0; i < tree.count; i++) {
        uint32_t own = text_cells(name_of(alphabet, grammar, tree.items[i].symbol));
        cells = own > cells ? own : cells;
        depth = tree.items[i].depth > depth ? tree.items[i].depth : depth;
    }
    if (tree.count > MOST_TREE_NODES || cells > MOST_LABEL_CELLS) {
        return false;
    }
    int width = spread(&tree, grammar, ((int)cells + 4) * CELL_WIDTH);
    svg_open(work, svg, "Parse tree", width, depth * ROW + 2 * CLEARANCE);
    for (uint32_t i = 0; i < tree.count; i++) {
        Symbol symbol = tree.items[i].symbol;
        add_tree_node(work, svg, &tree, &tree.items[i], name_of(alphabet, grammar, symbol),
                      grammar_is_terminal(grammar, symbol));
    }
    text_add(work, svg, "</svg>");
    return true;
}
