// The one answer among a question's candidates.
#pragma once

#include "marker/intake/match.h"

typedef struct {
    Place place; // its file is NULL if there is none
    Document document;
    Places outranked;  // candidates that fit less well
    Places unreadable; // such as a picture beside the answer
} Answer;

// `index` is the question's in `matching`. Where there is no answer, or no single one, the document
// has a refusal.
Answer answer_read(Work *work, const Matching *matching, uint32_t index, const Question *question);
