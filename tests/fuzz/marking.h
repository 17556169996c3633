// For the targets that make a tree of files.
#pragma once

#include "marker/intake/tree.h"
#include "tests/fuzz/fuzz.h"

typedef struct {
    Strings paths;
    Bytes content; // of each file
} Listing;

// listing = {path "\n"} "\n" content
Listing listing_read(Work *work, Bytes bytes);

// These mark three questions, and require sound results and names that are fit to be shown.
void fuzz_mark_student(Work *work, const Entry *top);
void fuzz_mark_class(Work *work, const Entry *top);
