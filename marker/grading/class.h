// Marks a whole class, on several threads.
#pragma once

#include "marker/grading/overrides.h"
#include "marker/intake/students.h"
#include "marker/report/reports.h"

// Called after each student, by one thread at a time.
typedef void Progress(uint32_t done, uint32_t total);

typedef struct {
    const Rubric *rubric;
    const Submissions *submissions;
    Reports *reports;             // gets each student as soon as they are marked
    uint32_t jobs;                // 0 for one on each core
    Progress *progress;           // or NULL
    const Attendance *attendance; // or NULL
    const Overrides *overrides;   // or NULL
} Grading;

typedef enum { GRADING_DONE, GRADING_NOT_WRITTEN, GRADING_OUT_OF_MEMORY } GradingEnd;

// `marked` is the same whatever the number of jobs, and is whole only after GRADING_DONE.
GradingEnd mark_class(Work *work, const Grading *grading, MarkedClass *marked);
