// Compares two context-free languages by a ladder of sound steps, cheapest first.
#pragma once

#include "core/judge/compare/comparison.h"

Comparison compare_context_free(Work *work, const Language *answer, const Language *reference,
                                uint32_t length);
