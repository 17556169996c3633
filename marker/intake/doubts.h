// What saving may have done to an answer.
#pragma once

#include "marker/intake/file.h"

// Says where bytes were no character, or were read by a guess at their code page.
void note_encoding(Work *work, const Document *document, Messages *messages);

// Says where the text may not be what the student typed. If that may have cost the mark, the
// result is flagged for review.
void note_saving(Work *work, const Document *document, const Alphabet *alphabet, Result *result);
