// Who handed in what.
#pragma once

#include "marker/intake/tree.h"

typedef struct {
    const char *id;          // distinct within the class
    const char *report_name; // see report_names
    const Entry *files;      // a folder, or a single file
} Submission;

typedef struct {
    VEC(Submission) students; // in order of id
    Strings loose;            // the files that belong to no student
} Submissions;

// Each folder under the top of the tree is one student.
Submissions submissions_of_tree(Work *work, const Entry *top);

Submission submission_of_one(Work *work, const Entry *entry);
