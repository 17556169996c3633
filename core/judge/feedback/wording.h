// Small pieces of the sentences that the judge writes.
#pragma once

#include "core/base/alphabet.h"
#include "core/base/text.h"
#include "core/judge/marks.h"

// "`abb`", "the empty word `ε`", or for a long word "`a^30 b^30` (60 symbols)".
const char *word_phrase(Work *work, const Alphabet *alphabet, Word word);

// "`ε`, `a` and `ab`", from the word at `first` on.
const char *words_phrase(Work *work, const Alphabet *alphabet, const Words *words, uint32_t first);

// "a grammar", "an automaton"
const char *with_article(Work *work, const char *noun);

// "1 mark", "2.5 marks"
const char *marks_phrase(Work *work, Marks marks);

// Follows the sentence that says how close a wrong answer came.
const char *partial_marks_sentence(Work *work, Marks earned, Marks full);

// Follows the sentence that says that the language, or the output, is right.
const char *form_cost_sentence(Work *work, Marks lost);

// Joins the steps of a run or a derivation, leaving out the middle of a long one.
const char *steps_phrase(Work *work, const Strings *steps, const char *separator);
