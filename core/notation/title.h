// Passes over the lines above a table or grammar that only name it ("Ada Lovelace", "Question 1"),
// and the sentences below an answer that only explain it.
#pragma once

#include "core/notation/reader.h"

// How many of the first lines are titles; always fewer than there are lines. A line that could be
// a header, a declaration, or a broken rule or row is no title, and nor is any line after it.
uint32_t count_titles(const Reader *reader, const Lines *lines);

// The lines above the closing sentences of explanation, with a note for each sentence.
Lines skip_explanation(Reader *reader, const Lines *lines);

void note_title(Reader *reader, Slice line);

// The lines below the titles, with a note for each title.
Lines skip_titles(Reader *reader, const Lines *lines);
