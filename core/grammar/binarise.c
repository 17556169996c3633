// A -> W X Y Z becomes A -> ((W X) Y) Z, with one nonterminal for each distinct pair, so that the
// prefixes of all rules form a trie. Expected linear time.
#include "core/grammar/binarise.h"

#include "core/base/interner.h"

Grammar *grammar_binarise(Work *work, const Grammar *grammar) {
    Grammar *binary = grammar_without_rules(work, grammar);
    Interner pairs = {0};
    for (uint32_t r = 0; r < grammar->rules.count; r++) {
        Rule rule = grammar->rules.items[r];
        if (rule.right.length <= 2) {
            grammar_add_rule(work, binary, rule);
            continue;
        }
        Symbol pair[2] = {rule.right.symbols[0], rule.right.symbols[1]};
        for (uint32_t i = 2; i < rule.right.length; i++) {
            work_spend(work, 4);
            Symbol prefix = grammar_symbol_count(grammar) + intern(work, &pairs, pair, sizeof pair);
            if (prefix == grammar_symbol_count(binary)) {
                grammar_add_nonterminal(work, binary, (Nonterminal){"prefix", rule.span, false});
                grammar_add_rule(work, binary, (Rule){prefix, {pair, 2}, rule.span});
            }
            pair[0] = prefix;
            pair[1] = rule.right.symbols[i];
        }
        grammar_add_rule(work, binary, (Rule){rule.left, {pair, 2}, rule.span});
    }
    return binary;
}

GroupEntries binary_unit_edges(Work *work, const Grammar *binary, const uint32_t *shortest) {
    GroupEntries edges = {0};
    work_spend(work, 4 * (uint64_t)binary->rules.count);
    for (uint32_t r = 0; r < binary->rules.count; r++) {
        const Rule *rule = &binary->rules.items[r];
        for (uint32_t i = 0; i < rule->right.length; i++) {
            if (rule->right.length == 1 || shortest[rule->right.symbols[1 - i]] == 0) {
                VEC_PUSH(work, edges, (GroupEntry){rule->left, rule->right.symbols[i]});
            }
        }
    }
    return edges;
}
