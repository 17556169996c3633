// Tells a notation slip from a wrong language.
#pragma once

#include "core/judge/question.h"

// Flags an invalid answer for review if what a person might make of it would be right.
void flag_plain_readings(Work *work, const Question *question, const Source *answer,
                         Result *result);

// Flags a wrong answer for review if another reading of its text would be right.
void flag_other_readings(Work *work, const Question *question, const Source *answer,
                         const Model *model, Result *result);
