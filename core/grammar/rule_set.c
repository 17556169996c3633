// Rules and names are interned, so each addition takes expected time linear in its size.
#include "core/grammar/rule_set.h"

#include "core/grammar/word_parts.h"

RuleSet rule_set_new(Work *work, const Grammar *grammar) {
    return (RuleSet){grammar_without_rules(work, grammar)};
}

void rule_set_add_joined(Work *work, RuleSet *set, Rule rule, Word tail) {
    set->key.count = 0;
    VEC_PUSH(work, set->key, rule.left);
    symbols_append(work, &set->key, rule.right);
    symbols_append(work, &set->key, tail);
    rule.right = word_from(word_of_symbols(set->key), 1);
    if (rule.right.length == 1 && rule.right.symbols[0] == rule.left) {
        return;
    }
    uint32_t known = set->rules.keys.count;
    if (intern_word(work, &set->rules, word_of_symbols(set->key)) == known) {
        grammar_add_rule(work, set->grammar, rule);
    }
}

void rule_set_add(Work *work, RuleSet *set, Rule rule) {
    rule_set_add_joined(work, set, rule, (Word){0});
}

Symbol rule_set_fresh(Work *work, RuleSet *set, const char *stem) {
    for (uint32_t i = 0; set->last_number == 0 && i < set->grammar->nonterminals.count; i++) {
        intern_string(work, &set->names, set->grammar->nonterminals.items[i].name);
    }
    uint32_t known = set->names.keys.count;
    for (;;) {
        work_spend(work, 20);
        const char *name = string_format(work, "%s%u", stem, ++set->last_number);
        if (intern_string(work, &set->names, name) == known) {
            return grammar_add_nonterminal(work, set->grammar, (Nonterminal){name, NO_SPAN, false});
        }
    }
}
