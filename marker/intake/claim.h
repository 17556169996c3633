// Which questions a file's name points to.
#pragma once

#include "marker/intake/names.h"
#include "marker/rubric/rubric.h"

typedef struct {
    Ids questions; // more than one if the name fits them equally well
    Fit fit;
} Claim;

// `path` leads to the file from the student's folder. `keys` has the name_key of each id.
Claim claim_of_path(Work *work, const Rubric *rubric, const char *const *keys, const char *path);
