// Components of the graph that leads from each left side to its right sides' symbols. Linear time.
#include "core/grammar/layers.h"

static Groups uses_graph(Work *work, const Grammar *grammar) {
    GroupEntries edges = {0};
    for (uint32_t r = 0; r < grammar->rules.count; r++) {
        const Rule *rule = &grammar->rules.items[r];
        work_spend(work, 1 + (uint64_t)rule->right.length);
        for (uint32_t i = 0; i < rule->right.length; i++) {
            VEC_PUSH(work, edges, (GroupEntry){rule->left, rule->right.symbols[i]});
        }
    }
    return groups_new(work, grammar_symbol_count(grammar), &edges);
}

Layers grammar_layers(Work *work, const Grammar *grammar) {
    uint32_t count = grammar_symbol_count(grammar);
    Recursion *recursion = NEW_ARRAY(work, Recursion, count);
    Layers layers = {groups_components(work, uses_graph(work, grammar)), recursion};
    GroupEntries rules = {0};
    for (uint32_t r = 0; r < grammar->rules.count; r++) {
        Rule rule = grammar->rules.items[r];
        uint32_t own = layers.component[rule.left];
        VEC_PUSH(work, rules, (GroupEntry){own, r});
        for (uint32_t i = 0; i < rule.right.length; i++) {
            if (layers_recurs_at(&layers, rule, i)) {
                recursion[own] |= (i > 0 ? RECURSION_RIGHT : RECURSION_NONE) |
                                  (i + 1 < rule.right.length ? RECURSION_LEFT : RECURSION_NONE);
            }
        }
    }
    layers.rules = groups_new(work, count, &rules);
    return layers;
}
