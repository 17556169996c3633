// The rubric that is handed to students, built afresh from the private one.
#pragma once

#include "core/judge/load/questions.h"

// How much a published rubric tells, in the order of REVEAL_NAMES.
typedef enum { REVEAL_VERDICT, REVEAL_SAMPLES, REVEAL_LANGUAGE } Reveal;

extern const char *const REVEAL_NAMES[]; // up to a NULL

// The YAML text of the published rubric: the same bytes for the same rubric and level. It names no
// other file. NULL if there is none; every error and warning has been printed on standard error.
const char *publish_rubric(Work *work, const char *path, Reveal reveal);
