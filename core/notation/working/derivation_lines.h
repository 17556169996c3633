// What stands between and around the forms of a derivation: arrows, labels and sentences.
#pragma once

#include "core/notation/working/given_symbols.h"

bool take_arrow(GivenSymbols *given, Slice *rest);
bool has_arrow(GivenSymbols *given, Slice text);

// Whether the text holds no nonterminal.
bool is_word(GivenSymbols *given, Slice text);

// Takes the likes of `2.` and `First way:` off the start of a line.
void drop_label(GivenSymbols *given, Slice *rest);

// Leaves just the word or the steps of a line such as `Yes, since "aab" has two trees`, and nothing
// of one such as `or`. Any other line stays as it is.
void trim_sentence(GivenSymbols *given, Slice *rest);
