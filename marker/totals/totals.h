// Several sheets' marks, added up for each student.
#pragma once

#include "marker/totals/sheet_marks.h"

typedef struct {
    const StudentMarks *first;   // where the student was first seen
    const StudentMarks **sheets; // one for each sheet; NULL where they handed in nothing
    bool ambiguous;              // they cannot be followed from sheet to sheet
    const char *doubt;           // about who they are, as a sentence; or NULL
} TotalsRow;

typedef VEC(TotalsRow) TotalsRows;

// In order of id.
TotalsRows totals_match(Work *work, const Course *course);

typedef struct {
    Marks score;
    Marks most;
} Share;

// The sum of those `best` of the `count` sheets that together give the highest percentage.
Share best_share(Work *work, const Share *sheets, uint32_t count, uint32_t best);

const char *totals_csv(Work *work, const Course *course, const TotalsRows *rows, uint32_t best);
