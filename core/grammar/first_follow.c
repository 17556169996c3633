// The least solutions of the usual equations, by iteration. Every round passes over the grammar
// once, and there is one for each link in the longest chain of dependence.
#include "core/grammar/first_follow.h"

LookaheadSet first_of_form(Work *work, const FirstFollow *tables, Word form, LookaheadSet after) {
    for (uint32_t i = form.length; i-- > 0;) {
        after = lookahead_concat(work, tables->sets, tables->first[form.symbols[i]], after);
    }
    return after;
}

// Says whether the set grew.
static bool include(Work *work, Lookaheads *sets, LookaheadSet *set, LookaheadSet more) {
    LookaheadSet before = *set;
    *set = lookahead_union(work, sets, before, more);
    return *set != before;
}

static bool grow_first(Work *work, const Grammar *grammar, const FirstFollow *tables,
                       LookaheadSet *first) {
    bool grew = false;
    // Grammars are written from the top down, and FIRST flows upwards.
    for (uint32_t r = grammar->rules.count; r-- > 0;) {
        const Rule *rule = &grammar->rules.items[r];
        LookaheadSet more = first_of_form(work, tables, rule->right, LOOKAHEAD_EPSILON);
        grew |= include(work, tables->sets, &first[rule->left], more);
    }
    return grew;
}

static bool grow_follow(Work *work, const Grammar *grammar, const FirstFollow *tables,
                        LookaheadSet *follow) {
    bool grew = false;
    for (uint32_t r = 0; r < grammar->rules.count; r++) {
        const Rule *rule = &grammar->rules.items[r];
        LookaheadSet after = follow[rule->left];
        work_spend(work, 1);
        for (uint32_t i = rule->right.length; i-- > 0;) {
            Symbol symbol = rule->right.symbols[i];
            grew |= include(work, tables->sets, &follow[symbol], after);
            after = lookahead_concat(work, tables->sets, tables->first[symbol], after);
        }
    }
    return grew;
}

FirstFollow grammar_first_follow(Work *work, const Grammar *grammar, uint32_t k) {
    LookaheadSet *first = NEW_ARRAY(work, LookaheadSet, grammar_symbol_count(grammar));
    LookaheadSet *follow = NEW_ARRAY(work, LookaheadSet, grammar_symbol_count(grammar));
    FirstFollow tables = {lookaheads_new(work, k), first, follow};
    for (Symbol terminal = 0; terminal < grammar->terminal_count; terminal++) {
        first[terminal] = lookahead_single(work, tables.sets, terminal);
    }
    for (bool grew = true; grew;) {
        grew = grow_first(work, grammar, &tables, first);
    }
    follow[grammar->start] = LOOKAHEAD_EPSILON;
    for (bool grew = true; grew;) {
        grew = grow_follow(work, grammar, &tables, follow);
    }
    return tables;
}
