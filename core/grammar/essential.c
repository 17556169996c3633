// Drops useless and repeated rules, by hashing. Expected linear time.
#include "core/grammar/essential.h"

#include "core/base/interner.h"
#include "core/grammar/analysis.h"

const bool *grammar_essential_rules(Work *work, const Grammar *grammar) {
    bool *essential = NEW_ARRAY(work, bool, grammar->rules.count);
    WorkMark scratch = work_mark(work);
    const bool *useful = grammar_useful_rules(work, grammar);
    Interner seen = {0};
    Ids key = {0};
    for (uint32_t r = 0; r < grammar->rules.count; r++) {
        const Rule *rule = &grammar->rules.items[r];
        key.count = 0;
        VEC_PUSH(work, key, rule->left);
        for (uint32_t i = 0; i < rule->right.length; i++) {
            VEC_PUSH(work, key, rule->right.symbols[i]);
        }
        uint32_t fresh = seen.keys.count;
        essential[r] =
            useful[r] && intern(work, &seen, key.items, key.count * sizeof(Symbol)) == fresh;
    }
    work_release(work, scratch);
    return essential;
}

Grammar *grammar_essential(Work *work, const Grammar *grammar) {
    const bool *essential = grammar_essential_rules(work, grammar);
    Grammar *kept = grammar_without_rules(work, grammar);
    for (uint32_t r = 0; r < grammar->rules.count; r++) {
        if (essential[r]) {
            grammar_add_rule(work, kept, grammar->rules.items[r]);
        }
    }
    return kept;
}
