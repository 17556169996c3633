// The marks of one exercise sheet, read back from its results.json.
#pragma once

#include "core/base/text.h"
#include "core/judge/marks.h"

// The most that all sheets together may be worth, so that a product of two sums fits in Marks.
#define MOST_TOTAL ((Marks)1000000 * ONE_MARK)

typedef struct {
    const char *id;        // on this sheet
    const char *stable_id; // the same on every sheet
    const char *key;       // `stable_id`, kept apart from other systems' numbers
    const char *name;      // or NULL
    Marks score;
    bool open;   // some answer has no mark yet
    bool review; // some answer waits for a person
} StudentMarks;

typedef struct {
    const char *path;
    const char *title;
    Marks most;
    VEC(StudentMarks) students;
} SheetMarks;

typedef VEC(SheetMarks) Course;

// False after printing why.
bool sheet_marks_load(Work *work, const char *path, SheetMarks *sheet);
