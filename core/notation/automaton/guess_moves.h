// A guess at a list of moves in a layout that the readers do not know.
#pragma once

#include "core/notation/reader.h"

// The text with each line that may hold moves rewritten in the usual way. The others stay.
const char *guess_moves(const Reader *reader, const Lines *lines);
