// Finds differing words by enumeration and by narrow, deep random derivations.
#include "tests/support/grammar_refute.h"

#include "core/grammar/analysis.h"
#include "core/grammar/earley.h"
#include "core/grammar/enumerate.h"
#include "tests/support/grammar_oracle.h"

enum { ORACLE_LENGTH = 62, SAMPLE_LENGTH = 40, SAMPLE_DEPTH = 12 };

static bool generates(Work *work, const Grammar *grammar, Word word) {
    return word.length <= ORACLE_LENGTH
               ? grammar_oracle_derives(work, grammar, grammar->start, word)
               : parser_accepts(work, parser_new(work, grammar), word);
}

bool word_tells_apart(Work *work, const Grammar *inside, const Grammar *outside, Word word) {
    return generates(work, inside, word) && !generates(work, outside, word);
}

Difference short_difference(Work *work, const Grammar *left, const Grammar *right,
                            uint32_t length) {
    Enumerator *left_words = enumerator_new(work, left);
    Enumerator *right_words = enumerator_new(work, right);
    Difference difference = {0};
    for (uint32_t i = 0; i <= length; i++) {
        const WordSet *left_set = enumerator_next(work, left_words);
        word_set_difference(work, left_set, enumerator_next(work, right_words), 1, &difference);
    }
    return difference;
}

typedef struct {
    Random *random;
    const Grammar *grammar; // trimmed
    Cheapest shortest;
    Ids word;
} Sampler;

static bool has_nonterminal(const Grammar *grammar, Word form) {
    for (uint32_t i = 0; i < form.length; i++) {
        if (!grammar_is_terminal(grammar, form.symbols[i])) {
            return true;
        }
    }
    return false;
}

// Reservoir sampling among the symbol's rules; with `going_on`, among those that go deeper.
static Word draw_right_side(const Sampler *sampler, Symbol symbol, bool going_on) {
    const Grammar *grammar = sampler->grammar;
    Word drawn = grammar->rules.items[sampler->shortest.rule[symbol]].right;
    uint32_t seen = 0;
    for (uint32_t r = 0; r < grammar->rules.count; r++) {
        const Rule *rule = &grammar->rules.items[r];
        if (rule->left == symbol && (!going_on || has_nonterminal(grammar, rule->right)) &&
            random_below(sampler->random, ++seen) == 0) {
            drawn = rule->right;
        }
    }
    return drawn;
}

// One child goes on to the full depth and the others stay shallow, so that words stay short.
static void derive(Work *work, Sampler *sampler, Symbol symbol, uint32_t depth) {
    const Grammar *grammar = sampler->grammar;
    if (grammar_is_terminal(grammar, symbol)) {
        VEC_PUSH(work, sampler->word, symbol);
        return;
    }
    Word right = depth ? draw_right_side(sampler, symbol, depth > 1)
                       : grammar->rules.items[sampler->shortest.rule[symbol]].right;
    uint32_t spine = random_below(sampler->random, right.length);
    while (has_nonterminal(grammar, right) && grammar_is_terminal(grammar, right.symbols[spine])) {
        spine = (spine + 1) % right.length;
    }
    for (uint32_t i = 0; i < right.length && sampler->word.count <= SAMPLE_LENGTH; i++) {
        uint32_t below = 0;
        if (depth > 1) {
            below = i == spine ? depth - 1 : random_below(sampler->random, 2);
        }
        derive(work, sampler, right.symbols[i], below);
    }
}

void sample_difference(Work *work, Random *random, const Grammar *inside, const Grammar *outside,
                       uint32_t tries, Words *found) {
    Sampler sampler = {random, grammar_trim(work, inside)};
    sampler.shortest = grammar_shortest_words(work, sampler.grammar);
    if (sampler.shortest.cost[inside->start] > SAMPLE_LENGTH) {
        return;
    }
    const Parser *parser = parser_new(work, outside);
    for (uint32_t i = 0; i < tries && found->count == 0; i++) {
        sampler.word.count = 0;
        derive(work, &sampler, inside->start, 1 + random_below(random, SAMPLE_DEPTH));
        Word word = {sampler.word.items, sampler.word.count};
        if (word.length <= SAMPLE_LENGTH && !parser_accepts(work, parser, word)) {
            VEC_PUSH(work, *found, word_copy(work, word));
        }
    }
}
