// What the checks of grammars share.
#pragma once

#include "core/judge/forms/checks.h"

// The answer, if it is context-free. Otherwise NULL, and the form is violated, unless the check
// `context-free` is there to say so.
const Grammar *context_free_answer(FormCheck *check);

// "`S -> aSb`"
const char *rule_phrase(const FormCheck *check, Rule rule);

// How the cycle of left recursion comes about, as the end of a sentence; or NULL if there is none.
const char *left_recursion_phrase(const FormCheck *check, const Grammar *grammar, Span *span);
