// What `run` and `compare` do with Mealy and Moore machines, which have outputs and no language.
#pragma once

#include "core/judge/language.h"
#include "marker/cli/cli.h"

// NULL unless the file held one.
const Transducer *transducer_of(const Language *loaded);

void print_transduction(Work *work, const Language *loaded, const char *input, bool traced);

// At least one of the two files holds a transducer.
Status compare_transducers(Work *work, const char *const *paths, const Language *const *loaded);
