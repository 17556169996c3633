// A set as a Language: an automaton or a grammar where it plainly has one, or else a procedure.
#pragma once

#include "core/judge/described/set.h"
#include "core/judge/language.h"

// NULL after an error, if its words cannot be told for certain.
Language *language_of_set(Work *work, const Alphabet *alphabet, const SetExpression *set,
                          Messages *messages);
