// Each pass finds symbols that can be replaced by a string with the same language, replaces them,
// and drops what that leaves useless. One pass may enable another, so they go round a few times.
// A round takes about linear time, apart from grammar_alike_symbols.
#include "core/grammar/simplify.h"

#include "core/grammar/alike.h"
#include "core/grammar/analysis.h"
#include "core/grammar/rule_set.h"
#include "core/grammar/word_parts.h"

enum {
    MOST_ROUNDS = 8,
    LONGEST_SHARED = 6, // the longest right side that is copied into several places
    LONGEST_MOVED = 64, // and into just one
    RULE_STEPS = 16,
};

// By symbol, what stands for it on right sides; a NULL `symbols` leaves it as it is.
typedef Word *Replacements;

// Fills in replacements, and says whether there are any.
typedef bool Pass(Work *work, const Grammar *grammar, Replacements replacements);

static void add_replaced(Work *work, Ids *out, Word word, const Word *replacements) {
    work_spend(work, word.length);
    for (uint32_t i = 0; i < word.length; i++) {
        Word part = replacements[word.symbols[i]];
        symbols_append(work, out, part.symbols ? part : word_part(word, i, i + 1));
    }
}

// A nonterminal that is replaced by another one hands its rules to it.
static Symbol heir(const Grammar *grammar, const Word *replacements, Symbol symbol) {
    Word word = replacements[symbol];
    return word.length == 1 && !grammar_is_terminal(grammar, word.symbols[0]) ? word.symbols[0]
                                                                              : symbol;
}

// Gives `result` the rules that are `kept` (all, if that is NULL) with their symbols replaced, less
// repeats and any A -> A.
static const Grammar *with_replaced_rules(Work *work, Grammar *result, const Grammar *grammar,
                                          const bool *kept, const Word *replacements) {
    RuleSet set = {.grammar = result};
    Ids right = {0};
    result->start = heir(grammar, replacements, grammar->start);
    for (uint32_t r = 0; r < grammar->rules.count; r++) {
        const Rule *rule = &grammar->rules.items[r];
        if (kept && !kept[r]) {
            continue;
        }
        work_spend(work, RULE_STEPS);
        right.count = 0;
        add_replaced(work, &right, rule->right, replacements);
        Symbol left = heir(grammar, replacements, rule->left);
        rule_set_add(work, &set, (Rule){left, word_of_symbols(right), rule->span});
    }
    return result;
}

static void keep_nonterminal(Work *work, const Grammar *grammar, Symbol symbol, Grammar *result,
                             Replacements numbers) {
    if (!numbers[symbol].symbols) {
        Nonterminal nonterminal = grammar->nonterminals.items[symbol - grammar->terminal_count];
        Symbol number = grammar_add_nonterminal(work, result, nonterminal);
        numbers[symbol] = word_copy(work, (Word){&number, 1});
    }
}

// The useful rules, with the nonterminals numbered afresh from the start symbol.
static const Grammar *compact(Work *work, const Grammar *grammar) {
    const bool *useful = grammar_useful_rules(work, grammar);
    Grammar *result = grammar_new(work, grammar->terminal_count);
    Replacements numbers = NEW_ARRAY(work, Word, grammar_symbol_count(grammar));
    keep_nonterminal(work, grammar, grammar->start, result, numbers);
    for (uint32_t r = 0; r < grammar->rules.count; r++) {
        if (useful[r]) {
            keep_nonterminal(work, grammar, grammar->rules.items[r].left, result, numbers);
        }
    }
    return with_replaced_rules(work, result, grammar, useful, numbers);
}

static bool replace_by_first(const Grammar *grammar, const Symbol *first,
                             Replacements replacements) {
    bool any = false;
    for (Symbol symbol = 0; symbol < grammar_symbol_count(grammar); symbol++) {
        if (first[symbol] != symbol) {
            replacements[symbol] = (Word){&first[symbol], 1};
            any = true;
        }
    }
    return any;
}

static bool merge_alike(Work *work, const Grammar *grammar, Replacements replacements) {
    return grammar->nonterminals.count > 1 &&
           replace_by_first(grammar, grammar_alike_symbols(work, grammar), replacements);
}

