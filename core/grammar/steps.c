// A step leaves a prefix and a suffix alone, so a rule is tried only where it covers all that
// changed. At worst that is every rule at every place.
#include "core/grammar/steps.h"

#include "core/grammar/analysis.h"
#include "core/grammar/earley.h"
#include "core/grammar/word_parts.h"

static uint32_t rule_count(const Grammar *grammar) {
    return grammar->rules.count + grammar->general_rules.count;
}

static bool occurs_at(Work *work, Word form, uint32_t at, Word part) {
    work_spend(work, 1 + (uint64_t)part.length);
    return at + part.length <= form.length &&
           word_compare(word_part(form, at, at + part.length), part) == 0;
}

static bool is_in_order(Work *work, const Grammar *grammar, Word form, uint32_t at, uint32_t end,
                        StepOrder order) {
    for (uint32_t r = 0; order != ORDER_ANY && r < rule_count(grammar); r++) {
        Word left = grammar_rule_at(grammar, r).left;
        work_spend(work, form.length);
        for (uint32_t i = 0; i < form.length; i++) {
            bool earlier = order == ORDER_LEFTMOST ? i < at : i + left.length > end;
            if (earlier && occurs_at(work, form, i, left)) {
                return false;
            }
        }
    }
    return true;
}

uint32_t grammar_step_rule(Work *work, const Grammar *grammar, Word from, Word to,
                           StepOrder order) {
    uint32_t shorter = from.length < to.length ? from.length : to.length;
    uint32_t prefix = 0;
    uint32_t suffix = 0;
    work_spend(work, 2 * (uint64_t)shorter + rule_count(grammar));
    while (prefix < shorter && from.symbols[prefix] == to.symbols[prefix]) {
        prefix++;
    }
    while (suffix < shorter &&
           from.symbols[from.length - 1 - suffix] == to.symbols[to.length - 1 - suffix]) {
        suffix++;
    }
    for (uint32_t r = 0; r < rule_count(grammar); r++) {
        GeneralRule rule = grammar_rule_at(grammar, r);
        if (from.length + rule.right.length != to.length + rule.left.length) {
            continue;
        }
        uint32_t kept = suffix + rule.left.length;
        for (uint32_t at = from.length > kept ? from.length - kept : 0; at <= prefix; at++) {
            if (occurs_at(work, from, at, rule.left) && occurs_at(work, to, at, rule.right) &&
                is_in_order(work, grammar, from, at, at + rule.left.length, order)) {
                return r;
            }
        }
    }
    return NONE;
}

uint32_t grammar_find_rule(Work *work, const Grammar *grammar, Rule rule) {
    return grammar_step_rule(work, grammar, (Word){&rule.left, 1}, rule.right, ORDER_ANY);
}

bool grammar_form_derives(Work *work, const Grammar *grammar, Word form, Word word) {
    WorkMark mark = work_mark(work);
    Grammar *rooted = grammar_with_rules(work, grammar, NULL);
    rooted->start = grammar_add_nonterminal(work, rooted, (Nonterminal){.name = ""});
    grammar_add_rule(work, rooted, (Rule){.left = rooted->start, .right = form});
    bool derives = parser_accepts(work, parser_new(work, rooted), word);
    work_release(work, mark);
    return derives;
}

// By node of the tree: the node after its subtree.
static const uint32_t *subtree_ends(Work *work, const Grammar *grammar, const Ids *rules) {
    uint32_t *ends = NEW_ARRAY(work, uint32_t, rules->count);
    for (uint32_t node = rules->count; node-- > 0;) {
        Word right = grammar->rules.items[rules->items[node]].right;
        ends[node] = node + 1;
        work_spend(work, right.length);
        for (uint32_t i = 0; i < right.length; i++) {
            ends[node] =
                grammar_is_terminal(grammar, right.symbols[i]) ? ends[node] : ends[ends[node]];
        }
    }
    return ends;
}

// Each place in the form holds a terminal, or terminal_count plus a node of the tree.
static Ids expand(Work *work, const Grammar *grammar, const Ids *places, uint32_t at, Word right,
                  const uint32_t *ends) {
    Ids next = {0};
    uint32_t child = places->items[at] - grammar->terminal_count + 1;
    for (uint32_t i = 0; i < places->count; i++) {
        for (uint32_t j = 0; i == at && j < right.length; j++) {
            bool terminal = grammar_is_terminal(grammar, right.symbols[j]);
            VEC_PUSH(work, next, terminal ? right.symbols[j] : grammar->terminal_count + child);
            child = terminal ? child : ends[child];
        }
        if (i != at) {
            VEC_PUSH(work, next, places->items[i]);
        }
    }
    return next;
}

Words grammar_derive(Work *work, const Grammar *grammar, const Ids *rules, StepOrder order) {
    const uint32_t *ends = subtree_ends(work, grammar, rules);
    Words forms = {0};
    Ids places = {0};
    VEC_PUSH(work, places, grammar->terminal_count);
    for (;;) {
        Symbol *form = COPY_ARRAY(work, Symbol, places.items, places.count);
        const Rule *rule = NULL;
        uint32_t at = 0;
        work_spend(work, 2 * (uint64_t)places.count);
        for (uint32_t i = 0; i < places.count; i++) {
            if (!grammar_is_terminal(grammar, form[i])) {
                const Rule *own =
                    &grammar->rules.items[rules->items[form[i] - grammar->terminal_count]];
                form[i] = own->left;
                if (!rule || order == ORDER_RIGHTMOST) {
                    rule = own;
                    at = i;
                }
            }
        }
        VEC_PUSH(work, forms, (Word){form, places.count});
        if (!rule) {
            return forms;
        }
        places = expand(work, grammar, &places, at, rule->right, ends);
    }
}
