// Files that hold no plain text, and so go to a person.
#pragma once

#include "marker/intake/encoding.h"

// What the file is, as in "a PDF", if its first bytes show a format that is not read; else NULL.
const char *foreign_format(Bytes bytes);

// Whether decoded text has so many control characters that it cannot have been typed.
bool is_binary(Bytes utf8);
