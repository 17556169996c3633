// Nullable, productive and reachable symbols, by work lists, in time linear in the grammar's size.
#include "core/grammar/analysis.h"

Groups grammar_rules_by_left(Work *work, const Grammar *grammar) {
    GroupEntries entries = {0};
    VEC_RESERVE(work, entries, grammar->rules.count);
    for (uint32_t r = 0; r < grammar->rules.count; r++) {
        VEC_PUSH(work, entries, (GroupEntry){grammar->rules.items[r].left, r});
    }
    return groups_new(work, grammar_symbol_count(grammar), &entries);
}

Groups grammar_rules_by_right(Work *work, const Grammar *grammar) {
    GroupEntries entries = {0};
    for (uint32_t r = 0; r < grammar->rules.count; r++) {
        Word right = grammar->rules.items[r].right;
        work_spend(work, 1 + (uint64_t)right.length);
        for (uint32_t i = 0; i < right.length; i++) {
            VEC_PUSH(work, entries, (GroupEntry){right.symbols[i], r});
        }
    }
    return groups_new(work, grammar_symbol_count(grammar), &entries);
}

static void mark(Work *work, bool *marked, Ids *pending, Symbol symbol) {
    work_spend(work, 1);
    if (!marked[symbol]) {
        marked[symbol] = true;
        VEC_PUSH(work, *pending, symbol);
    }
}

// The symbols that derive a word made of the first `terminal_count` terminals.
static const bool *deriving(Work *work, const Grammar *grammar, uint32_t terminal_count) {
    bool *marked = NEW_ARRAY(work, bool, grammar_symbol_count(grammar));
    WorkMark scratch = work_mark(work);
    Groups uses = grammar_rules_by_right(work, grammar);
    uint32_t *found = NEW_ARRAY(work, uint32_t, grammar->rules.count);
    Ids pending = {0};
    for (Symbol terminal = 0; terminal < terminal_count; terminal++) {
        mark(work, marked, &pending, terminal);
    }
    for (uint32_t r = 0; r < grammar->rules.count; r++) {
        if (grammar->rules.items[r].right.length == 0) {
            mark(work, marked, &pending, grammar->rules.items[r].left);
        }
    }
    while (pending.count) {
        Symbol symbol = pending.items[--pending.count];
        for (uint32_t i = uses.first[symbol]; i < uses.first[symbol + 1]; i++) {
            const Rule *rule = &grammar->rules.items[uses.values[i]];
            if (++found[uses.values[i]] == rule->right.length) {
                mark(work, marked, &pending, rule->left);
            }
        }
    }
    work_release(work, scratch);
    return marked;
}

const bool *grammar_nullable(Work *work, const Grammar *grammar) {
    return deriving(work, grammar, 0);
}

const bool *grammar_productive(Work *work, const Grammar *grammar) {
    return deriving(work, grammar, grammar->terminal_count);
}

// Follows only the rules that are `allowed`.
static const bool *reachable_by(Work *work, const Grammar *grammar, const bool *allowed) {
    bool *marked = NEW_ARRAY(work, bool, grammar_symbol_count(grammar));
    WorkMark scratch = work_mark(work);
    Groups rules = grammar_rules_by_left(work, grammar);
    Ids pending = {0};
    mark(work, marked, &pending, grammar->start);
    while (pending.count) {
        Symbol symbol = pending.items[--pending.count];
        for (uint32_t i = rules.first[symbol]; i < rules.first[symbol + 1]; i++) {
            Word right = grammar->rules.items[rules.values[i]].right;
            for (uint32_t j = 0; j < right.length && allowed[rules.values[i]]; j++) {
                mark(work, marked, &pending, right.symbols[j]);
            }
        }
    }
    work_release(work, scratch);
    return marked;
}

bool *grammar_productive_rules(Work *work, const Grammar *grammar) {
    bool *derives = NEW_ARRAY(work, bool, grammar->rules.count);
    const bool *productive = grammar_productive(work, grammar);
    for (uint32_t r = 0; r < grammar->rules.count; r++) {
        Word right = grammar->rules.items[r].right;
        work_spend(work, 1 + (uint64_t)right.length);
        derives[r] = true;
        for (uint32_t i = 0; i < right.length; i++) {
            derives[r] = derives[r] && productive[right.symbols[i]];
        }
    }
    return derives;
}

const bool *grammar_useful_rules(Work *work, const Grammar *grammar) {
    bool *useful = grammar_productive_rules(work, grammar);
    const bool *reachable = reachable_by(work, grammar, useful);
    for (uint32_t r = 0; r < grammar->rules.count; r++) {
        useful[r] = useful[r] && reachable[grammar->rules.items[r].left];
    }
    return useful;
}

Grammar *grammar_with_rules(Work *work, const Grammar *grammar, const bool *kept) {
    Grammar *part = grammar_without_rules(work, grammar);
    VEC_RESERVE(work, part->rules, grammar->rules.count);
    for (uint32_t r = 0; r < grammar->rules.count; r++) {
        if (!kept || kept[r]) {
            grammar_add_rule(work, part, grammar->rules.items[r]);
        }
    }
    return part;
}

Grammar *grammar_trim(Work *work, const Grammar *grammar) {
    return grammar_with_rules(work, grammar, grammar_useful_rules(work, grammar));
}
