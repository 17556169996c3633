// The LL(k) test of Aho and Ullman: the rules of a nonterminal must have disjoint lookaheads under
// each local follow set that a leftmost derivation can give it. The strong test takes their union,
// FOLLOW, instead. There can be exponentially many local sets, so the strong test goes first.
#include "core/grammar/ll.h"

#include "core/grammar/analysis.h"
#include "core/grammar/essential.h"
#include "core/grammar/first_follow.h"

typedef struct {
    const Grammar *grammar;
    Groups rules;
    FirstFollow tables;
} Test;

typedef struct {
    Symbol nonterminal;
    LookaheadSet follow;
} Context;

static const Rule *rule_at(const Test *test, uint32_t place) {
    return &test->grammar->rules.items[test->rules.values[place]];
}

static LookaheadSet predicted(Work *work, const Test *test, uint32_t place, Context context) {
    return first_of_form(work, &test->tables, rule_at(test, place)->right, context.follow);
}

// The rule at `later` is known to share a lookahead with an earlier one.
static const LlConflict *name_conflict(Work *work, const Test *test, Context context,
                                       uint32_t later) {
    LookaheadSet own = predicted(work, test, later, context);
    for (uint32_t i = test->rules.first[context.nonterminal];; i++) {
        LookaheadSet other = predicted(work, test, i, context);
        LookaheadSet both = lookahead_common(work, test->tables.sets, own, other);
        if (both != LOOKAHEAD_EMPTY) {
            LlConflict conflict = {{*rule_at(test, i), *rule_at(test, later)},
                                   lookahead_words(work, test->tables.sets, both, 1).items[0]};
            return COPY_ARRAY(work, LlConflict, &conflict, 1);
        }
    }
}

static const LlConflict *conflict_in(Work *work, const Test *test, Context context) {
    LookaheadSet taken = LOOKAHEAD_EMPTY;
    const uint32_t *first = &test->rules.first[context.nonterminal];
    for (uint32_t i = first[0]; i < first[1]; i++) {
        LookaheadSet own = predicted(work, test, i, context);
        if (lookahead_common(work, test->tables.sets, taken, own) != LOOKAHEAD_EMPTY) {
            return name_conflict(work, test, context, i);
        }
        taken = lookahead_union(work, test->tables.sets, taken, own);
    }
    return NULL;
}

static const LlConflict *strong_conflict(Work *work, const Test *test) {
    const LlConflict *conflict = NULL;
    for (Symbol symbol = 0; symbol < grammar_symbol_count(test->grammar) && !conflict; symbol++) {
        conflict = conflict_in(work, test, (Context){symbol, test->tables.follow[symbol]});
    }
    return conflict;
}

static void add_contexts(Work *work, const Test *test, Word right, LookaheadSet after,
                         Interner *contexts) {
    for (uint32_t i = right.length; i-- > 0;) {
        Context context = {right.symbols[i], after};
        if (!grammar_is_terminal(test->grammar, context.nonterminal)) {
            intern(work, contexts, &context, sizeof context);
        }
        after = first_of_form(work, &test->tables, (Word){&right.symbols[i], 1}, after);
    }
}

static const LlConflict *full_conflict(Work *work, const Test *test) {
    Interner contexts = {0};
    add_contexts(work, test, (Word){&test->grammar->start, 1}, LOOKAHEAD_EPSILON, &contexts);
    for (uint32_t next = 0; next < contexts.keys.count; next++) {
        Context context = *(const Context *)contexts.keys.items[next].bytes;
        const LlConflict *conflict = conflict_in(work, test, context);
        if (conflict) {
            return conflict;
        }
        const uint32_t *first = &test->rules.first[context.nonterminal];
        for (uint32_t i = first[0]; i < first[1]; i++) {
            add_contexts(work, test, rule_at(test, i)->right, context.follow, &contexts);
        }
    }
    return NULL;
}

static const LlConflict *conflict_at(Work *work, Test *test, LlKind kind, uint32_t k) {
    test->tables = grammar_first_follow(work, test->grammar, k);
    const LlConflict *conflict = strong_conflict(work, test);
    // With one symbol of lookahead, the two kinds are the same.
    return conflict && kind == LL_FULL && k > 1 ? full_conflict(work, test) : conflict;
}

const LlConflict *grammar_ll_conflict(Work *work, const Grammar *grammar, LlKind kind, uint32_t k) {
    Test test = {.grammar = grammar_essential(work, grammar)};
    test.rules = grammar_rules_by_left(work, test.grammar);
    // The sets grow exponentially with k, so less lookahead is tried first. It settles the matter
    // if it is enough, or if the conflict already sees the end of the input.
    for (uint32_t tried = 1;; tried++) {
        WorkMark mark = work_mark(work);
        const LlConflict *conflict = conflict_at(work, &test, kind, tried);
        if (conflict && (tried == k || conflict->lookahead.length < tried)) {
            return conflict;
        }
        work_release(work, mark);
        if (!conflict) {
            return NULL;
        }
    }
}
