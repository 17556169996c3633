// Shows a person what a model does with one word.
#pragma once

#include "core/judge/language.h"

// One sentence, such as "Its run: q0 -a→ q1 (accepting).", or NULL if there is nothing to show.
const char *trace_word(Work *work, const Language *language, Word word);

// Its cases.
const char *trace_pda(Work *work, const Language *language, Word word);
const char *trace_regex(Work *work, const Language *language, Word word);
const char *trace_tm(Work *work, const Tm *tm, Word word);

const char *tm_ending(TmEnd end); // completes "There it …"

// The run that trace_pda describes, given whether the word is accepted.
PdaRun traced_pda_run(Work *work, const Pda *pda, Word word, bool accepted);

// "S ⇒ aSb ⇒ ab", from the rules of a leftmost derivation.
const char *derivation_phrase(Work *work, const Alphabet *alphabet, const Grammar *grammar,
                              const Ids *rules);
