// Spells out the words and contexts whose lengths shortest.c finds. A context is read off a
// breadth-first walk along the rules that keep it shortest.
#include "core/grammar/pieces.h"

#include <string.h>

Pieces pieces_new(Work *work, const Grammar *grammar) {
    Pieces pieces = {.grammar = grammar_trim(work, grammar)};
    grammar = pieces.grammar;
    pieces.rules = grammar_rules_by_left(work, grammar);
    pieces.shortest = grammar_shortest_words(work, grammar);
    pieces.contexts = NEW_ARRAY(work, const Context *, grammar_symbol_count(grammar));
    uint64_t *rule_length = NEW_ARRAY(work, uint64_t, grammar->rules.count);
    for (uint32_t r = 0; r < grammar->rules.count; r++) {
        Word right = grammar->rules.items[r].right;
        work_spend(work, 1 + (uint64_t)right.length);
        for (uint32_t i = 0; i < right.length; i++) {
            rule_length[r] += pieces.shortest.cost[right.symbols[i]];
        }
    }
    pieces.rule_length = rule_length;
    return pieces;
}

void draft_add(Work *work, Draft *draft, Word word) {
    work_spend(work, 1 + word.length / 8);
    draft->too_long |= (uint64_t)draft->symbols.count + word.length > LONGEST_DRAFT;
    if (word.length && !draft->too_long) {
        VEC_RESERVE(work, draft->symbols, word.length);
        memcpy(draft->symbols.items + draft->symbols.count, word.symbols,
               word.length * sizeof(Symbol));
        draft->symbols.count += word.length;
    }
}

// Symbols that vanish are left out, for their trees may be huge.
static void push_form(Work *work, Pieces *pieces, Word form) {
    work_spend(work, 1 + (uint64_t)form.length);
    for (uint32_t i = form.length; i-- > 0;) {
        if (pieces->shortest.cost[form.symbols[i]] > 0) {
            VEC_PUSH(work, pieces->pending, form.symbols[i]);
        }
    }
}

void draft_add_shortest(Work *work, Draft *draft, Pieces *pieces, Word form) {
    const Grammar *grammar = pieces->grammar;
    pieces->pending.count = 0;
    push_form(work, pieces, form);
    while (pieces->pending.count && !draft->too_long) {
        Symbol symbol = pieces->pending.items[--pieces->pending.count];
        if (pieces->shortest.cost[symbol] > LONGEST_DRAFT) {
            draft->too_long = true;
        } else if (grammar_is_terminal(grammar, symbol)) {
            draft_add(work, draft, (Word){&symbol, 1});
        } else {
            push_form(work, pieces, grammar->rules.items[pieces->shortest.rule[symbol]].right);
        }
    }
}

static Context context_within(Work *work, Pieces *pieces, Context outer, Word right,
                              uint32_t place) {
    Draft before = {0};
    draft_add(work, &before, outer.before);
    draft_add_shortest(work, &before, pieces, word_part(right, 0, place));
    Draft after = {0};
    draft_add_shortest(work, &after, pieces, word_from(right, place + 1));
    draft_add(work, &after, outer.after);
    return (Context){true, draft_word(&before), draft_word(&after)};
}

static const Context *contexts_from(Work *work, Pieces *pieces, Symbol root) {
    Grammar rooted = *pieces->grammar;
    rooted.start = root;
    const uint32_t *least = grammar_shortest_contexts(work, &rooted, pieces->shortest.cost);
    Context *contexts = NEW_ARRAY(work, Context, grammar_symbol_count(&rooted));
    contexts[root].known = true;
    Ids queue = {0};
    VEC_PUSH(work, queue, root);
    for (uint32_t q = 0; q < queue.count; q++) {
        Symbol left = queue.items[q];
        for (uint32_t i = pieces->rules.first[left]; i < pieces->rules.first[left + 1]; i++) {
            uint32_t r = pieces->rules.values[i];
            Word right = rooted.rules.items[r].right;
            work_spend(work, 1 + (uint64_t)right.length);
            for (uint32_t place = 0; place < right.length; place++) {
                Symbol child = right.symbols[place];
                uint64_t around =
                    least[left] + pieces->rule_length[r] - pieces->shortest.cost[child];
                if (!grammar_is_terminal(&rooted, child) && !contexts[child].known &&
                    around == least[child] && around <= LONGEST_DRAFT) {
                    contexts[child] = context_within(work, pieces, contexts[left], right, place);
                    VEC_PUSH(work, queue, child);
                }
            }
        }
    }
    return contexts;
}

Context pieces_context(Work *work, Pieces *pieces, Symbol root, Symbol symbol) {
    if (!pieces->contexts[root]) {
        pieces->contexts[root] = contexts_from(work, pieces, root);
    }
    return pieces->contexts[root][symbol];
}
