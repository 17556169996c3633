// Answer sheets: one text with a heading before each answer.
#pragma once

#include "marker/intake/heading.h"

typedef struct {
    uint32_t question; // NONE above the first heading, and under a heading that is not known
    uint32_t line;     // of the heading; 0 above the first
    bool sure;         // as in Heading
    bool comment;
    Source source;
} Section;

typedef VEC(Section) Sections;

// The first section is what stands above the first heading, and so is all of a text without one.
// `keys` is as for heading_read.
Sections sheet_split(Work *work, const char *text, const char *const *keys, uint32_t count);

// Whether a text has only blanks, comments and Markdown's fences. `alphabet` may be NULL.
bool text_is_stub(const char *text, const Alphabet *alphabet);
