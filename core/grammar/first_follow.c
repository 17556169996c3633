// The least solutions of the usual equations, by iteration. Every round passes over the grammar
// once, and there is one for each link in the longest chain of dependence.
#include "core/grammar/first_follow.h"

LookaheadSet first_of_form(Work *work, const FirstFollow *tables, Word form, LookaheadSet after) {
    for (uint32_t i = form.length; i-- > 0;) {
        after = lookahead_concat(work, tables->sets, tables->first[form.symbols[i]], after);
    }
    return after;
}

static bool is_held(const LookaheadSet *held, Symbol symbol) {
    return held && held[symbol] != NONE;
}

// Says whether the set grew.
static bool include(Work *work, Lookaheads *sets, LookaheadSet *set, LookaheadSet more) {
    LookaheadSet before = *set;
    *set = lookahead_union(work, sets, before, more);
    return *set != before;
}

static bool grow_first(Work *work, const Grammar *grammar, const FirstFollow *tables,
                       LookaheadSet *first, const LookaheadSet *held) {
    bool grew = false;
    // Grammars are written from the top down, and FIRST flows upwards.
    for (uint32_t r = grammar->rules.count; r-- > 0;) {
        const Rule *rule = &grammar->rules.items[r];
        LookaheadSet more = first_of_form(work, tables, rule->right, LOOKAHEAD_EPSILON);
        grew |= !is_held(held, rule->left) && include(work, tables->sets, &first[rule->left], more);
    }
    return grew;
}

static bool grow_follow(Work *work, const Grammar *grammar, const FirstFollow *tables,
                        LookaheadSet *follow, const LookaheadSet *held) {
    bool grew = false;
    for (uint32_t r = 0; r < grammar->rules.count; r++) {
        const Rule *rule = &grammar->rules.items[r];
        LookaheadSet after = follow[rule->left];
        work_spend(work, 1);
        for (uint32_t i = rule->right.length; i-- > 0;) {
            Symbol symbol = rule->right.symbols[i];
            grew |= !is_held(held, symbol) && include(work, tables->sets, &follow[symbol], after);
            after = lookahead_concat(work, tables->sets, tables->first[symbol], after);
        }
    }
    return grew;
}

FirstFollow grammar_first_follow(Work *work, const Grammar *grammar, uint32_t k) {
    return first_follow_holding(work, grammar, lookaheads_new(work, k), NULL, NULL);
}

FirstFollow first_follow_holding(Work *work, const Grammar *grammar, Lookaheads *sets,
                                 const LookaheadSet *held_first, const LookaheadSet *held_follow) {
    LookaheadSet *first = NEW_ARRAY(work, LookaheadSet, grammar_symbol_count(grammar));
    LookaheadSet *follow = NEW_ARRAY(work, LookaheadSet, grammar_symbol_count(grammar));
    FirstFollow tables = {sets, first, follow};
    for (Symbol terminal = 0; terminal < grammar->terminal_count; terminal++) {
        first[terminal] = lookahead_single(work, tables.sets, terminal);
    }
    follow[grammar->start] = LOOKAHEAD_EPSILON;
    for (Symbol symbol = 0; symbol < grammar_symbol_count(grammar); symbol++) {
        first[symbol] = is_held(held_first, symbol) ? held_first[symbol] : first[symbol];
        follow[symbol] = is_held(held_follow, symbol) ? held_follow[symbol] : follow[symbol];
    }
    for (bool grew = true; grew;) {
        grew = grow_first(work, grammar, &tables, first, held_first);
    }
    for (bool grew = true; grew;) {
        grew = grow_follow(work, grammar, &tables, follow, held_follow);
    }
    return tables;
}
