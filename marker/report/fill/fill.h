// Filling in the marks in a gradebook that was downloaded from a course system.
#pragma once

#include "marker/report/fill/pairing.h"
#include "marker/report/marked.h"
#include "marker/report/output.h"

#define FEEDBACK_ZIP "moodle-feedback.zip"

typedef struct Fill {
    Book book;
    Pairing pairing;
    const char *file; // the name of the filled copy among the reports
} Fill;

// NULL if the gradebook cannot be filled; the line and the cause have then been printed.
// `column` may be NULL.
const Fill *fill_load(Work *work, const char *path, const char *column, const Rubric *rubric,
                      const Submissions *submissions);

// False, with the reason printed, if writing reports in `folder` would replace the file at `path`.
bool fill_spares_original(Work *work, const Fill *fill, const char *path, const char *folder);

// The gradebook's own bytes, but for the marks. `marked` has the submissions' students, in order.
void fill_print(Work *work, FILE *out, const Fill *fill, const MarkedClass *marked);

// What was filled in and what was not. Without `marked`, only who did not match.
void fill_summary_print(Work *work, FILE *out, const Fill *fill, const MarkedClass *marked);

// Packs the students' staged feedback files with this extension as FEEDBACK_ZIP.
bool fill_zip_feedback(Work *work, Output *output, const Fill *fill, const MarkedClass *marked,
                       const char *extension);
