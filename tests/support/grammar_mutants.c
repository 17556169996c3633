// Spoils grammars at random, in ways that a careless prover would miss.
#include "tests/support/grammar_mutants.h"

#include "core/base/text.h"
#include "core/grammar/analysis.h"
#include "core/grammar/word_parts.h"

enum { LONG_RULE = 12, MAX_UNFOLDINGS = 16, MIN_DEPTH = 3, MAX_DEPTH = 8 };

typedef enum { SLIP_ADD, SLIP_DROP, SLIP_CHANGE, SLIP_SWAP, SLIP_COUNT } Slip;

static Rule *any_rule(Random *random, const Grammar *grammar) {
    return &grammar->rules.items[random_below(random, grammar->rules.count)];
}

// The form with `middle` in place of the `removed` symbols from `at`.
static Word spliced(Work *work, Word form, uint32_t at, uint32_t removed, Word middle) {
    Ids symbols = {0};
    symbols_append(work, &symbols, word_part(form, 0, at));
    symbols_append(work, &symbols, middle);
    symbols_append(work, &symbols, word_from(form, at + removed));
    return word_of_symbols(symbols);
}

static Word slipped(Work *work, Random *random, const Grammar *grammar, Word form) {
    Symbol symbol = random_below(random, grammar_symbol_count(grammar));
    Slip slip = form.length ? (Slip)random_below(random, SLIP_COUNT) : SLIP_ADD;
    uint32_t at = random_below(random, form.length + (slip == SLIP_ADD));
    if (slip == SLIP_SWAP && at + 1 < form.length) {
        Symbol swapped[] = {form.symbols[at + 1], form.symbols[at]};
        return spliced(work, form, at, 2, (Word){swapped, 2});
    }
    return spliced(work, form, at, slip != SLIP_ADD, (Word){&symbol, slip != SLIP_DROP});
}

static void add_or_drop_rule(Work *work, Random *random, Grammar *grammar) {
    Rule *rule = any_rule(random, grammar);
    if (grammar->rules.count > 1 && random_below(random, 2)) {
        *rule = grammar->rules.items[--grammar->rules.count];
        return;
    }
    Word right = slipped(work, random, grammar, rule->right);
    grammar_add_rule(work, grammar, (Rule){any_rule(random, grammar)->left, right});
}

Grammar *mutant_edited(Work *work, Random *random, const Grammar *grammar) {
    Grammar *mutant = grammar_with_rules(work, grammar, NULL);
    for (uint32_t edits = 1 + random_below(random, 2); edits > 0; edits--) {
        if (random_below(random, 4) == 0) {
            add_or_drop_rule(work, random, mutant);
        } else {
            Rule *rule = any_rule(random, mutant);
            rule->right = slipped(work, random, mutant, rule->right);
        }
    }
    return mutant;
}

Grammar *mutant_one_sided(Work *work, Random *random, const Grammar *grammar) {
    Grammar *mutant = grammar_with_rules(work, grammar, NULL);
    add_or_drop_rule(work, random, mutant);
    return mutant;
}

// Applies a rule that does not shorten the form, if a few draws find one.
static Word unfolded(Work *work, Random *random, const Grammar *grammar, Word form) {
    for (uint32_t draws = 4 * form.length; draws > 0; draws--) {
        uint32_t at = random_below(random, form.length);
        const Rule *rule = any_rule(random, grammar);
        if (rule->left == form.symbols[at] && rule->right.length > 0) {
            return spliced(work, form, at, 1, rule->right);
        }
    }
    return form;
}

Grammar *mutant_long_rule(Work *work, Random *random, const Grammar *grammar) {
    Rule rule = {0};
    for (uint32_t draws = 0; draws < MAX_UNFOLDINGS && rule.right.length < LONG_RULE; draws++) {
        rule = *any_rule(random, grammar);
        for (uint32_t i = 0; i < MAX_UNFOLDINGS && rule.right.length < LONG_RULE; i++) {
            rule.right = unfolded(work, random, grammar, rule.right);
        }
    }
    rule.right = slipped(work, random, grammar, rule.right);
    Grammar *mutant = grammar_with_rules(work, grammar, NULL);
    grammar_add_rule(work, mutant, rule);
    return mutant;
}

// Adds the rules of `from`, with their left sides in one level and their right sides in another.
static void add_level(Work *work, Grammar *mutant, const Grammar *from, uint32_t level,
                      uint32_t next_level) {
    uint32_t width = from->nonterminals.count;
    for (uint32_t r = 0; r < from->rules.count; r++) {
        Rule rule = from->rules.items[r];
        Symbol *right = NEW_ARRAY(work, Symbol, rule.right.length);
        for (uint32_t i = 0; i < rule.right.length; i++) {
            Symbol symbol = rule.right.symbols[i];
            right[i] = grammar_is_terminal(from, symbol) ? symbol : symbol + next_level * width;
        }
        grammar_add_rule(work, mutant,
                         (Rule){rule.left + level * width, {right, rule.right.length}});
    }
}

Grammar *mutant_deep(Work *work, Random *random, const Grammar *grammar) {
    uint32_t depth = MIN_DEPTH + random_below(random, MAX_DEPTH - MIN_DEPTH + 1);
    Grammar *mutant = grammar_without_rules(work, grammar);
    for (uint32_t i = 0; i < depth * grammar->nonterminals.count; i++) {
        Nonterminal copy = {string_format(work, "N%u", i), NO_SPAN, true};
        grammar_add_nonterminal(work, mutant, copy);
    }
    for (uint32_t level = 0; level < depth; level++) {
        add_level(work, mutant, grammar, level, level + 1);
    }
    const Grammar *edited = mutant_edited(work, random, grammar);
    add_level(work, mutant, edited, depth, random_below(random, 2) ? depth : 0);
    return mutant;
}

Grammar *grammar_unfolded_at(Work *work, const Grammar *grammar, uint32_t chosen, uint32_t at) {
    Grammar *result = grammar_without_rules(work, grammar);
    for (uint32_t r = 0; r < grammar->rules.count; r++) {
        Rule rule = grammar->rules.items[r];
        if ((chosen != NONE && r != chosen) || at >= rule.right.length ||
            grammar_is_terminal(grammar, rule.right.symbols[at])) {
            grammar_add_rule(work, result, rule);
            continue;
        }
        for (uint32_t other = 0; other < grammar->rules.count; other++) {
            Rule inner = grammar->rules.items[other];
            if (inner.left == rule.right.symbols[at]) {
                Word right = spliced(work, rule.right, at, 1, inner.right);
                grammar_add_rule(work, result, (Rule){rule.left, right});
            }
        }
    }
    return result;
}
