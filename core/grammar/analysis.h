// Basic facts about a context-free grammar. Every array is indexed by symbol, terminals included.
#pragma once

#include "core/grammar/grammar.h"
#include "core/grammar/groups.h"

// Indices of rules, in the order written.
Groups grammar_rules_by_left(Work *work, const Grammar *grammar);
Groups grammar_rules_by_right(Work *work, const Grammar *grammar); // once for each occurrence

const bool *grammar_nullable(Work *work, const Grammar *grammar);
const bool *grammar_productive(Work *work, const Grammar *grammar);

// By rule: whether it derives some word, and whether it takes part in one of the start symbol.
bool *grammar_productive_rules(Work *work, const Grammar *grammar);
const bool *grammar_useful_rules(Work *work, const Grammar *grammar);

// The same symbols, with the rules that are `kept`, or with all if that is NULL.
Grammar *grammar_with_rules(Work *work, const Grammar *grammar, const bool *kept);

// The same symbols, with the useful rules only.
Grammar *grammar_trim(Work *work, const Grammar *grammar);

// A few rules can make a huge word, so costs stop growing here.
#define COST_MAX (NONE - 1)

typedef struct {
    const uint32_t *cost; // NONE if the symbol has no such derivation
    const uint32_t *rule; // the first rule of a cheapest one; following these always ends
} Cheapest;

// The cost is the length of the symbol's shortest word.
Cheapest grammar_shortest_words(Work *work, const Grammar *grammar);

// The cost is the fewest steps in which the symbol derives ε.
Cheapest grammar_shortest_erasures(Work *work, const Grammar *grammar);

// The least |uv| such that the start symbol derives uXv for words u and v; or NONE. Rules that
// derive no word are left out. `shortest` holds the costs from grammar_shortest_words.
const uint32_t *grammar_shortest_contexts(Work *work, const Grammar *grammar,
                                          const uint32_t *shortest);
