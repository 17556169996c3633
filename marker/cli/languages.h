// Languages from files and words for people, for the commands that mark nobody.
#pragma once

#include "core/judge/language.h"
#include "marker/cli/commands.h"

// Reads each file as a language over `alphabet` or, if that is NULL, over the symbols that they use
// between them. Prints why it cannot: with STATUS_UNDECIDED for a limit, else with STATUS_FAILED.
// For a transducer, only `alphabet` and `model` are set: see transducer_of.
Status languages_load(Work *work, const Alphabet *alphabet, const char *const *paths,
                      uint32_t count, const Arguments *arguments, const Language **languages);

// "ε, ab, aabb"
const char *words_text(Work *work, const Alphabet *alphabet, const Words *words);
