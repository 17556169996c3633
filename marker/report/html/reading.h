// The part of a student's page that shows an answer as it was read.
#pragma once

#include "marker/report/marked.h"

// HTML: the model, with its run on a wrong word or that word's parse tree. "" if the answer holds
// no model. It is made from the answer and the result alone, so it cannot show the reference.
const char *reading_html(Work *work, const ReadOptions *notation, const MarkedAnswer *answer);
