// Chomsky form (quadratic in size) and Greibach form (polynomial). Both are built for the non-empty
// words, and ε is put back at the end. Made-up names are a letter and a number: T for a terminal,
// P for a pair, R for the rest of a rule, Z for the end of a left recursion, S for the start.
#include "core/grammar/analysis.h"
#include "core/grammar/normal_forms.h"
#include "core/grammar/rule_set.h"
#include "core/grammar/word_parts.h"

// Gives terminals nonterminals of their own, except for a rule's first if `keep_first`.
static Grammar *lift_terminals(Work *work, const Grammar *grammar, bool keep_first) {
    RuleSet set = rule_set_new(work, grammar);
    Symbol *lifted = NEW_ARRAY(work, Symbol, grammar->terminal_count); // 0 until there is one
    for (uint32_t r = 0; r < grammar->rules.count; r++) {
        Rule rule = grammar->rules.items[r];
        Symbol *right = COPY_ARRAY(work, Symbol, rule.right.symbols, rule.right.length);
        for (uint32_t i = keep_first || rule.right.length == 1; i < rule.right.length; i++) {
            if (grammar_is_terminal(grammar, right[i])) {
                if (!lifted[right[i]]) {
                    lifted[right[i]] = rule_set_fresh(work, &set, "T");
                }
                right[i] = lifted[right[i]];
            }
        }
        rule_set_add(work, &set, (Rule){rule.left, {right, rule.right.length}, rule.span});
    }
    for (Symbol terminal = 0; terminal < grammar->terminal_count; terminal++) {
        if (lifted[terminal]) {
            rule_set_add(work, &set, (Rule){lifted[terminal], {&terminal, 1}});
        }
    }
    return set.grammar;
}

// Cuts long rules from the right; rules that end alike share their pairs.
static Grammar *cut_into_pairs(Work *work, const Grammar *grammar) {
    RuleSet set = rule_set_new(work, grammar);
    Interner pairs = {0};
    for (uint32_t r = 0; r < grammar->rules.count; r++) {
        Rule rule = grammar->rules.items[r];
        Symbol *right = COPY_ARRAY(work, Symbol, rule.right.symbols, rule.right.length);
        uint32_t length = rule.right.length;
        for (; length > 2; length--) {
            Symbol *pair = right + length - 2;
            Symbol symbol =
                grammar_symbol_count(grammar) + intern(work, &pairs, pair, 2 * sizeof *pair);
            if (symbol == grammar_symbol_count(set.grammar)) {
                rule_set_add(work, &set, (Rule){rule_set_fresh(work, &set, "P"), {pair, 2}});
            }
            pair[0] = symbol;
        }
        rule_set_add(work, &set, (Rule){rule.left, {right, length}, rule.span});
    }
    return set.grammar;
}

// Replaces a rule's first symbol, if a nonterminal, by each of that one's right sides.
static Grammar *expand_firsts(Work *work, const Grammar *grammar) {
    Groups by_left = grammar_rules_by_left(work, grammar);
    RuleSet set = rule_set_new(work, grammar);
    for (uint32_t r = 0; r < grammar->rules.count; r++) {
        Rule rule = grammar->rules.items[r];
        Symbol first = rule.right.symbols[0];
        if (grammar_is_terminal(grammar, first)) {
            rule_set_add(work, &set, rule);
            continue;
        }
        Word rest = word_from(rule.right, 1);
        for (uint32_t i = by_left.first[first]; i < by_left.first[first + 1]; i++) {
            Word opening = grammar->rules.items[by_left.values[i]].right;
            rule_set_add_joined(work, &set, (Rule){rule.left, opening, rule.span}, rest);
        }
    }
    return set.grammar;
}

// Gives `form` the word ε if `original` has it, under a new start symbol if the old one recurs.
static Grammar *restore_epsilon(Work *work, const Grammar *original, Grammar *form) {
    if (!grammar_nullable(work, original)[original->start]) {
        return form;
    }
    Groups uses = grammar_rules_by_right(work, form);
    RuleSet set = rule_set_new(work, form);
    if (uses.first[form->start] < uses.first[form->start + 1]) {
        set.grammar->start = rule_set_fresh(work, &set, "S");
    }
    for (uint32_t r = 0; r < form->rules.count; r++) {
        Rule rule = form->rules.items[r];
        if (rule.left == form->start) {
            rule_set_add(work, &set, (Rule){set.grammar->start, rule.right, rule.span});
        }
    }
    rule_set_add(work, &set, (Rule){set.grammar->start});
    for (uint32_t r = 0; r < form->rules.count; r++) {
        rule_set_add(work, &set, form->rules.items[r]);
    }
    return set.grammar;
}

static Grammar *without_epsilon_or_units(Work *work, const Grammar *grammar) {
    return grammar_trim(work, grammar_without_units(work, grammar_without_epsilon(work, grammar)));
}

Grammar *grammar_to_cnf(Work *work, const Grammar *grammar) {
    const Grammar *pairs = cut_into_pairs(work, grammar_trim(work, grammar));
    const Grammar *proper = without_epsilon_or_units(work, pairs);
    return restore_epsilon(work, grammar, lift_terminals(work, proper, false));
}

CnfStages grammar_cnf_stages(Work *work, const Grammar *grammar) {
    CnfStages stages = {grammar_trim(work, grammar)};
    stages.without_epsilon = grammar_without_epsilon(work, stages.useful);
    stages.without_units = grammar_trim(work, grammar_without_units(work, stages.without_epsilon));
    stages.lifted = lift_terminals(work, stages.without_units, false);
    Grammar *paired = cut_into_pairs(work, stages.lifted);
    stages.paired = paired;
    stages.result = restore_epsilon(work, grammar, paired);
    return stages;
}

Grammar *grammar_to_gnf(Work *work, const Grammar *grammar) {
    // Only the rules that the removal of ε cuts off begin with a nonterminal, and with an old one.
    const Grammar *proper = without_epsilon_or_units(work, grammar_terminal_first(work, grammar));
    const Grammar *opened = grammar_trim(work, expand_firsts(work, proper));
    return restore_epsilon(work, grammar, lift_terminals(work, opened, true));
}
