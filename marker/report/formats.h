// What the writers of reports share. A writer leaves write errors in its stream.
#pragma once

#include "marker/report/reports.h"

void junit_print(Work *work, FILE *out, const MarkedClass *marked);
void gradebook_print(Work *work, FILE *out, const MarkedClass *marked);

// A student's feedback, as it stands in their file.
const char *feedback_text(Work *work, const Rubric *rubric, const MarkedStudent *student,
                          bool colour);

// The part of it on one question.
const char *answer_feedback_text(Work *work, const Question *question, const MarkedAnswer *answer);

// Prints `before`, and then `string` as JSON.
void json_string_print(Work *work, FILE *out, const char *before, const char *string);

// Adds a heading with its count, and a line for each item; nothing if there are none.
void summary_add_list(Work *work, Text *text, const char *heading, const Strings *items);

// "feedback/", "junit.xml" and so on.
Strings report_places(Work *work, ReportKinds kinds);
