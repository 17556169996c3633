// Who handed in what.
#pragma once

#include "marker/intake/tree.h"
#include "marker/rubric/rubric.h"

typedef enum {
    LAYOUT_FOLDERS,
    LAYOUT_MOODLE,
    LAYOUT_CANVAS,
    LAYOUT_BLACKBOARD,
    LAYOUT_GRADESCOPE,
    LAYOUT_REPOSITORIES,
} Layout;

// What a download says of a student. A string is NULL where it says nothing.
typedef struct {
    const char *name;
    const char *system_id; // what the system's own gradebook finds the student by
    const char *email;
    bool late;
} Identity;

typedef struct {
    const char *id;          // distinct within the class
    const char *report_name; // see report_names
    const Entry *files;      // a folder, or a single file; under the names that the student gave
    Identity identity;
} Submission;

typedef struct {
    Layout layout;
    VEC(Submission) students; // in order of id
    Strings loose;            // the paths of what belongs to no student
} Submissions;

const char *layout_name(Layout layout);

// Tells the layout from the names in the tree. The rubric's ids tell a student from a class.
Submissions submissions_of_tree(Work *work, const Rubric *rubric, const Entry *top);

Submission submission_of_one(Work *work, const Entry *entry);
