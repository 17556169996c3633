// Checks of an answer's form, as opposed to its language. The table is in forms.c, and the checks
// are in forms/.
#pragma once

#include "core/judge/question.h"

struct FormCheck {
    Work *work;
    const Question *question;
    const Alphabet *alphabet;
    const Model *model;
    uint32_t number; // of a numbered form
    Messages *messages;
    bool violated;
    bool unsettled; // the budget did not reach an answer
    // NONE unless the form is only known to hold for words up to this length.
    uint32_t checked_up_to;
};

// Records the violation. The pointer serves to set the message's mend.
FORMAT_AT(3) Message *form_violation(FormCheck *check, Span span, const char *format, ...);

typedef struct {
    Messages messages;
    Marks lost;             // at most the question's marks
    uint32_t checked_up_to; // the least of any check
    const char *unsettled;  // the name of a form that could not be checked, or NULL
} FormFindings;

// Checks each requirement that applies to the model, and adds the names of those that it breaks to
// the result.
FormFindings check_forms(Work *work, const Question *question, const Model *model, Result *result);

// An answer of another kind may earn marks where `type` has a deduction. The other forms cannot be
// checked on it, and the rubric does not say what that costs. Call this once the score is set.
void flag_escaped_forms(Work *work, const Question *question, const Model *model, Result *result);

const Requirement *question_requirement(const Question *question, const char *name); // or NULL
