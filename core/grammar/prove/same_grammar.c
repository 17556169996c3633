// Two grammars are the same when, side by side in one grammar, their start symbols are alike.
// That is tried after clean-up, then with helper nonterminals inlined, and each time with a few
// unfoldings of the smaller grammar. Every rewrite keeps the language. The number of tries is
// fixed, and only small grammars are rewritten, so the cost is close to that of grammar_simplify.
#include "core/grammar/alike.h"
#include "core/grammar/analysis.h"
#include "core/grammar/prove/provers.h"
#include "core/grammar/rule_set.h"
#include "core/grammar/simplify.h"
#include "core/grammar/word_parts.h"

enum {
    MOST_RULES = 64, // in a grammar that is rewritten
    LONGEST_RULE = 32,
    MOST_INLININGS = 32,
    MOST_UNFOLDINGS = 24, // tried in one search
    DEEPEST_UNFOLDING = 3,
};

static bool same(Work *work, const Grammar *left, const Grammar *right) {
    WorkMark scratch = work_mark(work);
    Grammar *both = grammar_new(work, left->terminal_count);
    Symbol left_start = grammar_append(work, both, left);
    Symbol right_start = grammar_append(work, both, right);
    const Symbol *first = grammar_alike_symbols(work, both);
    bool alike = first[left_start] == first[right_start];
    work_release(work, scratch);
    return alike;
}

static bool is_small(const Grammar *grammar) {
    bool small = grammar->rules.count <= MOST_RULES;
    for (uint32_t r = 0; small && r < grammar->rules.count; r++) {
        small = grammar->rules.items[r].right.length <= LONGEST_RULE;
    }
    return small;
}

// Adds a copy of the rule for each right side of the nonterminal at position `at`, put in there.
static void add_unfolded(Work *work, RuleSet *set, const Grammar *grammar, Rule rule, uint32_t at) {
    Word tail = word_from(rule.right, at + 1);
    Ids head = {0};
    for (uint32_t r = 0; r < grammar->rules.count; r++) {
        const Rule *inner = &grammar->rules.items[r];
        if (inner->left != rule.right.symbols[at]) {
            continue;
        }
        head.count = 0;
        symbols_append(work, &head, word_part(rule.right, 0, at));
        symbols_append(work, &head, inner->right);
        rule_set_add_joined(work, set, (Rule){rule.left, word_of_symbols(head), NO_SPAN}, tail);
    }
}

// Unfolds position places[r] of each rule r, unless that is NONE, by the rules of `source`: the
// grammar itself, or one that it was unfolded from.
static const Grammar *unfold(Work *work, const Grammar *grammar, const uint32_t *places,
                             const Grammar *source) {
    RuleSet set = rule_set_new(work, grammar);
    for (uint32_t r = 0; r < grammar->rules.count; r++) {
        if (places[r] == NONE) {
            rule_set_add(work, &set, grammar->rules.items[r]);
        } else {
            add_unfolded(work, &set, source, grammar->rules.items[r], places[r]);
        }
    }
    return set.grammar;
}

static uint32_t place_of(Word word, Symbol symbol) {
    for (uint32_t i = 0; i < word.length; i++) {
        if (word.symbols[i] == symbol) {
            return i;
        }
    }
    return NONE;
}

// Finds its first place in each rule, and says whether it is used, but not in its own rules.
static bool find_helper(Work *work, const Grammar *grammar, Symbol symbol, uint32_t *places) {
    bool used = false;
    for (uint32_t r = 0; r < grammar->rules.count; r++) {
        const Rule *rule = &grammar->rules.items[r];
        work_spend(work, 1 + (uint64_t)rule->right.length);
        places[r] = place_of(rule->right, symbol);
        if (places[r] != NONE && rule->left == symbol) {
            return false;
        }
        used = used || places[r] != NONE;
    }
    return used;
}

// Inlines nonterminals that are not in their own rules, for as long as the grammar stays small.
static const Grammar *inline_helpers(Work *work, const Grammar *grammar) {
    const Grammar *inlined = grammar;
    uint32_t places[MOST_RULES] = {0};
    uint32_t left = MOST_INLININGS;
    for (Symbol symbol = grammar_symbol_count(grammar) - 1; symbol > grammar->start; symbol--) {
        while (left > 0 && find_helper(work, inlined, symbol, places)) {
            left--;
            const Grammar *next = grammar_trim(work, unfold(work, inlined, places, inlined));
            if (!is_small(next)) {
                break;
            }
            inlined = next;
        }
    }
    return inlined == grammar ? grammar : grammar_simplify(work, inlined);
}

typedef struct {
    const Grammar *source;
    const Grammar *goal;
    uint32_t tries_left;
} Unfolding;

// Whether unfolding up to `depth` single nonterminals, one after another, gives the goal.
// NOLINTNEXTLINE(misc-no-recursion): at most DEEPEST_UNFOLDING deep
static bool unfolds_to(Work *work, Unfolding *search, const Grammar *grammar, uint32_t depth) {
    uint32_t wanted = search->goal->rules.count;
    if (depth == 0 || grammar->rules.count >= wanted || !is_small(grammar)) {
        return false;
    }
    uint32_t places[MOST_RULES] = {0};
    for (uint32_t r = 0; r < grammar->rules.count; r++) {
        places[r] = NONE;
    }
    for (uint32_t r = 0; r < grammar->rules.count; r++) {
        Word right = grammar->rules.items[r].right;
        for (places[r] = 0; places[r] < right.length && search->tries_left > 0; places[r]++) {
            if (grammar_is_terminal(grammar, right.symbols[places[r]])) {
                continue;
            }
            search->tries_left--;
            const Grammar *next = unfold(work, grammar, places, search->source);
            if ((next->rules.count == wanted && same(work, next, search->goal)) ||
                unfolds_to(work, search, next, depth - 1)) {
                return true;
            }
        }
        places[r] = NONE;
    }
    return false;
}

static bool nearly_same(Work *work, const Grammar *left, const Grammar *right) {
    if (left->nonterminals.count != right->nonterminals.count) {
        return false;
    }
    if (left->rules.count == right->rules.count) {
        return same(work, left, right);
    }
    bool left_smaller = left->rules.count < right->rules.count;
    Unfolding search = {left_smaller ? left : right, left_smaller ? right : left, MOST_UNFOLDINGS};
    return unfolds_to(work, &search, search.source, DEEPEST_UNFOLDING);
}

void prove_same_grammar(Work *work, const Grammar *left, const Grammar *right, Proof *proof) {
    left = grammar_simplify(work, left);
    right = grammar_simplify(work, right);
    bool equal = nearly_same(work, left, right);
    if (!equal && is_small(left) && is_small(right)) {
        const Grammar *flat_left = inline_helpers(work, left);
        const Grammar *flat_right = inline_helpers(work, right);
        equal =
            (flat_left != left || flat_right != right) && nearly_same(work, flat_left, flat_right);
    }
    if (equal) {
        proof->left_in_right = true;
        proof->right_in_left = true;
    }
}
