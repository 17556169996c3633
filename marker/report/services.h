// One student's results in the forms that GitHub Actions and Gradescope read.
#pragma once

#include "marker/report/reports.h"

// Where the answers lie, so that they can be named from the top of their repository.
typedef struct {
    const char *path;  // the student's folder or file, as it was given
    const char *shown; // what stands for it at the start of each answer's `file`
} AnswersPlace;

// Workflow commands that put the feedback at its file and line.
void github_annotations_print(Work *work, FILE *out, const Rubric *rubric,
                              const MarkedStudent *student, AnswersPlace place);

// Appends Markdown to the step summary at `path`. False after printing why it could not.
bool github_summary_append(Work *work, const char *path, const Rubric *rubric,
                           const MarkedStudent *student);

// An autograder's results.json.
void gradescope_print(Work *work, FILE *out, const Rubric *rubric, const MarkedStudent *student);
