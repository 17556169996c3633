// Shows a person what a model does with one word.
#pragma once

#include "core/judge/language.h"

// One sentence, such as "Its run: q0 -a→ q1 (accepting).", or NULL if there is nothing to show.
const char *trace_word(Work *work, const Language *language, Word word);
