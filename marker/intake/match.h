// Which of a student's files answers which question.
#pragma once

#include "marker/intake/names.h"
#include "marker/intake/tree.h"
#include "marker/rubric/rubric.h"

// The files whose names fit one question.
typedef struct {
    Fit fit; // of the best
    Entries best;
    Entries weaker;
    Entries shared; // their names fit another question just as well
} Candidates;

typedef struct {
    Candidates *questions; // one for each of the rubric's
    Entries unclaimed;
    const Entry *closed; // a folder that could not be searched, or NULL
} Matching;

// Looks only at names.
Matching match_files(Work *work, const Rubric *rubric, const Entry *top);

// The user has said that this file answers this question, whatever its name.
Matching match_by_hand(Work *work, const Rubric *rubric, uint32_t question, const Entry *file);

typedef struct {
    const char *file; // NULL if there is none
    Document document;
} Answer;

// Reads the answer to one question. Where there is none, or no single one, it has a refusal.
Answer answer_read(Work *work, const Matching *matching, uint32_t question, const char *id);

// "`a`, `b` and 3 more"
const char *entries_text(Work *work, const Entries *entries);
