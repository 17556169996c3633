// Partition refinement in Moore's manner: a class splits until its members have one set of right
// sides, read as strings of classes. It starts from the lengths of shortest words, which tell a
// long chain apart at once. Each of a bounded number of rounds takes about linear time.
#include "core/grammar/alike.h"

#include <stdlib.h>
#include <string.h>

#include "core/base/interner.h"
#include "core/grammar/analysis.h"

enum { MOST_ROUNDS = 100, LOOKUP_STEPS = 16 };

typedef struct {
    const Grammar *grammar;
    Groups rules;
    const uint32_t *shortest;
    Symbol *first; // of each symbol's class
} Partition;

typedef struct {
    Interner sides;
    Interner signatures;
    Ids side;
    Ids signature;
} Round;

static uint32_t side_id(Work *work, const Partition *partition, Round *round, Word right) {
    work_spend(work, LOOKUP_STEPS + 2 * (uint64_t)right.length);
    round->side.count = 0;
    VEC_RESERVE(work, round->side, (uint64_t)right.length + 1);
    for (uint32_t i = 0; i < right.length; i++) {
        round->side.items[i] = partition->first[right.symbols[i]];
    }
    return intern(work, &round->sides, round->side.items, right.length * sizeof(Symbol));
}

// A signature is the set of right sides, then the class so far and the shortest length.
static uint32_t signature_id(Work *work, const Partition *partition, Round *round, Symbol symbol) {
    Groups rules = partition->rules;
    uint32_t count = groups_size(rules, symbol);
    work_spend(work, LOOKUP_STEPS * (1 + (uint64_t)count));
    VEC_RESERVE(work, round->signature, (uint64_t)count + 2);
    uint32_t *ids = round->signature.items;
    for (uint32_t i = 0; i < count; i++) {
        const Rule *rule = &partition->grammar->rules.items[rules.values[rules.first[symbol] + i]];
        ids[i] = side_id(work, partition, round, rule->right);
    }
    qsort(ids, count, sizeof *ids, compare_ids);
    uint32_t size = 0;
    for (uint32_t i = 0; i < count; i++) {
        if (size == 0 || ids[size - 1] != ids[i]) {
            ids[size++] = ids[i];
        }
    }
    ids[size++] = partition->first[symbol];
    ids[size++] = partition->shortest[symbol];
    return intern(work, &round->signatures, ids, size * sizeof *ids);
}

// Whether some class was split.
static bool refine(Work *work, const Partition *partition) {
    uint32_t count = grammar_symbol_count(partition->grammar);
    WorkMark scratch = work_mark(work);
    Symbol *next = COPY_ARRAY(work, Symbol, partition->first, count);
    Round round = {0};
    Symbol *firsts = NEW_ARRAY(work, Symbol, count); // by signature
    for (Symbol symbol = partition->grammar->terminal_count; symbol < count; symbol++) {
        uint32_t known = round.signatures.keys.count;
        uint32_t id = signature_id(work, partition, &round, symbol);
        if (id == known) {
            firsts[id] = symbol;
        }
        next[symbol] = firsts[id];
    }
    bool split = memcmp(next, partition->first, count * sizeof *next) != 0;
    memcpy(partition->first, next, count * sizeof *next);
    work_release(work, scratch);
    return split;
}

const Symbol *grammar_alike_symbols(Work *work, const Grammar *grammar) {
    uint32_t count = grammar_symbol_count(grammar);
    Partition partition = {.grammar = grammar, .first = NEW_ARRAY(work, Symbol, count)};
    partition.rules = grammar_rules_by_left(work, grammar);
    partition.shortest = grammar_shortest_words(work, grammar).cost;
    for (Symbol symbol = 0; symbol < count; symbol++) {
        partition.first[symbol] =
            grammar_is_terminal(grammar, symbol) ? symbol : grammar->terminal_count;
    }
    for (uint32_t round = 0; round < MOST_ROUNDS; round++) {
        if (!refine(work, &partition)) {
            return partition.first;
        }
    }
    for (Symbol symbol = 0; symbol < count; symbol++) {
        partition.first[symbol] = symbol;
    }
    return partition.first;
}
