// Finds the arcs of one-sided components, and turns away grammars whose folding would not end, in
// near-linear time. Turning away is only a saving: no proof rests on those checks.
#include "core/grammar/prove/folding_shape.h"

#include "core/grammar/analysis.h"
#include "core/grammar/word_parts.h"

static bool is_doubling(Rule rule) {
    return rule.right.length == 2 && rule.right.symbols[0] == rule.left &&
           rule.right.symbols[1] == rule.left;
}

// A -> A A | x | y means one or more of x and y, and so does A -> x | y | x A | y A.
static const Grammar *without_doubling(Work *work, const Grammar *grammar) {
    bool *doubles = NEW_ARRAY(work, bool, grammar_symbol_count(grammar));
    for (uint32_t r = 0; r < grammar->rules.count; r++) {
        doubles[grammar->rules.items[r].left] |= is_doubling(grammar->rules.items[r]);
    }
    Grammar *result = grammar_without_rules(work, grammar);
    for (uint32_t r = 0; r < grammar->rules.count; r++) {
        Rule rule = grammar->rules.items[r];
        work_spend(work, 2 + rule.right.length);
        if (is_doubling(rule)) {
            continue;
        }
        grammar_add_rule(work, result, rule);
        if (doubles[rule.left]) {
            Ids longer = {0};
            symbols_append(work, &longer, rule.right);
            VEC_PUSH(work, longer, rule.left);
            grammar_add_rule(work, result, (Rule){rule.left, word_of_symbols(longer), rule.span});
        }
    }
    return result;
}

// Whether each rule that leads to nesting does so once, among symbols with finitely many words,
// and is no way out of a one-sided loop.
static bool is_linear(Work *work, const FoldingShape *shape) {
    Groups by_component = shape->layers.rules;
    bool *nests = NEW_ARRAY(work, bool, by_component.key_count);
    bool *endless = NEW_ARRAY(work, bool, by_component.key_count);
    for (uint32_t own = 0; own < by_component.key_count; own++) {
        nests[own] = shape->layers.recursion[own] == RECURSION_NESTED;
        endless[own] = shape->layers.recursion[own] != RECURSION_NONE;
        bool one_sided = endless[own] && !nests[own];
        for (uint32_t r = by_component.first[own]; r < by_component.first[own + 1]; r++) {
            Word right = shape->grammar->rules.items[by_component.values[r]].right;
            bool nesting = false;
            uint32_t endless_count = 0;
            work_spend(work, 1 + right.length);
            for (uint32_t i = 0; i < right.length; i++) {
                nesting |= nests[shape->layers.component[right.symbols[i]]];
                endless_count += endless[shape->layers.component[right.symbols[i]]];
            }
            if (nesting && (one_sided || endless_count > 1)) {
                return false;
            }
            nests[own] |= nesting;
            endless[own] |= endless_count > 0;
        }
    }
    return true;
}

// How many more letters a linear rule puts on the left of its own component than on the right.
// Returns that component's symbol in the rule, or NONE.
static Symbol rule_lean(const FoldingShape *shape, const uint32_t *shortest, Rule rule,
                        int64_t *lean) {
    Symbol inner = NONE;
    for (uint32_t i = 0; i < rule.right.length; i++) {
        Symbol symbol = rule.right.symbols[i];
        int64_t length = (uint16_t)shortest[symbol]; // cut short, so that no sum overflows
        if (layers_recurs_at(&shape->layers, rule, i)) {
            inner = symbol;
        } else {
            *lean += inner == NONE ? length : -length;
        }
    }
    return inner;
}

// Whether a rule of a nested component holds, beside its member, a symbol with words of several
// lengths. Going round that cycle then leans one way or the other.
static bool has_uneven_side(Work *work, const FoldingShape *shape, const uint32_t *shortest) {
    Groups by_component = shape->layers.rules;
    bool *uneven = NEW_ARRAY(work, bool, by_component.key_count);
    for (uint32_t r = 0; r < shape->grammar->rules.count; r++) {
        Rule rule = shape->grammar->rules.items[by_component.values[r]];
        uint32_t own = shape->layers.component[rule.left];
        uint64_t length = 0;
        bool recurs = false;
        bool uneven_side = false;
        work_spend(work, 1 + rule.right.length);
        for (uint32_t i = 0; i < rule.right.length; i++) {
            uint32_t other = shape->layers.component[rule.right.symbols[i]];
            length += shortest[rule.right.symbols[i]];
            recurs |= other == own;
            uneven_side |= other != own && uneven[other];
        }
        if (recurs && uneven_side && shape->layers.recursion[own] == RECURSION_NESTED) {
            return true;
        }
        uneven[own] |= uneven_side || length != shortest[rule.left];
    }
    return false;
}

