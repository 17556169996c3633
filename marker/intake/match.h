// Which of a student's files, or which part of a sheet, answers which question.
#pragma once

#include "marker/intake/names.h"
#include "marker/intake/tree.h"
#include "marker/rubric/rubric.h"

// A file, or a part of one.
typedef struct {
    const Entry *file;
    Fit fit;
    Source part;       // its text is NULL for the whole file
    uint32_t line;     // where the part starts
    Encoding encoding; // of the sheet that the part is from
    bool damaged;      // that sheet has bytes that are no character
} Place;

typedef VEC(Place) Places;

typedef struct {
    Places places;
    Places shared; // their names fit another question just as well
} Candidates;

typedef struct {
    Candidates *questions; // one for each of the rubric's
    Places unclaimed;
    const Entry *closed; // a folder or file that could not be searched, or NULL
} Matching;

Matching match_files(Work *work, const Rubric *rubric, const Entry *top);

// The user has said that this file answers this question, whatever its name.
void match_by_hand(Work *work, Matching *matching, uint32_t question, const Entry *file);

// "`a`, `b` (line 3) and 3 more"
const char *places_text(Work *work, const Places *places);
