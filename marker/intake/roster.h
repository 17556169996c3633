// The list of those who should have handed in, and how it compares with those who did.
#pragma once

#include "marker/intake/students.h"

typedef struct {
    const char *name; // or NULL
    Strings ids;      // numbers, usernames and addresses
    uint32_t line;
} Enrolled;

typedef VEC(Enrolled) Roster;

// Returns NULL, or why the file cannot be used.
const char *roster_load(Work *work, const char *path, Roster *roster);

// "Ada Quill (0042)"
const char *enrolled_text(Work *work, const Enrolled *person);

// For each submission, the rows that fit it best.
Ids *roster_fits(Work *work, const Roster *roster, const Submissions *submissions);

typedef struct {
    Roster absent;     // handed in nothing
    Strings unlisted;  // the ids of the submissions that fit no row
    Strings ambiguous; // a sentence for each submission that cannot be given one row
} Attendance;

Attendance attendance_take(Work *work, const Roster *roster, const Submissions *submissions);
