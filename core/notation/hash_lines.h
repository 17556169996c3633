// Lines of an answer in which `#` may be a mark of its own, although it is not in the alphabet.
#pragma once

#include "core/notation/line.h"

// As lines_split, but `#` starts no comment. The caller cuts the comments off.
Lines lines_with_hashes(Work *work, const Source *source, const Alphabet *alphabet);

// The first `size` bytes of the line, without blanks at their end. It may be empty.
Line line_cut(Work *work, const Line *line, uint32_t size);
