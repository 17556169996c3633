// Chooses the words on which two languages are compared once all short words agree.
#pragma once

#include "core/judge/language.h"

// Distinct words longer than `known`: some of each language first, then their near misses. They
// depend on nothing but the two languages. `reference` is prepared.
Words long_test_words(Work *work, const Language *answer, const Language *reference,
                      uint32_t known);
