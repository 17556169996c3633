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

// "3/4", or "?/4" while the mark is open.
const char *answer_marks_text(Work *work, const Question *question, const MarkedAnswer *answer);

// "Total: 7/10", and a sentence more if a mark is open.
const char *total_text(Work *work, const Rubric *rubric, const MarkedStudent *student);

// Prints `before`, and then `string` as JSON.
void json_string_print(Work *work, FILE *out, const char *before, const char *string);

// "Ada Quill (4711), late"
const char *student_text(Work *work, const MarkedStudent *student);

// Adds a heading with its count, and a line for each item; nothing if there are none.
void summary_add_list(Work *work, Text *text, const char *heading, const Strings *items);

// "feedback/", "junit.xml" and so on.
Strings report_places(Work *work, ReportKinds kinds);

// The ids of the questions on which a person should look at this student's answer.
Strings questions_to_review(Work *work, const Rubric *rubric, const MarkedStudent *student);

// Whether the student's total waits for a person.
bool student_is_undecided(const Rubric *rubric, const MarkedStudent *student);

// How many of the class's marks the marker has set.
uint32_t count_overridden(const MarkedClass *marked);
