// The files of JFLAP 4 to 8.
#pragma once

#include "core/notation/jflap/drawing.h"

// Whether the text is an XML document, of JFLAP or not. A grammar in BNF is not.
bool is_xml(const char *text);

// Returns NULL, or why the file must go to a person. Broken XML gives a DRAWING_BROKEN.
const char *jflap_read(Work *work, const char *text, const Drawing **result);
