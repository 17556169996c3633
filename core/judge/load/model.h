// A model that the rubric holds as text, or names as a file.
#pragma once

#include "core/judge/load/loader.h"

// Each returns NULL after an error. `field` has the key `file`, or else a key that names `kind`.
const Model *get_written_model(Loader *loader, const Field *field, const Question *question,
                               ModelKind kind);
const Model *get_model_file(Loader *loader, const Field *field, const Question *question,
                            unsigned expected);

// Adds messages that point into a scalar's text to the loader's, which point into the rubric.
void place_messages(Loader *loader, const Field *scalar, const Messages *messages);
