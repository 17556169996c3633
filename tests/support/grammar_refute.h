// Refutes an inclusion between grammars, sharing no code with the provers' arguments.
#pragma once

#include "core/base/hash.h"
#include "core/grammar/grammar.h"

// Whether `inside` has the word and `outside` lacks it: by the oracle, if the word is short enough.
bool word_tells_apart(Work *work, const Grammar *inside, const Grammar *outside, Word word);

// The first words that differ, among all up to the length; at most one a side.
Difference short_difference(Work *work, const Grammar *left, const Grammar *right, uint32_t length);

// Adds to `found` one word that tells them apart, if any of `tries` random derivations gives one.
void sample_difference(Work *work, Random *random, const Grammar *inside, const Grammar *outside,
                       uint32_t tries, Words *found);
