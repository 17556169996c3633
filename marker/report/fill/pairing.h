// Which student each row of a gradebook is for.
#pragma once

#include "marker/report/fill/book.h"

typedef struct {
    uint32_t *student_of; // for each row, an index of the submissions; or NONE
    Strings absent;       // the rows that no submission fits
    Strings unlisted;     // the submissions that fit no row
    Strings doubts;       // a sentence for each submission that cannot be given one row
} Pairing;

Pairing pairing_make(const Book *book, const Submissions *submissions);
