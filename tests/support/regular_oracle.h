// Slow, plain answers to hold the fast algorithms to.
#pragma once

#include "core/regular/dfa.h"

// Straight from the definition of each operator. The word has fewer than 64 symbols.
bool oracle_regex_matches(const Regex *regex, Word word);

// Table filling: result[p * state_count + q] says whether some word tells p from q.
const bool *oracle_distinguishable(Work *work, const Dfa *dfa);

void assert_same_words(Words actual, Words expected);
