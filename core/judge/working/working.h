// What the working questions share: an answer's lines, and a tally of its right and wrong items.
//
// A judge opens a Working, reads its lines with `reader`, stops if working_unreadable, counts each
// item (a cell, a pair, a step, a word), and concludes.
#pragma once

#include "core/judge/question.h"
#include "core/notation/reader.h"

typedef struct {
    Work *work;
    const Question *question;
    Result *result;
    Lines lines;      // without comments and blank lines
    Reader reader;    // for faults of notation; its messages go to `remarks`
    Messages remarks; // these follow the verdict
    Messages faults;  // of the wrong items, in order; only the first is shown
    Doubt unsure;     // like the reader's, but of what may make a right answer wrong
    uint32_t right;
    uint32_t wrong;
    uint32_t out_of; // the items that partial marks are a share of; 0 for `right` + `wrong`
    uint64_t digest; // for the result's `group`
} Working;

// For an answer that is lines of text. If it is empty or a drawing, this completes the result and
// returns NULL.
Working *working_open(Work *work, const Question *question, const Source *answer, Result *result);

// Without `lines`, for an answer that is read as a model.
Working *working_new(Work *work, const Question *question, Result *result);

// Call it once the answer is read. If the reader has failed, or if a self-check may go no further,
// it completes the result and returns true. What fails in the student's own words is flagged.
bool working_unreadable(Working *working);

void working_right(Working *working);

// The pointer serves to set `mend`. Answers with the same faults share a group, so the text should
// hold no line number.
FORMAT_AT(3) Message *working_wrong(Working *working, Span span, const char *format, ...);

// In place of working_right, once all faults are counted: the answer attempts some of `all` items,
// and each fault costs one. Items beyond those of a right answer then earn nothing.
void working_out_of(Working *working, uint32_t attempted, uint32_t all);

// Keeps answers in different groups by something that their faults do not say.
void working_distinguish(Working *working, const char *text);

// Sets the verdict, the score and the group, as proved. `item` is a noun such as "cell", for
// partial marks; NULL means all or nothing. `praise` is the sentence after "Correct.".
void working_conclude(Working *working, const char *item, const char *praise);

// Leaves the answer to a person. `why` ends "A person will mark this answer, because".
void working_undecided(Working *working, const char *why);
