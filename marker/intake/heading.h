// Lines that look like the heading of an answer.
#pragma once

#include "marker/rubric/rubric.h"

typedef struct {
    uint32_t question; // NONE if the rubric has no such question
    bool sure;         // nothing inside an answer looks like this
    bool comment;      // it starts with a single `#`
    bool zero;         // numbered 0, as states are and questions are not
    bool titled;       // what follows it is markup's title, unless nothing else follows
    uint32_t style;    // equal for headings that are written alike; below HEADING_STYLES
    const char *rest;  // where the line goes on after the heading
} Heading;

enum { HEADING_STYLES = 256 };

// `line` has no line end. `keys` has the name_key of each of the `count` questions' ids.
bool heading_read(Work *work, const char *line, const char *const *keys, uint32_t count,
                  Heading *heading);
