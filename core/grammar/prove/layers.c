// Components of the graph that leads from each left side to its right sides' symbols. Linear time.
#include "core/grammar/prove/layers.h"

Layers grammar_layers(Work *work, const Grammar *grammar) {
    uint32_t count = grammar_symbol_count(grammar);
    GroupEntries uses = {0};
    for (uint32_t r = 0; r < grammar->rules.count; r++) {
        Rule rule = grammar->rules.items[r];
        work_spend(work, 1 + rule.right.length);
        for (uint32_t i = 0; i < rule.right.length; i++) {
            VEC_PUSH(work, uses, (GroupEntry){rule.left, rule.right.symbols[i]});
        }
    }
    const uint32_t *component = groups_components(work, groups_new(work, count, &uses));
    GroupEntries rules = {0};
    for (uint32_t r = 0; r < grammar->rules.count; r++) {
        VEC_PUSH(work, rules, (GroupEntry){component[grammar->rules.items[r].left], r});
    }
    return (Layers){component, groups_new(work, count, &rules)};
}
