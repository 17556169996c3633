// The textbook removal of ε-rules (linear in size, since rules with many nullable symbols are cut
// first) and of unit rules (quadratic).
#include "core/grammar/normal_forms.h"

#include "core/grammar/analysis.h"
#include "core/grammar/rule_set.h"
#include "core/grammar/word_parts.h"

// A rule with k nullable symbols has 2^k variants.
enum { MOST_NULLABLE = 4 };

// Moves the end of a rule into a new nonterminal wherever it has too many nullable symbols.
static void add_cut(Work *work, RuleSet *set, Rule rule, const bool *nullable) {
    Word right = rule.right;
    uint32_t begin = 0;
    uint32_t seen = 0;
    work_spend(work, right.length);
    for (uint32_t i = 0; i + 1 < right.length; i++) {
        seen += nullable[right.symbols[i]];
        if (seen == MOST_NULLABLE) {
            Symbol rest = rule_set_fresh(work, set, "R");
            rule.right = word_part(right, begin, i);
            rule_set_add_joined(work, set, rule, (Word){&rest, 1});
            rule.left = rest;
            begin = i;
            seen = 1;
        }
    }
    rule_set_add(work, set, (Rule){rule.left, word_from(right, begin), rule.span});
}

// Adds each non-empty way to leave out nullable symbols; bit i of `dropped` is for the ith of them.
static void add_variants(Work *work, RuleSet *set, Rule rule, const bool *nullable) {
    Symbol *kept = NEW_ARRAY(work, Symbol, rule.right.length);
    uint32_t variants = 1;
    for (uint32_t dropped = 0; dropped < variants; dropped++) {
        work_spend(work, 1 + (uint64_t)rule.right.length);
        uint32_t length = 0;
        variants = 1;
        for (uint32_t i = 0; i < rule.right.length; i++) {
            Symbol symbol = rule.right.symbols[i];
            if (!nullable[symbol] || !(dropped & variants)) {
                kept[length++] = symbol;
            }
            variants *= nullable[symbol] ? 2 : 1;
        }
        if (length > 0) {
            rule_set_add(work, set, (Rule){rule.left, {kept, length}, rule.span});
        }
    }
}

Grammar *grammar_without_epsilon(Work *work, const Grammar *grammar) {
    const bool *nullable = grammar_nullable(work, grammar);
    RuleSet cut = rule_set_new(work, grammar);
    for (uint32_t r = 0; r < grammar->rules.count; r++) {
        add_cut(work, &cut, grammar->rules.items[r], nullable);
    }
    nullable = grammar_nullable(work, cut.grammar);
    RuleSet set = rule_set_new(work, cut.grammar);
    for (uint32_t r = 0; r < cut.grammar->rules.count; r++) {
        add_variants(work, &set, cut.grammar->rules.items[r], nullable);
    }
    return set.grammar;
}

Grammar *grammar_without_units(Work *work, const Grammar *grammar) {
    Groups by_left = grammar_rules_by_left(work, grammar);
    RuleSet set = rule_set_new(work, grammar);
    uint32_t count = grammar_symbol_count(grammar);
    uint32_t *reached_from = NEW_ARRAY(work, uint32_t, count); // a symbol + 1
    Symbol *queue = NEW_ARRAY(work, Symbol, count);
    for (Symbol left = grammar->terminal_count; left < count; left++) {
        uint32_t queued = 0;
        queue[queued++] = left;
        reached_from[left] = left + 1;
        for (uint32_t q = 0; q < queued; q++) {
            for (uint32_t i = by_left.first[queue[q]]; i < by_left.first[queue[q] + 1]; i++) {
                work_spend(work, 1);
                Rule rule = grammar->rules.items[by_left.values[i]];
                if (rule.right.length != 1 || grammar_is_terminal(grammar, rule.right.symbols[0])) {
                    rule_set_add(work, &set, (Rule){left, rule.right, rule.span});
                } else if (reached_from[rule.right.symbols[0]] != left + 1) {
                    reached_from[rule.right.symbols[0]] = left + 1;
                    queue[queued++] = rule.right.symbols[0];
                }
            }
        }
    }
    return set.grammar;
}

Grammar *grammar_reverse(Work *work, const Grammar *grammar) {
    Grammar *reversed = grammar_without_rules(work, grammar);
    Ids right = {0};
    for (uint32_t r = 0; r < grammar->rules.count; r++) {
        Rule rule = grammar->rules.items[r];
        right.count = 0;
        for (uint32_t i = rule.right.length; i-- > 0;) {
            VEC_PUSH(work, right, rule.right.symbols[i]);
        }
        grammar_add_rule(work, reversed, (Rule){rule.left, word_of_symbols(right), rule.span});
    }
    return reversed;
}
