// Looks for a long word that tells two languages apart, among the derivations of each one that has
// a grammar.
#pragma once

#include "core/grammar/prove/provers.h"
#include "core/judge/language.h"

// Adds what it finds to `proof->words`, and skips an inclusion that is proved. No word up to
// `known` differs. Returns false if the budget was too small for the search: see effort.h.
bool search_deeply(Work *work, const Language *answer, const Language *reference, uint32_t known,
                   Proof *proof);
