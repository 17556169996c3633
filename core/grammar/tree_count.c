// The CYK recurrence over numbers that saturate. Past the prefix any terminal fits, so all spans
// that start there share one row: a prefix of length p costs about (p + 1) * n^2 steps a rule.
//
// Within one span a symbol depends on those that it derives alone, so symbols are taken by strongly
// connected component. In a component with a cycle, one tree means infinitely many.
#include "core/grammar/tree_count.h"

#include "core/grammar/analysis.h"
#include "core/grammar/binarise.h"
#include "core/grammar/essential.h"

struct TreeCounter {
    const Grammar *binary;
    Groups rules;
    Groups components;  // each follows those that it depends on
    const bool *cyclic; // by component
};

typedef struct {
    const TreeCounter *counter;
    Word prefix;
    uint32_t longest;
    uint64_t *counts;
} Table;

const TreeCounter *tree_counter_new(Work *work, const Grammar *grammar) {
    const Grammar *binary = grammar_binarise(work, grammar_essential(work, grammar));
    uint32_t count = grammar_symbol_count(binary);
    GroupEntries edges = binary_unit_edges(work, binary, grammar_shortest_words(work, binary).cost);
    const uint32_t *component = groups_components(work, groups_new(work, count, &edges));
    bool *cyclic = NEW_ARRAY(work, bool, count);
    for (uint32_t i = 0; i < edges.count; i++) {
        uint32_t from = component[edges.items[i].key];
        cyclic[from] |= from == component[edges.items[i].value];
    }
    TreeCounter *counter = NEW(work, TreeCounter);
    counter->binary = binary;
    counter->rules = grammar_rules_by_left(work, binary);
    counter->components = groups_by_key(work, component, count);
    counter->cyclic = cyclic;
    return counter;
}

static uint64_t plus(uint64_t a, uint64_t b) {
    return a > MANY_TREES - b ? MANY_TREES : a + b;
}

static uint64_t times(uint64_t a, uint64_t b) {
    uint64_t product = 0;
    return __builtin_mul_overflow(a, b, &product) ? MANY_TREES : product;
}

// The symbol's counts from this start, by length.
static uint64_t *row(const Table *table, Symbol symbol, uint32_t start) {
    uint32_t last = table->prefix.length;
    size_t index = (size_t)symbol * (last + 1) + (start < last ? start : last);
    return &table->counts[index * (table->longest + 1)];
}

static uint64_t count_rule(const Table *table, Word right, uint32_t start, uint32_t length) {
    if (right.length == 0) {
        return length == 0;
    }
    const uint64_t *heads = row(table, right.symbols[0], start);
    if (right.length == 1) {
        return heads[length];
    }
    uint64_t total = 0;
    for (uint32_t cut = 0; cut <= length; cut++) {
        if (heads[cut]) {
            uint64_t tails = row(table, right.symbols[1], start + cut)[length - cut];
            total = plus(total, times(heads[cut], tails));
        }
    }
    return total;
}

static uint64_t count_symbol(Work *work, const Table *table, Symbol symbol, uint32_t start,
                             uint32_t length) {
    const TreeCounter *counter = table->counter;
    work_spend(work, 2);
    if (grammar_is_terminal(counter->binary, symbol)) {
        return length == 1 &&
               (start >= table->prefix.length || table->prefix.symbols[start] == symbol);
    }
    uint64_t total = 0;
    for (uint32_t i = counter->rules.first[symbol]; i < counter->rules.first[symbol + 1]; i++) {
        work_spend(work, 1 + (uint64_t)length);
        Word right = counter->binary->rules.items[counter->rules.values[i]].right;
        total = plus(total, count_rule(table, right, start, length));
    }
    return total;
}

static void count_span(Work *work, const Table *table, uint32_t start, uint32_t length) {
    Groups components = table->counter->components;
    for (uint32_t c = 0; c < components.key_count; c++) {
        bool any = false;
        for (uint32_t i = components.first[c]; i < components.first[c + 1]; i++) {
            uint64_t count = count_symbol(work, table, components.values[i], start, length);
            row(table, components.values[i], start)[length] = count;
            any |= count > 0;
        }
        if (any && table->counter->cyclic[c]) {
            for (uint32_t i = components.first[c]; i < components.first[c + 1]; i++) {
                row(table, components.values[i], start)[length] = MANY_TREES;
            }
        }
    }
}

const uint64_t *tree_counts(Work *work, const TreeCounter *counter, Word prefix, uint32_t longest) {
    uint64_t rows = grammar_symbol_count(counter->binary) * ((uint64_t)prefix.length + 1);
    Table table = {counter, prefix, longest, NEW_ARRAY(work, uint64_t, rows * (longest + 1))};
    for (uint32_t length = 0; length <= longest; length++) {
        for (uint32_t start = 0; start <= prefix.length && start + length <= longest; start++) {
            count_span(work, &table, start, length);
        }
    }
    return row(&table, counter->binary->start, 0);
}
