// Drops useless and repeated rules, by hashing. Expected linear time.
#include "core/grammar/essential.h"

#include "core/grammar/analysis.h"
#include "core/grammar/word_parts.h"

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
        symbols_append(work, &key, rule->right);
        uint32_t fresh = seen.keys.count;
        essential[r] = useful[r] && intern_word(work, &seen, word_of_symbols(key)) == fresh;
    }
    work_release(work, scratch);
    return essential;
}

Grammar *grammar_essential(Work *work, const Grammar *grammar) {
    return grammar_with_rules(work, grammar, grammar_essential_rules(work, grammar));
}
