// Marks one student's answers.
#pragma once

#include "marker/grading/memo.h"
#include "marker/intake/match.h"
#include "marker/intake/students.h"
#include "marker/report/marked.h"

// The result lives in `work`. `scratch` serves the judge, and is left as it was found. `memo` may
// be NULL.
MarkedStudent mark_student(Work *work, Work *scratch, Memo *memo, const Rubric *rubric,
                           const Submission *submission, const Matching *matching);

// A copy that outlives the arena of mark_student, but not the submission. It leaves out the
// answers' text, which only the student's own reports need.
MarkedStudent marked_student_keep(Work *work, const Rubric *rubric, const MarkedStudent *student);
