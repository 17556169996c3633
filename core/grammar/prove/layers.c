// Components of the graph that leads from each left side to its right sides' symbols. Linear time.
#include "core/grammar/prove/layers.h"

#include "core/grammar/analysis.h"

Layers grammar_layers(Work *work, const Grammar *grammar) {
    uint32_t count = grammar_symbol_count(grammar);
    const uint32_t *component = groups_components(work, grammar_uses(work, grammar));
    GroupEntries rules = {0};
    for (uint32_t r = 0; r < grammar->rules.count; r++) {
        VEC_PUSH(work, rules, (GroupEntry){component[grammar->rules.items[r].left], r});
    }
    return (Layers){component, groups_new(work, count, &rules)};
}
