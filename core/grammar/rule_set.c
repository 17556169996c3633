// Rules and names are interned, so each addition takes expected time linear in its size.
#include "core/grammar/rule_set.h"

RuleSet rule_set_new(Work *work, const Grammar *grammar) {
    RuleSet set = {grammar_without_rules(work, grammar)};
    for (uint32_t i = 0; i < grammar->nonterminals.count; i++) {
        const char *name = grammar->nonterminals.items[i].name;
        intern_string(work, &set.names, name ? name : "");
    }
    return set;
}

static void append(Work *work, Ids *key, Word word) {
    work_spend(work, word.length);
    for (uint32_t i = 0; i < word.length; i++) {
        VEC_PUSH(work, *key, word.symbols[i]);
    }
}

void rule_set_add_joined(Work *work, RuleSet *set, Rule rule, Word tail) {
    set->key.count = 0;
    VEC_PUSH(work, set->key, rule.left);
    append(work, &set->key, rule.right);
    append(work, &set->key, tail);
    rule.right = (Word){set->key.items + 1, set->key.count - 1};
    if (rule.right.length == 1 && rule.right.symbols[0] == rule.left) {
        return;
    }
    uint32_t known = set->rules.keys.count;
    if (intern(work, &set->rules, set->key.items, set->key.count * sizeof(Symbol)) == known) {
        grammar_add_rule(work, set->grammar, rule);
    }
}

void rule_set_add(Work *work, RuleSet *set, Rule rule) {
    rule_set_add_joined(work, set, rule, (Word){0});
}

Symbol rule_set_fresh(Work *work, RuleSet *set, const char *stem) {
    uint32_t known = set->names.keys.count;
    for (;;) {
        work_spend(work, 20);
        const char *name = string_format(work, "%s%u", stem, ++set->last_number);
        if (intern_string(work, &set->names, name) == known) {
            return grammar_add_nonterminal(work, set->grammar, (Nonterminal){name, NO_SPAN, false});
        }
    }
}
