// A reference: a mapping whose one key says how a language is described.
#pragma once

#include "core/judge/load/loader.h"

Strings reference_keys(Work *work);

// The language, not yet prepared; or NULL after an error. If the question has no alphabet, only
// the keys are checked.
Language *get_reference(Loader *loader, const Field *field, const Question *question);
