// Finds invariants of a grammar's rules. The weights are a fixed point, reached in at most one pass
// over the rules for each symbol; all else takes one pass.
#include <string.h>

#include "core/grammar/rewriting.h"

static uint32_t occurrences(Work *work, Word word, Symbol symbol) {
    work_spend(work, 1 + (uint64_t)word.length);
    uint32_t count = 0;
    for (uint32_t i = 0; i < word.length; i++) {
        count += word.symbols[i] == symbol;
    }
    return count;
}

static bool makes_rarer(Work *work, const GeneralRule *rule, Symbol symbol) {
    return occurrences(work, rule->left, symbol) > occurrences(work, rule->right, symbol);
}

// Takes the weight from one symbol that a lightening rule uses up, from a nonterminal if it can.
static bool lighten(Work *work, Rewriter *rewriter, const GeneralRule *rule) {
    work_spend(work, 1 + (uint64_t)rule->left.length + rule->right.length);
    if (rewriter_weight(rewriter, rule->left) <= rewriter_weight(rewriter, rule->right)) {
        return false;
    }
    Symbol chosen = 0;
    for (uint32_t i = 0; i < rule->left.length; i++) {
        Symbol symbol = rule->left.symbols[i];
        if (symbol > chosen && rewriter->weight[symbol] && makes_rarer(work, rule, symbol)) {
            chosen = symbol;
        }
    }
    rewriter->weight[chosen] = 0;
    return true;
}

static void find_weights(Work *work, Rewriter *rewriter) {
    memset(rewriter->weight, 1, grammar_symbol_count(rewriter->grammar));
    for (bool changed = true; changed;) {
        changed = false;
        for (uint32_t i = 0; i < rewriter->rules.count; i++) {
            changed |= lighten(work, rewriter, &rewriter->rules.items[i]);
        }
    }
}

// Whether the left side has a nonterminal, and the terminals outside it at one end stay in place.
static bool keeps_end(const Grammar *grammar, const GeneralRule *rule, bool last) {
    Word left = rule->left;
    Word right = rule->right;
    for (uint32_t i = 0; i < left.length; i++) {
        Symbol symbol = left.symbols[last ? left.length - 1 - i : i];
        if (!grammar_is_terminal(grammar, symbol)) {
            return true;
        }
        if (i == right.length || right.symbols[last ? right.length - 1 - i : i] != symbol) {
            return false;
        }
    }
    return false;
}

// No later step can touch what such a rule writes, or reach across it.
static void find_waiting_rules(Work *work, Rewriter *rewriter) {
    const Grammar *grammar = rewriter->grammar;
    bool *on_left = NEW_ARRAY(work, bool, grammar_symbol_count(grammar));
    for (uint32_t i = 0; i < grammar->general_rules.count; i++) {
        Word left = grammar->general_rules.items[i].left;
        for (uint32_t at = 0; at < left.length; at++) {
            on_left[left.symbols[at]] = true;
        }
    }
    for (uint32_t i = 0; i < grammar->rules.count; i++) {
        const Rule *rule = &grammar->rules.items[i];
        bool waits = rule->right.length > 0;
        for (uint32_t at = 0; at < rule->right.length; at++) {
            Symbol symbol = rule->right.symbols[at];
            waits = waits && grammar_is_terminal(grammar, symbol) && !on_left[symbol];
        }
        rewriter->waits[i] = waits;
        rewriter->can_finish[rule->left] |= waits;
    }
}

static void add_rule(Work *work, Rewriter *rewriter, GeneralRule rule) {
    VEC_PUSH(work, rewriter->rules, rule);
    rewriter->keeps_prefix &= keeps_end(rewriter->grammar, &rule, false);
    rewriter->keeps_suffix &= keeps_end(rewriter->grammar, &rule, true);
    for (uint32_t i = 0; i < rule.left.length; i++) {
        Symbol symbol = rule.left.symbols[i];
        if (grammar_is_terminal(rewriter->grammar, symbol) && makes_rarer(work, &rule, symbol)) {
            rewriter->lasting[symbol] = false;
        }
    }
}

const Rewriter *rewriter_new(Work *work, const Grammar *grammar) {
    uint32_t symbols = grammar_symbol_count(grammar);
    uint32_t rule_count = grammar->rules.count + grammar->general_rules.count;
    Rewriter *rewriter = NEW(work, Rewriter);
    *rewriter = (Rewriter){.grammar = grammar, .keeps_prefix = true, .keeps_suffix = true};
    rewriter->waits = NEW_ARRAY(work, bool, rule_count);
    rewriter->can_finish = NEW_ARRAY(work, bool, symbols);
    rewriter->weight = NEW_ARRAY(work, uint8_t, symbols);
    rewriter->lasting = NEW_ARRAY(work, bool, grammar->terminal_count);
    for (Symbol terminal = 0; terminal < grammar->terminal_count; terminal++) {
        rewriter->can_finish[terminal] = rewriter->lasting[terminal] = true;
    }
    for (uint32_t i = 0; i < rule_count; i++) {
        add_rule(work, rewriter, grammar_rule_at(grammar, i));
    }
    find_weights(work, rewriter);
    find_waiting_rules(work, rewriter);
    return rewriter;
}
