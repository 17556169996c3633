// Splits what a pushdown automaton pops and pushes into stack symbols, which need no declaration.
#pragma once

#include "core/notation/reader.h"

typedef struct {
    Reader *reader;
    bool characters;     // each character is a symbol, as in JFLAP
    const char *epsilon; // what stands for the empty word in this text, or NULL
    Interner names;      // by symbol
    uint32_t longest;
} StackNames;

// Before any word is read: first the declared symbols, then the single characters of every word,
// then the long names in the words that are popped or on the stack at the start.
void stack_declare(StackNames *stack, Slice names);
void stack_learn_characters(StackNames *stack, Slice text);
void stack_learn_names(StackNames *stack, Slice text);

// Whether the word is `e`, `_` or the like, and no symbol that is known so far.
bool stack_may_be_epsilon(const StackNames *stack, Slice word);

Word stack_word_read(StackNames *stack, Slice text);

// Gives the automaton its states and its stack alphabet, and warns of pops that can never happen.
void pda_finish(StackNames *stack, const Nfa *states, Pda *pda);
