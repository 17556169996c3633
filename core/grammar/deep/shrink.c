// Shrinks a counterexample on its parse tree, as hierarchical delta debugging does, so that every
// word tried is still the grammar's. Greedy: the first smaller word that differs is parsed anew.
#include "core/grammar/deep/probe.h"

// A nonterminal of the tree, which is kept in preorder.
typedef struct {
    Symbol symbol;
    uint32_t from; // its part of the word
    uint32_t to;
    uint32_t end; // the first node that is not in its subtree
} Node;

typedef struct {
    Probe *probe;
    Word word;
    VEC(Node) nodes;
} Tree;

typedef struct {
    uint32_t node;
    uint32_t place; // in its rule
} Visit;

static void build_tree(Work *work, Tree *tree, Ids rules) {
    const Grammar *grammar = tree->probe->pieces.grammar;
    VEC(Visit) path = {0};
    uint32_t position = 0;
    tree->nodes.count = 0;
    VEC_PUSH(work, tree->nodes, (Node){.symbol = grammar->start});
    VEC_PUSH(work, path, (Visit){0, 0});
    while (path.count) {
        work_spend(work, 2);
        Visit *visit = &path.items[path.count - 1];
        Word right = grammar->rules.items[rules.items[visit->node]].right;
        if (visit->place == right.length) {
            tree->nodes.items[visit->node].to = position;
            tree->nodes.items[visit->node].end = tree->nodes.count;
            path.count--;
            continue;
        }
        Symbol symbol = right.symbols[visit->place++];
        if (grammar_is_terminal(grammar, symbol)) {
            position++;
        } else {
            VEC_PUSH(work, path, (Visit){tree->nodes.count, 0});
            VEC_PUSH(work, tree->nodes, (Node){.symbol = symbol, .from = position});
        }
    }
}

static void add_part(Work *work, Tree *tree, uint32_t from, uint32_t to) {
    draft_add(work, &tree->probe->draft, word_part(tree->word, from, to));
}

static bool draft_is_better(Work *work, Tree *tree) {
    return word_compare(draft_word(&tree->probe->draft), tree->word) < 0 &&
           probe_differs(work, tree->probe);
}

static void open_at(Work *work, Tree *tree, Node node) {
    draft_clear(&tree->probe->draft);
    add_part(work, tree, 0, node.from);
}

static bool close_at(Work *work, Tree *tree, Node node) {
    add_part(work, tree, node.to, tree->word.length);
    return draft_is_better(work, tree);
}

// Each move leaves a better word in the draft, or returns false.
typedef bool Move(Work *work, Tree *tree, uint32_t index);

// Puts the subtree into the shortest context of its symbol.
static bool drop_context(Work *work, Tree *tree, uint32_t index) {
    Node node = tree->nodes.items[index];
    probe_open(work, tree->probe, node.symbol);
    add_part(work, tree, node.from, node.to);
    probe_finish(work, tree->probe, node.symbol);
    return draft_is_better(work, tree);
}

static bool use_shortest(Work *work, Tree *tree, uint32_t index) {
    Node node = tree->nodes.items[index];
    open_at(work, tree, node);
    draft_add_shortest(work, &tree->probe->draft, &tree->probe->pieces, (Word){&node.symbol, 1});
    return close_at(work, tree, node);
}

static bool use_descendant(Work *work, Tree *tree, uint32_t index) {
    Node node = tree->nodes.items[index];
    work_spend(work, node.end - index);
    for (uint32_t i = node.end - 1; i > index; i--) {
        Node inner = tree->nodes.items[i];
        if (inner.symbol == node.symbol) {
            open_at(work, tree, node);
            add_part(work, tree, inner.from, inner.to);
            if (close_at(work, tree, node)) {
                return true;
            }
        }
    }
    return false;
}

// Each symbol of `right` takes the word of the next node from `child` on that has that symbol, or
// else its shortest word.
static void refill(Work *work, Tree *tree, Word right, uint32_t child, uint32_t end) {
    const Node *nodes = tree->nodes.items;
    for (uint32_t place = 0; place < right.length; place++) {
        uint32_t match = child;
        while (match < end && nodes[match].symbol != right.symbols[place]) {
            work_spend(work, 1);
            match = nodes[match].end;
        }
        if (match < end) {
            add_part(work, tree, nodes[match].from, nodes[match].to);
            child = nodes[match].end;
        } else {
            draft_add_shortest(work, &tree->probe->draft, &tree->probe->pieces,
                               word_part(right, place, place + 1));
        }
    }
}

// Tries each rule of the symbol, first with shortest children and then with those that it has.
static bool use_other_rule(Work *work, Tree *tree, uint32_t index) {
    const Pieces *pieces = &tree->probe->pieces;
    Node node = tree->nodes.items[index];
    const uint32_t first_children[] = {node.end, index + 1};
    for (uint32_t i = pieces->rules.first[node.symbol]; i < pieces->rules.first[node.symbol + 1];
         i++) {
        Word right = pieces->grammar->rules.items[pieces->rules.values[i]].right;
        for (size_t k = 0; k < COUNT_OF(first_children); k++) {
            open_at(work, tree, node);
            refill(work, tree, right, first_children[k], node.end);
            if (close_at(work, tree, node)) {
                return true;
            }
        }
    }
    return false;
}

static bool improve(Work *work, Tree *tree) {
    static Move *const moves[] = {drop_context, use_shortest, use_descendant, use_other_rule};
    for (size_t m = 0; m < COUNT_OF(moves); m++) {
        for (uint32_t i = 0; i < tree->nodes.count; i++) {
            if (moves[m](work, tree, i)) {
                return true;
            }
        }
    }
    return false;
}

void probe_shrink(Work *work, Probe *probe, Word *word) {
    const Parser *parser = parser_new(work, probe->pieces.grammar);
    Tree tree = {.probe = probe};
    for (;;) {
        tree.word = *word;
        build_tree(work, &tree, parser_parse(work, parser, *word).rules);
        if (!improve(work, &tree)) {
            return;
        }
        *word = word_copy(work, draft_word(&probe->draft));
    }
}
