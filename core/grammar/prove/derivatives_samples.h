// Test words, which steer the search for a proof by derivatives. No proof rests on them.
#pragma once

#include "core/grammar/prove/derivatives_forms.h"

typedef struct Samples Samples;

Samples *samples_new(Work *work, const Forms *forms);

// A shortest word of the form; false if even that is long.
bool samples_shortest(Work *work, Samples *samples, Form form, Word *word);

// Whether the set derives each of the form's test words.
bool samples_pass(Work *work, Samples *samples, Form form, FormSet set);

// A few of the set's forms that derive as many of those words as the whole set does.
FormSet samples_narrow(Work *work, Samples *samples, Form form, FormSet set);
