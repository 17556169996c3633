// The rules that parse trees can be made of.
#pragma once

#include "core/grammar/grammar.h"

// The same symbols, with each useful rule once: a rule that is written twice is still one rule.
Grammar *grammar_essential(Work *work, const Grammar *grammar);

// By rule: whether it is useful, and the first that is written so.
const bool *grammar_essential_rules(Work *work, const Grammar *grammar);
