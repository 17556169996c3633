// Grammars and words for tests. Terminal i is the letter 'a' + i; nonterminals are capitals.
#pragma once

#include "core/base/hash.h"
#include "core/grammar/grammar.h"

// Reads "S:aSb|A A:" as S -> aSb | A and A -> ε. A digit is a nonterminal too. The first left
// side is the start symbol, and nonterminals are numbered as they first appear.
Grammar *grammar_from(Work *work, uint32_t terminal_count, const char *text);

// Small, and often with ε-rules, cycles, left recursion and useless rules.
Grammar *grammar_random(Work *work, Random *random, uint32_t terminal_count);

Word letters_word(Work *work, const char *letters);

// The word of this length that spells `rank` in base `symbol_count`.
Word ranked_word(Work *work, uint32_t symbol_count, uint32_t length, uint64_t rank);

// Adds a nonterminal that derives `symbol` `copies` to the power `height` times, and returns it.
Symbol grammar_add_tower(Work *work, Grammar *grammar, Symbol symbol, uint32_t height,
                         uint32_t copies);
