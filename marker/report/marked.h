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

// Whether a person should look at it.
bool answer_needs_review(const MarkedAnswer *answer);

// Whether it is correct or, where a marker has set its mark, has full marks.
bool answer_passes(const Question *question, const MarkedAnswer *answer);

// "The marker set this mark. The automatic mark was 0/4.", or NULL without an override.
const char *override_text(Work *work, const Question *question, const MarkedAnswer *answer);

// "3" and "3/4"; "?" and "?/4" while the mark is open.
const char *answer_score_text(Work *work, const MarkedAnswer *answer);
const char *answer_marks_text(Work *work, const Question *question, const MarkedAnswer *answer);

// Says what a mark shown as ? waits for.
const char *open_marks_sentence(const Rubric *rubric);

Marks student_score(const Rubric *rubric, const MarkedStudent *student);

// Whether the student's total waits for a person.
bool student_is_undecided(const Rubric *rubric, const MarkedStudent *student);

// "Total: 7/10", and a sentence more if a mark is open.
const char *total_text(Work *work, const Rubric *rubric, const MarkedStudent *student);

// The ids of the questions on which a person should look at this student's answer.
Strings questions_to_review(Work *work, const Rubric *rubric, const MarkedStudent *student);

// "Ada Quill (4711), late", and the same after "Sheet 2: ".
const char *student_text(Work *work, const MarkedStudent *student);
const char *feedback_title(Work *work, const Rubric *rubric, const MarkedStudent *student);

// How many of the class's marks the marker has set.
uint32_t count_overridden(const MarkedClass *marked);

// What the comparison with the roster found.
typedef struct {
    const char *heading;
    Strings items;
} AttendanceList;

enum { ATTENDANCE_LISTS = 3 };
const AttendanceList *attendance_lists(Work *work, const Attendance *attendance);
