// Says how a wrong language stands to the right one: too many words, too few, or both.
#pragma once

#include "core/judge/compare/comparison.h"

// Whether `side`, one of the comparison's two lists, holds every such word as far as the
// comparison went. standing_sentence then names them all.
bool side_is_whole(const Comparison *comparison, const Words *side);

// It claims only what the comparison, whose outcome is DIFFERENT, has shown. `verb` is as in
// "accepts".
const char *standing_sentence(Work *work, const Alphabet *alphabet, const char *verb,
                              const Comparison *comparison);
