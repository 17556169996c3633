// A search for a counterexample has no end of its own, and a pass without a proof rests on it. So a
// small budget must not shorten it: it then gives no pass at all.
#pragma once

#include "core/base/work.h"

// Runs the search on `percent` of the default budget's steps, or of a larger one's, as far as they
// are left. Returns false if it was stopped before it had had those of the default.
bool search_with_full_effort(Work *work, uint32_t percent, WorkTask *search, void *context);
