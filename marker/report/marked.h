// A marked class: what every report is written from.
#pragma once

#include "core/judge/result.h"
#include "marker/intake/roster.h"
#include "marker/rubric/rubric.h"

typedef enum { OVERRIDE_NONE, OVERRIDE_BY_STUDENT, OVERRIDE_BY_GROUP } OverrideScope;

// A marker's decision. The result then holds the marker's score, and still the judge's verdict.
typedef struct {
    OverrideScope scope;
    const char *feedback; // the marker's words to the student, or NULL
    Marks automatic;      // the score that it replaced; meaningless if the verdict is undecided
    Marks deduction;      // what faults of form took from a group's mark
} MarkOverride;

// Every string is valid UTF-8 with no control character but tab and LF.
typedef struct {
    Result result;
    const char *file;        // relative to the submissions, or NULL if there is none
    const char *fingerprint; // 16 hex digits, or NULL if there is no answer
    Source source;           // for quoting; its text is NULL if there is none
    MarkOverride override;
    const char *excerpt; // the start of the text, for the marker's page; or NULL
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

// Whether the answer still waits for a mark: it is undecided, and no marker has given one.
bool mark_is_open(const MarkedAnswer *answer);

// Says what a mark shown as ? waits for.
const char *open_marks_sentence(const Rubric *rubric);

// Whether it is correct or, where a marker has set its mark, has full marks.
bool answer_passes(const Question *question, const MarkedAnswer *answer);

// "The marker set this mark. The automatic mark was 0/4.", or NULL without an override.
const char *override_text(Work *work, const Question *question, const MarkedAnswer *answer);
