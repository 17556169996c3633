// The blocks that a bounded language is made of, and its words as counts of letters in each block.
// The grammars here are trimmed, and have no right side longer than two.
#pragma once

#include "core/grammar/prove/counting_sets.h"

enum { MOST_BLOCKS = 32, LONGEST_BLOCK = 32 };

// Blocks w1 ... wk stand for the words made of a piece of w1 w1 w1..., then a piece of w2 w2 w2...,
// and so on. A piece may be empty, and may begin and end anywhere.
typedef Words Pattern;

// A guess at a pattern that holds both languages; false if there is none of a useful size.
bool pattern_guess(Work *work, const Grammar *left, const Grammar *right, Pattern *pattern);

// A deterministic reader of a pattern, which ticks one counter for each letter.
typedef struct Tally Tally;

Tally *tally_new(Work *work, Pattern pattern, uint32_t terminal_count); // NULL if too large

// The grammar with each letter replaced by the counter that it ticks; NULL if some word does not
// fit the pattern, or the counters run out.
const Grammar *tally_grammar(Work *work, Tally *tally, const Grammar *grammar);

// How many counters the grammars so far have used; at least 1.
uint32_t tally_counter_count(const Tally *tally);

// The one word that has these counts, given that some word has.
Word tally_word(Work *work, const Tally *tally, const Counts *counts);
