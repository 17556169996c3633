// Seeded random derivations that aim for a length. Each symbol is handed some slack: how far its
// word may exceed its shortest. Every word draws its own weights for the rules (Groce's swarm
// testing), so that some words repeat a few rules deeply and others mix them all.
#include "core/base/hash.h"
#include "core/grammar/deep/probe.h"

enum {
    MOST_ROUNDS = 2000,
    FIRST_REACH = 8,       // it grows with each round, so cheap words come first
    CHOICES_PER_SLACK = 8, // then shortest words end the derivation, whatever cycles there are
};

typedef struct {
    Symbol symbol;
    uint32_t slack;
} Goal;

typedef struct {
    Probe *probe;
    Random random;
    const bool *grows;      // by symbol: whether it leads to a cycle
    const bool *rule_grows; // by rule: whether its right side has such a symbol
    uint64_t taste;         // the seed of this word's weights
    bool narrow;            // one child takes all the slack
    VEC(Goal) goals;
} Sampler;

// Peels off the symbols whose every derivation is finite, as a topological sort does.
static void find_growth(Work *work, Sampler *sampler) {
    const Grammar *grammar = sampler->probe->pieces.grammar;
    uint32_t count = grammar_symbol_count(grammar);
    Groups uses = grammar_rules_by_right(work, grammar);
    uint32_t *open = NEW_ARRAY(work, uint32_t, count);
    uint32_t *peeled = NEW_ARRAY(work, uint32_t, grammar->rules.count);
    work_spend(work, 2 * ((uint64_t)count + grammar->rules.count + uses.first[count]));
    for (uint32_t r = 0; r < grammar->rules.count; r++) {
        open[grammar->rules.items[r].left] += grammar->rules.items[r].right.length;
    }
    Ids finite = {0};
    bool *grows = NEW_ARRAY(work, bool, count);
    for (Symbol symbol = 0; symbol < count; symbol++) {
        grows[symbol] = true;
        if (open[symbol] == 0) {
            VEC_PUSH(work, finite, symbol);
        }
    }
    while (finite.count) {
        Symbol symbol = finite.items[--finite.count];
        grows[symbol] = false;
        for (uint32_t i = uses.first[symbol]; i < uses.first[symbol + 1]; i++) {
            Symbol left = grammar->rules.items[uses.values[i]].left;
            peeled[uses.values[i]]++;
            if (--open[left] == 0) {
                VEC_PUSH(work, finite, left);
            }
        }
    }
    bool *rule_grows = NEW_ARRAY(work, bool, grammar->rules.count);
    for (uint32_t r = 0; r < grammar->rules.count; r++) {
        rule_grows[r] = peeled[r] < grammar->rules.items[r].right.length;
    }
    sampler->grows = grows;
    sampler->rule_grows = rule_grows;
}

static uint64_t excess_of(const Pieces *pieces, uint32_t r) {
    return pieces->rule_length[r] - pieces->shortest.cost[pieces->grammar->rules.items[r].left];
}

// A rule that cannot grow would waste the slack; but a symbol that cannot grow is given none, and
// may use any of its rules.
static uint32_t weight_of(const Sampler *sampler, uint32_t r, Goal goal) {
    static const uint32_t tastes[] = {1, 2, 4, 32};
    uint64_t excess = excess_of(&sampler->probe->pieces, r);
    if (excess > (sampler->grows[goal.symbol] ? goal.slack : DEEP_REACH)) {
        return 0;
    }
    uint32_t weight = tastes[hash_mix(sampler->taste + r) % COUNT_OF(tastes)];
    return sampler->rule_grows[r] ? weight * (1 + 4 * goal.slack) : weight;
}

static uint32_t choose_rule(Work *work, Sampler *sampler, Goal goal) {
    const Pieces *pieces = &sampler->probe->pieces;
    uint32_t chosen = pieces->shortest.rule[goal.symbol];
    uint64_t total = 0;
    for (uint32_t i = pieces->rules.first[goal.symbol]; i < pieces->rules.first[goal.symbol + 1];
         i++) {
        work_spend(work, 3);
        uint32_t weight = weight_of(sampler, pieces->rules.values[i], goal);
        total += weight;
        if (weight && random_next(&sampler->random) % total < weight) {
            chosen = pieces->rules.values[i];
        }
    }
    return chosen;
}

// Pushes the right side, and deals the slack out among its symbols that can grow.
static void push_rule(Work *work, Sampler *sampler, uint32_t r, uint32_t slack) {
    Word right = sampler->probe->pieces.grammar->rules.items[r].right;
    uint32_t base = sampler->goals.count;
    for (uint32_t i = right.length; i-- > 0;) {
        work_spend(work, 1);
        VEC_PUSH(work, sampler->goals, (Goal){right.symbols[i], 0});
    }
    while (slack && right.length && sampler->rule_grows[r]) {
        work_spend(work, 2);
        Goal *goal = &sampler->goals.items[base + random_below(&sampler->random, right.length)];
        if (sampler->grows[goal->symbol]) {
            uint32_t share = sampler->narrow ? slack : 1 + random_below(&sampler->random, slack);
            goal->slack += share;
            slack -= share;
        }
    }
}

static void derive(Work *work, Sampler *sampler, uint32_t first_rule, uint32_t slack) {
    Pieces *pieces = &sampler->probe->pieces;
    Draft *draft = &sampler->probe->draft;
    uint32_t choices = CHOICES_PER_SLACK * (slack + FIRST_REACH);
    sampler->goals.count = 0;
    push_rule(work, sampler, first_rule, slack);
    while (sampler->goals.count && !draft->too_long) {
        Goal goal = sampler->goals.items[--sampler->goals.count];
        if (choices == 0 || grammar_is_terminal(pieces->grammar, goal.symbol)) {
            draft_add_shortest(work, draft, pieces, (Word){&goal.symbol, 1});
            continue;
        }
        choices--;
        uint32_t r = choose_rule(work, sampler, goal);
        uint64_t excess = excess_of(pieces, r);
        push_rule(work, sampler, r, excess < goal.slack ? goal.slack - (uint32_t)excess : 0);
    }
}

// Every other word starts from a rule drawn evenly, which gives rare rules their turn.
void probe_random(Work *work, Probe *probe) {
    const Grammar *grammar = probe->pieces.grammar;
    Sampler sampler = {.probe = probe, .random = {probe->search->seed}};
    find_growth(work, &sampler);
    uint32_t known = probe->search->known_length;
    uint32_t least = known < DEEP_REACH ? known : 0;
    for (uint32_t round = 0; round < MOST_ROUNDS && probe_goes_on(work, probe); round++) {
        uint32_t reach = FIRST_REACH + round < DEEP_REACH ? FIRST_REACH + round : DEEP_REACH;
        // Drawing twice favours short words, of which many cost what one long word does.
        uint32_t bound = 1 + random_below(&sampler.random, reach);
        uint32_t slack = least + 1 + random_below(&sampler.random, bound);
        sampler.taste = random_next(&sampler.random);
        sampler.narrow = round % 3 == 0;
        uint32_t r = round % 2 ? random_below(&sampler.random, grammar->rules.count)
                               : choose_rule(work, &sampler, (Goal){grammar->start, slack});
        probe_open(work, probe, grammar->rules.items[r].left);
        derive(work, &sampler, r, slack);
        probe_close(work, probe, grammar->rules.items[r].left);
    }
}
