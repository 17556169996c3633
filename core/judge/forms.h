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
};

// Records the violation. The pointer serves to set the message's mend.
FORMAT_AT(3) Message *form_violation(FormCheck *check, Span span, const char *format, ...);

// Checks each requirement that applies to the model, and adds the names of those that it breaks to
// the result. Returns the marks that they cost, at most the question's.
Marks check_forms(Work *work, const Question *question, const Model *model, Result *result,
                  Messages *messages);

const Requirement *question_requirement(const Question *question, const char *name); // or NULL
