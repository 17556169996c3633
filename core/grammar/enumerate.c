// Dynamic programming over lengths, with one set of words for each symbol and length.
//
// In a binary grammar, a word of A either splits into two shorter words by a rule A -> B C, or
// is a whole word of a symbol that A derives alone (the rest of the rule being erased). Symbols
// that derive each other alone have one language and become one node, which leaves no cycles. A
// node that never has fewer than c terminals around it runs c lengths behind the start symbol,
// which on k letters saves all but 1/k^c of its work.
//
// Length n costs at most about n * k^n / 64 steps a rule, and far less for a sparse language.
#include "core/grammar/enumerate.h"

#include "core/base/word_set_builder.h"
#include "core/grammar/analysis.h"
#include "core/grammar/binarise.h"

typedef struct {
    uint32_t left;
    uint32_t right;
} Split;

typedef struct {
    VEC(Split) splits;
    Ids wholes;                // the nodes whose words it includes
    VEC(const WordSet *) sets; // by length; NULL if empty, as is any length not yet reached
    uint32_t shortest;
    uint32_t lag;
    Symbol terminal; // or NONE
} Node;

struct Enumerator {
    uint32_t symbol_count;
    uint32_t length; // of the next call
    Node *nodes;
    const Node *start;
    Groups by_lag; // within one lag, a node follows those that it includes
    const WordSet *empty_word;
    WordSetBuilder builder;
};

static void link_nodes(Work *work, Node *nodes, const Grammar *binary, const GroupEntries *edges,
                       const uint32_t *node_of) {
    work_spend(work, 4 * ((uint64_t)edges->count + binary->rules.count));
    for (uint32_t i = 0; i < edges->count; i++) {
        uint32_t from = node_of[edges->items[i].key];
        uint32_t to = node_of[edges->items[i].value];
        if (from != to) {
            VEC_PUSH(work, nodes[from].wholes, to);
        }
    }
    for (uint32_t r = 0; r < binary->rules.count; r++) {
        const Rule *rule = &binary->rules.items[r];
        if (rule->right.length == 2) {
            Split split = {node_of[rule->right.symbols[0]], node_of[rule->right.symbols[1]]};
            VEC_PUSH(work, nodes[node_of[rule->left]].splits, split);
        }
    }
}

// Leaves out the nodes that no length can ever need.
static Groups group_by_lag(Work *work, const Node *nodes, uint32_t count, uint32_t max_length) {
    GroupEntries entries = {0};
    for (uint32_t i = 0; i < count; i++) {
        if ((uint64_t)nodes[i].lag + nodes[i].shortest <= max_length) {
            VEC_PUSH(work, entries, (GroupEntry){nodes[i].lag, i});
        }
    }
    return groups_new(work, max_length + 1, &entries);
}

Enumerator *enumerator_new(Work *work, const Grammar *grammar) {
    const Grammar *binary = grammar_binarise(work, grammar_trim(work, grammar));
    uint32_t count = grammar_symbol_count(binary);
    const uint32_t *shortest = grammar_shortest_words(work, binary).cost;
    const uint32_t *lag = grammar_shortest_contexts(work, binary, shortest);
    GroupEntries edges = binary_unit_edges(work, binary, shortest);
    const uint32_t *node_of = groups_components(work, groups_new(work, count, &edges));

    Node *nodes = NEW_ARRAY(work, Node, count);
    uint32_t node_count = 0;
    for (Symbol symbol = 0; symbol < count; symbol++) {
        Node *node = &nodes[node_of[symbol]];
        node->shortest = shortest[symbol];
        node->lag = lag[symbol];
        node->terminal = grammar_is_terminal(binary, symbol) ? symbol : NONE;
        node_count = node_of[symbol] < node_count ? node_count : node_of[symbol] + 1;
    }
    link_nodes(work, nodes, binary, &edges, node_of);

    Enumerator *enumerator = NEW(work, Enumerator);
    enumerator->symbol_count = grammar->terminal_count;
    enumerator->nodes = nodes;
    enumerator->start = &nodes[node_of[binary->start]];
    enumerator->by_lag =
        group_by_lag(work, nodes, node_count, word_set_max_length(grammar->terminal_count));
    enumerator->empty_word = word_set_single(work, grammar->terminal_count, 0, 0);
    return enumerator;
}

static const WordSet *words_of(const Node *node, uint32_t length) {
    return length < node->sets.count ? node->sets.items[length] : NULL;
}

static const WordSet *derive(Work *work, Enumerator *enumerator, const Node *node,
                             uint32_t length) {
    if (length < node->shortest) {
        return NULL;
    }
    if (length == 0) {
        return enumerator->empty_word;
    }
    if (node->terminal != NONE) {
        return length == 1 ? word_set_single(work, enumerator->symbol_count, 1, node->terminal)
                           : NULL;
    }
    work_spend(work, node->wholes.count + (uint64_t)node->splits.count * length);
    const Node *nodes = enumerator->nodes;
    WordSetBuilder *builder = &enumerator->builder;
    for (uint32_t i = 0; i < node->wholes.count; i++) {
        const WordSet *whole = words_of(&nodes[node->wholes.items[i]], length);
        word_set_builder_add(work, builder, enumerator->empty_word, whole);
    }
    for (uint32_t i = 0; i < node->splits.count; i++) {
        Split split = node->splits.items[i];
        for (uint32_t cut = 1; cut < length; cut++) {
            word_set_builder_add(work, builder, words_of(&nodes[split.left], cut),
                                 words_of(&nodes[split.right], length - cut));
        }
    }
    return word_set_builder_finish(work, builder);
}

const WordSet *enumerator_next(Work *work, Enumerator *enumerator) {
    uint32_t length = enumerator->length;
    Groups by_lag = enumerator->by_lag;
    if (length >= by_lag.key_count) {
        work_stop(work, LIMIT_BYTES); // a rank would not fit
    }
    enumerator->builder.products.count = 0; // an earlier call may have met a limit half way
    for (uint32_t lag = length + 1; lag-- > 0;) {
        work_spend(work, 1 + 2 * (uint64_t)(by_lag.first[lag + 1] - by_lag.first[lag]));
        for (uint32_t i = by_lag.first[lag]; i < by_lag.first[lag + 1]; i++) {
            Node *node = &enumerator->nodes[by_lag.values[i]];
            if (node->sets.count == length - lag) {
                const WordSet *set = derive(work, enumerator, node, length - lag);
                VEC_PUSH(work, node->sets, set);
            }
        }
    }
    const WordSet *words = words_of(enumerator->start, length);
    if (!words) {
        WordSet none = {enumerator->symbol_count, length};
        words = COPY_ARRAY(work, WordSet, &none, 1);
    }
    enumerator->length++;
    return words;
}
