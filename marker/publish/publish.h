// The rubric that is handed to students, built afresh from the private one.
#pragma once

#include "core/judge/load/questions.h"

// The levels that can be asked for, in the order of Reveal, up to a NULL.
extern const char *const REVEAL_NAMES[];

// The YAML text of the published rubric: the same bytes for the same rubric and level. It names no
// other file. NULL if there is none; every error and warning has been printed on standard error.
const char *publish_rubric(Work *work, const char *path, const Rubric *rubric, Reveal reveal);
