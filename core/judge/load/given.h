// What a working question starts from, and shows its students.
#pragma once

#include "core/judge/load/loader.h"

// A reference that must be written out as a model of this kind, since its names matter. Returns
// NULL after an error. It also becomes an exhibit. Call settle_alphabet first.
const Language *get_given(Loader *loader, const Field *field, Question *question, ModelKind kind);

// The required `reference`, not prepared: it serves to test words. NULL after an error.
Language *get_tested_reference(Loader *loader, const Field *fields, const Question *question);

// Shows the text under the prompt.
void add_exhibit(Work *work, Question *question, const char *title, const char *text);
