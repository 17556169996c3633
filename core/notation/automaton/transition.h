// One line of a list of moves, split into fields for the reader of any machine.
#pragma once

#include "core/notation/reader.h"

typedef enum {
    FORM_NONE,
    FORM_BARE,     // q0 a q1
    FORM_ARROW,    // q0, a -> q1     q0 -a-> q1     q0 -> q1 (a b)
    FORM_FUNCTION, // δ(q0, a) = q1
} TransitionForm;

typedef struct {
    TransitionForm form;
    Slice from;   // with any marks
    Slices reads; // `a` and `Z` in `q0, a, Z -> q1, AZ`
    Slice right;  // `q1, AZ`
} Transition;

Transition transition_split(const Reader *reader, Slice line);

// Splits at commas and blanks outside quotes. A comma that is a symbol may be a field.
Slices split_fields(const Reader *reader, Slice text);

// Takes `1.` or `1)` off the start of a line.
void transition_skip_number(Slice *line);
