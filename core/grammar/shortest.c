// Shortest words, erasures and contexts: Dijkstra's algorithm, and Knuth's generalisation of it
// to grammars. O(n log n) in the grammar's size.
#include "core/grammar/analysis.h"

// Symbols by tentative cost. The heap's keys are the cost above the symbol, so no two are equal.
typedef struct {
    uint32_t *cost;
    uint32_t *rule;
    VEC(uint64_t) heap;
} Agenda;

enum { HEAP_STEPS = 16 };

static Agenda agenda_new(Work *work, const Grammar *grammar) {
    uint32_t count = grammar_symbol_count(grammar);
    work_spend(work, count);
    Agenda agenda = {0};
    agenda.cost = NEW_ARRAY(work, uint32_t, count);
    agenda.rule = NEW_ARRAY(work, uint32_t, count);
    for (Symbol symbol = 0; symbol < count; symbol++) {
        agenda.cost[symbol] = NONE;
        agenda.rule[symbol] = NONE;
    }
    return agenda;
}

static void offer(Work *work, Agenda *agenda, Symbol symbol, uint64_t cost, uint32_t rule) {
    cost = cost < COST_MAX ? cost : COST_MAX;
    if (cost >= agenda->cost[symbol]) {
        return;
    }
    work_spend(work, HEAP_STEPS);
    agenda->cost[symbol] = (uint32_t)cost;
    agenda->rule[symbol] = rule;
    uint64_t key = cost << 32U | symbol;
    uint32_t hole = agenda->heap.count;
    VEC_PUSH(work, agenda->heap, key);
    uint64_t *heap = agenda->heap.items;
    for (; hole > 0 && heap[(hole - 1) / 2] > key; hole = (hole - 1) / 2) {
        heap[hole] = heap[(hole - 1) / 2];
    }
    heap[hole] = key;
}

static uint64_t pop(Agenda *agenda) {
    uint64_t *heap = agenda->heap.items;
    uint64_t least = heap[0];
    uint32_t count = --agenda->heap.count;
    uint32_t hole = 0;
    for (uint32_t child = 1; child < count; child = 2 * hole + 1) {
        child += child + 1 < count && heap[child + 1] < heap[child];
        if (heap[count] < heap[child]) {
            break;
        }
        heap[hole] = heap[child];
        hole = child;
    }
    heap[hole] = heap[count];
    return least;
}

// The next symbol whose cost is final, or NONE.
static Symbol settle(Agenda *agenda) {
    while (agenda->heap.count) {
        uint64_t key = pop(agenda);
        if (key >> 32U == agenda->cost[(Symbol)key]) {
            return (Symbol)key;
        }
    }
    return NONE;
}

// The sum of the symbols' costs, or UINT64_MAX if one has none.
static uint64_t total_cost(Work *work, const uint32_t *cost, Word word) {
    work_spend(work, 1 + (uint64_t)word.length);
    uint64_t total = 0;
    for (uint32_t i = 0; i < word.length; i++) {
        if (cost[word.symbols[i]] == NONE) {
            return UINT64_MAX;
        }
        total += cost[word.symbols[i]];
    }
    return total;
}

// Each of the first `terminal_count` terminals costs 1; the others may not be used.
static Cheapest cheapest(Work *work, const Grammar *grammar, uint32_t terminal_count,
                         uint32_t rule_cost) {
    Agenda agenda = agenda_new(work, grammar);
    WorkMark scratch = work_mark(work);
    Groups uses = grammar_rules_by_right(work, grammar);
    uint32_t *settled = NEW_ARRAY(work, uint32_t, grammar->rules.count);
    for (Symbol terminal = 0; terminal < terminal_count; terminal++) {
        offer(work, &agenda, terminal, 1, NONE);
    }
    for (uint32_t r = 0; r < grammar->rules.count; r++) {
        if (grammar->rules.items[r].right.length == 0) {
            offer(work, &agenda, grammar->rules.items[r].left, rule_cost, r);
        }
    }
    for (Symbol symbol = settle(&agenda); symbol != NONE; symbol = settle(&agenda)) {
        for (uint32_t i = uses.first[symbol]; i < uses.first[symbol + 1]; i++) {
            uint32_t r = uses.values[i];
            const Rule *rule = &grammar->rules.items[r];
            if (++settled[r] == rule->right.length) {
                uint64_t cost = rule_cost + total_cost(work, agenda.cost, rule->right);
                offer(work, &agenda, rule->left, cost, r);
            }
        }
    }
    work_release(work, scratch);
    return (Cheapest){agenda.cost, agenda.rule};
}

Cheapest grammar_shortest_words(Work *work, const Grammar *grammar) {
    return cheapest(work, grammar, grammar->terminal_count, 0);
}

Cheapest grammar_shortest_erasures(Work *work, const Grammar *grammar) {
    return cheapest(work, grammar, 0, 1);
}

const uint32_t *grammar_shortest_contexts(Work *work, const Grammar *grammar,
                                          const uint32_t *shortest) {
    Agenda agenda = agenda_new(work, grammar);
    WorkMark scratch = work_mark(work);
    Groups rules = grammar_rules_by_left(work, grammar);
    offer(work, &agenda, grammar->start, 0, NONE);
    for (Symbol symbol = settle(&agenda); symbol != NONE; symbol = settle(&agenda)) {
        for (uint32_t i = rules.first[symbol]; i < rules.first[symbol + 1]; i++) {
            Word right = grammar->rules.items[rules.values[i]].right;
            uint64_t total = total_cost(work, shortest, right);
            for (uint32_t j = 0; j < right.length && total != UINT64_MAX; j++) {
                uint64_t around = agenda.cost[symbol] + total - shortest[right.symbols[j]];
                offer(work, &agenda, right.symbols[j], around, rules.values[i]);
            }
        }
    }
    work_release(work, scratch);
    return agenda.cost;
}
