// A marked class: what every report is written from.
#pragma once

#include "core/judge/result.h"
#include "marker/intake/roster.h"
#include "marker/rubric/rubric.h"

// Every string is valid UTF-8 with no control character but tab and LF.
typedef struct {
    Result result;
    const char *file;        // relative to the submissions, or NULL if there is none
    const char *fingerprint; // 16 hex digits, or NULL if there is no answer
    Source source;           // for quoting; its text is NULL if there is none
} MarkedAnswer;

typedef struct {
    const char *id;
    const char *report_name; // safe and distinct as a file name, without an extension
    MarkedAnswer *answers;   // one for each question
    Identity identity;
} MarkedStudent;

typedef struct {
    const Rubric *rubric;
    VEC(MarkedStudent) students; // in order of id
    Layout layout;
    Strings loose;                // the paths of what belongs to no student
    const Attendance *attendance; // NULL without a roster
} MarkedClass;
