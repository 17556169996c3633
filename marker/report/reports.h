// The reports of a marked class, and of one student.
//
// A run is reports_open, reports_add_student for each student, and then either reports_finish or
// reports_abandon. The earlier reports stay as they are until reports_finish has written
// everything. A function that fails has printed the file and the cause on standard error.
#pragma once

#include <stdio.h>

#include "marker/report/marked.h"

// A set of kinds of report, one bit each.
typedef uint32_t ReportKinds;

#define REPORTS_ALL UINT32_MAX

typedef struct Reports Reports;
typedef struct Fill Fill;

// Reads a list such as "text,csv".
bool report_kinds_parse(Work *work, const char *list, ReportKinds *kinds);

// Makes and locks the folder; NULL if it cannot. `work` must outlive the run.
Reports *reports_open(Work *work, const char *folder, ReportKinds kinds, const Rubric *rubric);

// The kinds, and those that the filled gradebook needs: Moodle's zip is made of feedback files.
ReportKinds report_kinds_for_fill(ReportKinds kinds, const Fill *fill);

// Has reports_finish write this gradebook too, unless it is NULL.
void reports_add_fill(Reports *reports, const Fill *fill);

// Writes the student's own files, for any thread with a Work of its own. Only this call reads the
// answers' `source`. After a failure the caller may stop early, and reports_finish will fail.
bool reports_add_student(Work *work, Reports *reports, const MarkedStudent *student);

// Whether a report on the whole class shows the answers' `excerpt`.
bool reports_need_excerpts(const Reports *reports);

// Writes the reports on the whole class, puts all in place and unlocks the folder, or gives up as
// reports_abandon does.
bool reports_finish(Work *work, Reports *reports, const MarkedClass *marked);

// Drops what was written and unlocks the folder. Harmless after reports_finish.
void reports_abandon(Reports *reports);

// The table by question, what needs review, and where the reports are.
void summary_print(Work *work, FILE *out, const MarkedClass *marked, const char *folder,
                   ReportKinds kinds);

// The part of the summary that compares the class with its roster.
void attendance_print(Work *work, FILE *out, const Attendance *attendance);

// For one student, `marked` is a class of one. Write errors are left in the stream, for ferror.
void feedback_print(Work *work, FILE *out, const Rubric *rubric, const MarkedStudent *student,
                    bool colour);
void results_json_print(Work *work, FILE *out, const MarkedClass *marked);

// Writes JUnit XML. A plain file at `path` is replaced only when the new one is whole.
bool junit_save(Work *work, const char *path, const MarkedClass *marked);