static bool collapse_unit_cycles(Work *work, const Grammar *grammar, Replacements replacements) {
    uint32_t count = grammar_symbol_count(grammar);
    GroupEntries units = {0};
    for (uint32_t r = 0; r < grammar->rules.count; r++) {
        const Rule *rule = &grammar->rules.items[r];
        if (rule->right.length == 1 && !grammar_is_terminal(grammar, rule->right.symbols[0])) {
            VEC_PUSH(work, units, (GroupEntry){rule->left, rule->right.symbols[0]});
        }
    }
    if (units.count < 2) {
        return false;
    }
    const uint32_t *cycle = groups_components(work, groups_new(work, count, &units));
    Groups members = groups_by_key(work, cycle, count);
    Symbol *first = NEW_ARRAY(work, Symbol, count);
    for (Symbol symbol = 0; symbol < count; symbol++) {
        first[symbol] = members.values[members.first[cycle[symbol]]];
    }
    return replace_by_first(grammar, first, replacements);
}

// Erases the nonterminals from which no terminal can be reached: they derive just ε.
static bool erase_silent(Work *work, const Grammar *grammar, Replacements replacements) {
    Groups uses = grammar_rules_by_right(work, grammar);
    bool *audible = NEW_ARRAY(work, bool, uses.key_count);
    Ids queue = {0};
    for (Symbol terminal = 0; terminal < grammar->terminal_count; terminal++) {
        VEC_PUSH(work, queue, terminal);
    }
    for (uint32_t at = 0; at < queue.count; at++) {
        for (uint32_t i = uses.first[queue.items[at]]; i < uses.first[queue.items[at] + 1]; i++) {
            Symbol left = grammar->rules.items[uses.values[i]].left;
            if (!audible[left]) {
                audible[left] = true;
                VEC_PUSH(work, queue, left);
            }
        }
    }
    bool any = false;
    for (Symbol symbol = grammar->terminal_count; symbol < uses.key_count; symbol++) {
        if (!audible[symbol] && uses.first[symbol] < uses.first[symbol + 1]) {
            replacements[symbol] = (Word){&grammar->start, 0};
            any = true;
        }
    }
    return any;
}

// The symbols, each after those in its rule if it has just one. Every symbol derives a word, so
// such rules make no cycle.
static const Symbol *single_rule_order(Work *work, const Grammar *grammar, Groups rules) {
    GroupEntries edges = {0};
    for (uint32_t r = 0; r < grammar->rules.count; r++) {
        const Rule *rule = &grammar->rules.items[r];
        bool single = groups_size(rules, rule->left) == 1;
        for (uint32_t i = 0; single && i < rule->right.length; i++) {
            VEC_PUSH(work, edges, (GroupEntry){rule->left, rule->right.symbols[i]});
        }
    }
    const uint32_t *rank = groups_components(work, groups_new(work, rules.key_count, &edges));
    return groups_by_key(work, rank, rules.key_count).values;
}

static bool inline_single_rules(Work *work, const Grammar *grammar, Replacements replacements) {
    Groups rules = grammar_rules_by_left(work, grammar);
    Groups uses = grammar_rules_by_right(work, grammar);
    const Symbol *order = single_rule_order(work, grammar, rules);
    Ids right = {0};
    bool any = false;
    for (uint32_t i = 0; i < rules.key_count; i++) {
        Symbol symbol = order[i];
        if (groups_size(rules, symbol) != 1) {
            continue;
        }
        right.count = 0;
        const Rule *rule = &grammar->rules.items[rules.values[rules.first[symbol]]];
        add_replaced(work, &right, rule->right, replacements);
        bool alias = right.count == 1 && !grammar_is_terminal(grammar, right.items[0]);
        uint32_t longest = groups_size(uses, symbol) == 1 ? LONGEST_MOVED : LONGEST_SHARED;
        if (alias || (symbol != grammar->start && right.count <= longest)) {
            replacements[symbol] = word_copy(work, word_of_symbols(right));
            any = true;
        }
    }
    return any;
}

const Grammar *grammar_simplify(Work *work, const Grammar *grammar) {
    static Pass *const passes[] = {erase_silent, collapse_unit_cycles, inline_single_rules,
                                   merge_alike};
    grammar = compact(work, grammar);
    uint32_t idle = 0; // passes in a row that found nothing
    for (uint32_t i = 0; i < MOST_ROUNDS * COUNT_OF(passes) && idle < COUNT_OF(passes); i++) {
        work_spend(work, (uint64_t)grammar_symbol_count(grammar) + grammar->rules.count);
        WorkMark scratch = work_mark(work);
        Replacements replacements = NEW_ARRAY(work, Word, grammar_symbol_count(grammar));
        if (passes[i % COUNT_OF(passes)](work, grammar, replacements)) {
            Grammar *result = grammar_without_rules(work, grammar);
            grammar = compact(work, with_replaced_rules(work, result, grammar, NULL, replacements));
            idle = 0;
        } else {
            work_release(work, scratch);
            idle++;
        }
    }
    return grammar;
}
