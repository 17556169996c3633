// The sections of the marker's page, and what they share. Strings that are returned are HTML.
#pragma once

#include "marker/report/html/markup.h"
#include "marker/report/tally.h"

typedef struct {
    Work *work;
    FILE *out;
    const MarkedClass *marked;
} IndexPage;

void index_print_review(const IndexPage *page);
void index_print_question(const IndexPage *page, uint32_t q, const Tally *tally);
void index_print_class(const IndexPage *page);

// "Ada Quill (4711)", as a link to the feedback page.
const char *index_student_link(Work *work, const MarkedStudent *student);

// The excerpt, if there is one.
void index_print_text(const IndexPage *page, const MarkedAnswer *answer);

// A line for the overrides file. It starts from the answer's present mark.
void index_print_student_override(const IndexPage *page, const MarkedStudent *student, uint32_t q);
void index_print_group_override(const IndexPage *page, const MarkedAnswer *example, uint32_t q);
