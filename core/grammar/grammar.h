// A grammar. Symbols below `terminal_count` are the alphabet's; the nonterminals follow them.
#pragma once

#include "core/base/alphabet.h"
#include "core/base/message.h"

typedef struct {
    Symbol left;
    Word right;
    Span span;
} Rule;

// A rule whose left side is neither empty nor a single nonterminal.
typedef struct {
    Word left;
    Word right;
    Span span;
} GeneralRule;

typedef struct {
    const char *name;
    Span span;
    bool written; // false for one that a reader or a construction made up
} Nonterminal;

typedef struct {
    uint32_t terminal_count;
    Symbol start;
    VEC(Nonterminal) nonterminals;  // symbol s is nonterminals.items[s - terminal_count]
    VEC(Rule) rules;                // in the order written
    VEC(GeneralRule) general_rules; // the algorithms for context-free grammars need this empty
} Grammar;

static inline bool grammar_is_terminal(const Grammar *grammar, Symbol symbol) {
    return symbol < grammar->terminal_count;
}

static inline uint32_t grammar_symbol_count(const Grammar *grammar) {
    return grammar->terminal_count + grammar->nonterminals.count;
}

Grammar *grammar_new(Work *work, uint32_t terminal_count);
Grammar *grammar_without_rules(Work *work, const Grammar *grammar); // its symbols and start
Symbol grammar_add_nonterminal(Work *work, Grammar *grammar, Nonterminal nonterminal);
void grammar_add_rule(Work *work, Grammar *grammar, Rule rule); // copies the right side

// Adds a copy of `part`, with nonterminals of its own, and returns the start symbol of the copy.
Symbol grammar_append(Work *work, Grammar *grammar, const Grammar *part);

const char *grammar_symbol_name(const Grammar *grammar, const Alphabet *alphabet, Symbol symbol);

// Counts through `rules` and then `general_rules`.
GeneralRule grammar_rule_at(const Grammar *grammar, uint32_t index);
