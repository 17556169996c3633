// A grammar for a set that is plainly context-free.
#pragma once

#include "core/grammar/grammar.h"
#include "core/judge/described/set.h"

// NULL if its variables do not nest, or its condition is not simple enough.
const Grammar *set_grammar(Work *work, const SetExpression *set);
