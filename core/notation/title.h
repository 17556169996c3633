// Passes over the lines above a table or grammar that only name it ("Ada Lovelace", "Question 1"),
// and those below an answer that only explain or sign it.
#pragma once

#include "core/notation/reader.h"

// How many of the first lines are titles; always fewer than there are lines. A line that could be
// a header, a declaration, or a broken rule or row is no title, and nor is any line after it.
uint32_t count_titles(const Reader *reader, const Lines *lines);

// The lines above any closing explanation or name, with a note for each line that is left out.
Lines skip_explanation(Reader *reader, const Lines *lines);

// Whether one of the lines is a sentence that may add to the others, as "The rest go to q" does.
bool may_add_to_answer(const Reader *reader, const Lines *lines, const Line *line);

void note_title(Reader *reader, Slice line);

// The lines below the titles, with a note for each title.
Lines skip_titles(Reader *reader, const Lines *lines);