// Whether the leans add up to nothing round every cycle of a nested component.
static bool is_balanced(Work *work, const FoldingShape *shape, const uint32_t *shortest) {
    const Grammar *grammar = shape->grammar;
    int64_t *leans = NEW_ARRAY(work, int64_t, grammar_symbol_count(grammar));
    bool *seen = NEW_ARRAY(work, bool, grammar_symbol_count(grammar));
    Ids stack = {0};
    for (Symbol root = 0; root < grammar_symbol_count(grammar); root++) {
        if (!seen[root] && layers_recursion(&shape->layers, root) == RECURSION_NESTED) {
            seen[root] = true;
            VEC_PUSH(work, stack, root);
        }
        while (stack.count > 0) {
            Symbol outer = stack.items[--stack.count];
            for (uint32_t r = shape->rules.first[outer]; r < shape->rules.first[outer + 1]; r++) {
                Rule rule = grammar->rules.items[shape->rules.values[r]];
                int64_t lean = leans[outer];
                work_spend(work, 1 + rule.right.length);
                Symbol inner = rule_lean(shape, shortest, rule, &lean);
                if (inner != NONE && !seen[inner]) {
                    seen[inner] = true;
                    leans[inner] = lean;
                    VEC_PUSH(work, stack, inner);
                } else if (inner != NONE && leans[inner] != lean) {
                    return false;
                }
            }
        }
    }
    return true;
}

static Arc rule_arc(const FoldingShape *shape, Rule rule, Recursion recursion) {
    Word label = rule.right;
    uint32_t other = folding_outside(shape, rule.left);
    uint32_t end = recursion == RECURSION_LEFT ? 0 : label.length - 1;
    if (label.length > 0 && layers_recurs_at(&shape->layers, rule, end)) {
        other = label.symbols[end];
        label = recursion == RECURSION_LEFT ? word_from(label, 1) : word_part(label, 0, end);
    }
    return recursion == RECURSION_LEFT ? (Arc){other, rule.left, label}
                                       : (Arc){rule.left, other, label};
}

static void add_arcs(Work *work, FoldingShape *shape) {
    const Grammar *grammar = shape->grammar;
    Arc *arcs = NEW_ARRAY(work, Arc, grammar->rules.count);
    GroupEntries leaving = {0};
    GroupEntries entering = {0};
    for (uint32_t r = 0; r < grammar->rules.count; r++) {
        Recursion recursion = layers_recursion(&shape->layers, grammar->rules.items[r].left);
        if (recursion == RECURSION_LEFT || recursion == RECURSION_RIGHT) {
            arcs[r] = rule_arc(shape, grammar->rules.items[r], recursion);
            VEC_PUSH(work, leaving, (GroupEntry){arcs[r].from, r});
            VEC_PUSH(work, entering, (GroupEntry){arcs[r].to, r});
        }
    }
    shape->arcs = arcs;
    shape->leaving = groups_new(work, 2 * grammar_symbol_count(grammar), &leaving);
    shape->entering = groups_new(work, 2 * grammar_symbol_count(grammar), &entering);
}

const FoldingShape *folding_shape(Work *work, const Grammar *grammar) {
    FoldingShape *shape = NEW(work, FoldingShape);
    shape->grammar = without_doubling(work, grammar_trim(work, grammar));
    shape->layers = grammar_layers(work, shape->grammar);
    if (!is_linear(work, shape)) {
        return NULL;
    }
    shape->rules = grammar_rules_by_left(work, shape->grammar);
    const uint32_t *shortest = grammar_shortest_words(work, shape->grammar).cost;
    if (has_uneven_side(work, shape, shortest) || !is_balanced(work, shape, shortest)) {
        return NULL;
    }
    add_arcs(work, shape);
    return shape;
}
