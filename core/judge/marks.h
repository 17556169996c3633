// Marks are whole thousandths, so that sums are exact on every machine.
#pragma once

#include "core/base/work.h"

typedef int64_t Marks;

enum { ONE_MARK = 1000 };

// "7", "7.5"
const char *marks_text(Work *work, Marks marks);

// Reads a number from 0 to a million, with up to three decimals after a point.
bool marks_read(const char *text, Marks *marks);
