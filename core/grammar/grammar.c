#include "core/grammar/grammar.h"

Grammar *grammar_new(Work *work, uint32_t terminal_count) {
    Grammar *grammar = NEW(work, Grammar);
    grammar->terminal_count = terminal_count;
    grammar->start = terminal_count;
    return grammar;
}

Grammar *grammar_without_rules(Work *work, const Grammar *grammar) {
    work_spend(work, grammar->nonterminals.count);
    Grammar *copy = grammar_new(work, grammar->terminal_count);
    copy->start = grammar->start;
    for (uint32_t i = 0; i < grammar->nonterminals.count; i++) {
        grammar_add_nonterminal(work, copy, grammar->nonterminals.items[i]);
    }
    return copy;
}

Symbol grammar_add_nonterminal(Work *work, Grammar *grammar, Nonterminal nonterminal) {
    VEC_PUSH(work, grammar->nonterminals, nonterminal);
    return grammar_symbol_count(grammar) - 1;
}

void grammar_add_rule(Work *work, Grammar *grammar, Rule rule) {
    work_spend(work, 1 + (uint64_t)rule.right.length);
    rule.right = word_copy(work, rule.right);
    VEC_PUSH(work, grammar->rules, rule);
}

const char *grammar_symbol_name(const Grammar *grammar, const Alphabet *alphabet, Symbol symbol) {
    if (grammar_is_terminal(grammar, symbol)) {
        return alphabet->names[symbol];
    }
    return grammar->nonterminals.items[symbol - grammar->terminal_count].name;
}

Symbol grammar_append(Work *work, Grammar *grammar, const Grammar *part) {
    uint32_t shift = grammar->nonterminals.count;
    work_spend(work, part->nonterminals.count);
    for (uint32_t i = 0; i < part->nonterminals.count; i++) {
        grammar_add_nonterminal(work, grammar, part->nonterminals.items[i]);
    }
    for (uint32_t r = 0; r < part->rules.count; r++) {
        Rule rule = part->rules.items[r];
        work_spend(work, 1 + (uint64_t)rule.right.length);
        Symbol *right = COPY_ARRAY(work, Symbol, rule.right.symbols, rule.right.length);
        for (uint32_t i = 0; i < rule.right.length; i++) {
            right[i] += grammar_is_terminal(part, right[i]) ? 0 : shift;
        }
        Rule moved = {rule.left + shift, {right, rule.right.length}, rule.span};
        VEC_PUSH(work, grammar->rules, moved);
    }
    return part->start + shift;
}

GeneralRule grammar_rule_at(const Grammar *grammar, uint32_t index) {
    if (index >= grammar->rules.count) {
        return grammar->general_rules.items[index - grammar->rules.count];
    }
    const Rule *rule = &grammar->rules.items[index];
    return (GeneralRule){{&rule->left, 1}, rule->right, rule->span};
}
