// Decides what can be decided once a grammar is known to be regular. Two such grammars are compared
// as automata. With one, the other's inclusion in it is exact by the product construction, and the
// converse is tried against a regular part of the other. The cost is that of the automata.
#include "core/grammar/analysis.h"
#include "core/grammar/layers.h"
#include "core/grammar/outside.h"
#include "core/grammar/prove/provers.h"
#include "core/grammar/rule_set.h"
#include "core/grammar/simplify.h"
#include "core/grammar/to_automaton.h"
#include "core/grammar/word_parts.h"
#include "core/regular/compare.h"

// What a Proof says of one grammar.
typedef struct {
    const Grammar *grammar;
    const Nfa *nfa; // or NULL
    bool *included; // in the other
    Words *only;
} Side;

static bool begins_with_itself(const Rule *rule) {
    return rule->right.length > 1 && rule->right.symbols[0] == rule->left;
}

// S -> αS | Sβ | SγS | δ generates α*δβ*(γα*δβ*)*, which S -> αS | δR, R -> βR | γS | ε does with
// recursion at the right end only. So `S -> SS | a` and `S -> aS | Sb | ε` cease to self-embed.
static const Grammar *untangle(Work *work, const Grammar *grammar) {
    RuleSet set = rule_set_new(work, grammar);
    Symbol *rest = NEW_ARRAY(work, Symbol, grammar_symbol_count(grammar)); // R, or 0 for none
    for (uint32_t r = 0; r < grammar->rules.count; r++) {
        const Rule *rule = &grammar->rules.items[r];
        if (begins_with_itself(rule) && !rest[rule->left]) {
            rest[rule->left] = rule_set_fresh(work, &set, "R");
            rule_set_add(work, &set, (Rule){.left = rest[rule->left]});
        }
    }
    for (uint32_t r = 0; r < grammar->rules.count; r++) {
        Rule rule = grammar->rules.items[r];
        bool ends = rule.right.length > 0 && rule.right.symbols[rule.right.length - 1] == rule.left;
        Word tail = {&rest[rule.left], rest[rule.left] && !ends ? 1 : 0};
        if (begins_with_itself(&rule)) {
            rule.left = rest[rule.left];
            rule.right = word_from(rule.right, 1);
        }
        rule_set_add_joined(work, &set, rule, tail);
    }
    return set.grammar;
}

static const Nfa *automaton_of(Work *work, const Grammar *grammar) {
    const Nfa *nfa = grammar_to_nfa(work, grammar);
    return nfa ? nfa : grammar_to_nfa(work, untangle(work, grammar));
}

// The grammar without the rules that recur in their middle, which generates no more than before.
static const Grammar *outer_rules(Work *work, const Grammar *grammar) {
    Layers layers = grammar_layers(work, grammar);
    bool *kept = NEW_ARRAY(work, bool, grammar->rules.count);
    for (uint32_t r = 0; r < grammar->rules.count; r++) {
        Rule rule = grammar->rules.items[r];
        kept[r] = true;
        for (uint32_t i = 1; i + 1 < rule.right.length; i++) {
            kept[r] = kept[r] && !layers_recurs_at(&layers, rule, i);
        }
    }
    return grammar_with_rules(work, grammar, kept);
}

static void record(Work *work, const Side *side, Words only, bool exhaustive) {
    if (only.count == 0 && exhaustive) {
        *side->included = true;
    }
    for (uint32_t i = 0; i < only.count; i++) {
        words_insert(work, side->only, only.items[i], PROOF_WORDS);
    }
}

static const Dfa *minimal_dfa(Work *work, const Nfa *nfa) {
    return dfa_minimise(work, dfa_from_nfa(work, nfa));
}

static void compare_automata(Work *work, const Side *left, const Side *right) {
    RegularComparison comparison =
        regular_compare(work, left->nfa, minimal_dfa(work, right->nfa), PROOF_WORDS);
    bool exhaustive = comparison.exhaustive;
    record(work, left, comparison.words.only_left, exhaustive);
    record(work, right, comparison.words.only_right, exhaustive);
}

static void compare_with_automaton(Work *work, const Side *regular, const Side *other,
                                   bool *apart) {
    const Dfa *dfa = minimal_dfa(work, regular->nfa);
    *other->included = *other->included || grammar_lies_within(work, other->grammar, dfa);
    if (!*other->included) {
        *apart = true;
        record(work, other, grammar_words_outside(work, other->grammar, dfa, PROOF_WORDS), false);
    }
    const Nfa *part =
        *regular->included ? NULL : automaton_of(work, outer_rules(work, other->grammar));
    if (part) {
        RegularComparison comparison = regular_compare(work, part, dfa, 1);
        if (comparison.exhaustive && comparison.words.only_right.count == 0) {
            *regular->included = true;
        }
    }
}

void prove_regular(Work *work, const Grammar *left, const Grammar *right, Proof *proof) {
    Side first = {grammar_simplify(work, left), NULL, &proof->left_in_right,
                  &proof->words.only_left};
    Side second = {grammar_simplify(work, right), NULL, &proof->right_in_left,
                   &proof->words.only_right};
    first.nfa = automaton_of(work, first.grammar);
    second.nfa = automaton_of(work, second.grammar);
    if (first.nfa && second.nfa) {
        compare_automata(work, &first, &second);
    } else if (first.nfa) {
        compare_with_automaton(work, &first, &second, &proof->apart);
    } else if (second.nfa) {
        compare_with_automaton(work, &second, &first, &proof->apart);
    }
}
