// The shortest word through each rule, each pair of rules and each cycle: rule coverage after
// Purdom, context-dependent rule coverage after Lämmel, and the pumping lemma's uvⁿwxⁿy.
#include "core/grammar/deep/probe.h"

// In a rule's right side, the nonterminal at `place` is rewritten by `rule`.
typedef struct {
    uint32_t place;
    uint32_t rule;
} Choice;

typedef VEC(Choice) Choices;

static void add_shortest(Work *work, Probe *probe, Word form, uint32_t from, uint32_t to) {
    draft_add_shortest(work, &probe->draft, &probe->pieces, word_part(form, from, to));
}

// The choices are in the order of their places.
static void try_rule(Work *work, Probe *probe, const Rule *rule, const Choice *choices,
                     uint32_t count) {
    probe_open(work, probe, rule->left);
    uint32_t done = 0;
    for (uint32_t i = 0; i < count; i++) {
        Word inner = probe->pieces.grammar->rules.items[choices[i].rule].right;
        add_shortest(work, probe, rule->right, done, choices[i].place);
        add_shortest(work, probe, inner, 0, inner.length);
        done = choices[i].place + 1;
    }
    add_shortest(work, probe, rule->right, done, rule->right.length);
    probe_close(work, probe, rule->left);
}

// Leaves out each symbol's shortest rule, which stands wherever nothing is chosen.
static void list_choices(Work *work, const Pieces *pieces, const Rule *rule, Choices *choices) {
    choices->count = 0;
    for (uint32_t place = 0; place < rule->right.length; place++) {
        Symbol symbol = rule->right.symbols[place];
        const uint32_t *first = pieces->rules.first;
        work_spend(work, 1 + (uint64_t)first[symbol + 1] - first[symbol]);
        for (uint32_t i = first[symbol]; i < first[symbol + 1]; i++) {
            if (pieces->rules.values[i] != pieces->shortest.rule[symbol]) {
                VEC_PUSH(work, *choices, (Choice){place, pieces->rules.values[i]});
            }
        }
    }
}

void probe_rules(Work *work, Probe *probe) {
    const Grammar *grammar = probe->pieces.grammar;
    for (uint32_t r = 0; r < grammar->rules.count && probe_goes_on(work, probe); r++) {
        try_rule(work, probe, &grammar->rules.items[r], NULL, 0);
    }
}

void probe_children(Work *work, Probe *probe) {
    const Grammar *grammar = probe->pieces.grammar;
    Choices choices = {0};
    for (uint32_t r = 0; r < grammar->rules.count && probe_goes_on(work, probe); r++) {
        list_choices(work, &probe->pieces, &grammar->rules.items[r], &choices);
        for (uint32_t i = 0; i < choices.count && probe_goes_on(work, probe); i++) {
            try_rule(work, probe, &grammar->rules.items[r], &choices.items[i], 1);
        }
    }
}

void probe_siblings(Work *work, Probe *probe) {
    const Grammar *grammar = probe->pieces.grammar;
    Choices choices = {0};
    for (uint32_t r = 0; r < grammar->rules.count && probe_goes_on(work, probe); r++) {
        list_choices(work, &probe->pieces, &grammar->rules.items[r], &choices);
        for (uint32_t i = 0; i < choices.count; i++) {
            for (uint32_t j = i + 1; j < choices.count && probe_goes_on(work, probe); j++) {
                work_spend(work, 1);
                const Choice pair[] = {choices.items[i], choices.items[j]};
                if (pair[0].place != pair[1].place) {
                    try_rule(work, probe, &grammar->rules.items[r], pair, 2);
                }
            }
        }
    }
}

// Goes `times` round the shortest cycle that leaves the rule at `place`. False if there is no such
// cycle, or if it adds nothing or too much.
static bool try_pump(Work *work, Probe *probe, const Rule *rule, uint32_t place, uint32_t times) {
    Pieces *pieces = &probe->pieces;
    Symbol child = rule->right.symbols[place];
    if (grammar_is_terminal(pieces->grammar, child)) {
        return false;
    }
    Context back = pieces_context(work, pieces, child, rule->left);
    uint64_t turn = pieces->rule_length[rule - pieces->grammar->rules.items] -
                    pieces->shortest.cost[child] + back.before.length + back.after.length;
    if (!back.known || turn == 0 || (times > 2 && turn * times > DEEP_REACH)) {
        return false;
    }
    probe_open(work, probe, rule->left);
    for (uint32_t i = 0; i < times; i++) {
        add_shortest(work, probe, rule->right, 0, place);
        draft_add(work, &probe->draft, back.before);
    }
    draft_add_shortest(work, &probe->draft, pieces, (Word){&rule->left, 1});
    for (uint32_t i = 0; i < times; i++) {
        draft_add(work, &probe->draft, back.after);
        add_shortest(work, probe, rule->right, place + 1, rule->right.length);
    }
    probe_close(work, probe, rule->left);
    return true;
}

// Whether any cycle could be pumped so often.
static bool try_pumps(Work *work, Probe *probe, uint32_t times) {
    const Grammar *grammar = probe->pieces.grammar;
    bool any = false;
    for (uint32_t r = 0; r < grammar->rules.count; r++) {
        const Rule *rule = &grammar->rules.items[r];
        work_spend(work, 1 + (uint64_t)rule->right.length);
        for (uint32_t place = 0; place < rule->right.length && probe_goes_on(work, probe);
             place++) {
            any |= try_pump(work, probe, rule, place, times);
        }
    }
    return any;
}

// Finds an answer that stops counting at some depth.
void probe_doubled_pumps(Work *work, Probe *probe) {
    uint32_t times = 2;
    while (try_pumps(work, probe, times)) {
        times *= 2;
    }
}

// Finds an answer that misses one count.
void probe_all_pumps(Work *work, Probe *probe) {
    uint32_t times = 3;
    while (try_pumps(work, probe, times)) {
        times++;
    }
}
