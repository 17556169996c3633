// All the words of a context-free grammar, one length after another.
#pragma once

#include "core/base/word_set.h"
#include "core/grammar/grammar.h"

typedef struct Enumerator Enumerator;

Enumerator *enumerator_new(Work *work, const Grammar *grammar);

// The start symbol's words of length 0 on the first call, of length 1 on the second, and so on, up
// to word_set_max_length. Sets already returned stay good when a later call meets a limit.
const WordSet *enumerator_next(Work *work, Enumerator *enumerator);
