// Mealy and Moore machines from text and from drawings. A machine whose states have outputs is a
// Moore machine. Each reader sets the model's kind too.
#pragma once

#include "core/notation/jflap/drawing.h"
#include "core/notation/reader.h"

// Whether one was asked for; or, where nothing was, whether the text reads as one without a fault.
bool reads_as_transducer(const Reader *reader, const Source *source);

Reading read_transducer(Reader *reader, const Source *source);
void read_drawn_transducer(Reader *reader, const Drawing *drawing, Model *model);
