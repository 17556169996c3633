// The first words of a context-free language, however long they are.
#pragma once

#include "core/grammar/grammar.h"

// Up to `most` words in shortlex order. Fewer means that no more are within `longest` symbols.
// No right side may be longer than two.
Words grammar_first_words(Work *work, const Grammar *grammar, uint32_t most, uint32_t longest);
