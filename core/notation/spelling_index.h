// Narrows down, by a token's first byte, the signs whose spellings are worth trying.
#pragma once

#include "core/notation/spelling.h"

// At least the signs that have a spelling which starts with `first`.
Signs spelling_candidates(char first);

// The spellings of a sign, up to a NULL.
const char *const *spellings_of(Sign sign);
