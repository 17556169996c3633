// The parts of a diagram that a machine uses on one word.
#pragma once

#include "core/notation/diagram.h"

typedef enum { VISIT_NONE, VISIT_PASSED, VISIT_LAST } Visit;

typedef struct {
    Visit *nodes;
    bool *arrows;
    bool **lines; // of each arrow's label
    bool several; // these are all its runs, because none accepts
    bool stuck;   // it stops before the end of the word
} RunMarks;

RunMarks run_marks_none(Work *work, const Diagram *diagram);

// Marks the run that the feedback describes. False if no run with that outcome is found.
bool run_mark(Work *work, const Model *model, const Diagram *diagram, Word word, bool accepted,
              RunMarks *marks);
