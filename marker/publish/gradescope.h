// An autograder for Gradescope: two scripts, the rubric and the program, in a zip.
#pragma once

#include "marker/report/zip.h"
#include "marker/rubric/rubric.h"

typedef struct {
    const char *zip;          // where it goes
    const RubricFile *rubric; // the private one
    const char *published;    // the text of a self-check rubric to pack in its place, or NULL
    const char *binary;       // a Linux automark to pack, or NULL to find one
} Autograder;

// Says what it wrote, or prints why it could not and returns false.
bool gradescope_save(Work *work, const Autograder *autograder);

// Adds bin/automark, and lib/ if that needs libraries. Returns the program in words, or NULL after
// printing why there is none.
const char *gradescope_add_program(Work *work, ZipMembers *members, const char *binary);
