// Plain words and letters that students write in the place of signs. None of them counts where it
// could be a symbol, and so none counts while the alphabet is still being learnt.
#pragma once

#include "core/notation/scan.h"

// Whether the whole slice is one of `words`, in any case. The list ends with NULL.
bool slice_is_among(Slice slice, const char *const *words);

// Takes the first of `words` that starts the slice as a word of its own, and the blanks after it.
bool slice_drop_word(Slice *slice, const char *const *words);

// Whether the slice is `e`, `empty` or the like. Ask only about a whole label or alternative.
bool stands_for_epsilon(const Reader *reader, Slice slice);

// The size of the `or` that starts the slice and stands between two other things, or 0.
uint32_t match_or(const Reader *reader, Slice rest);

// Notes that `text` was read as `reading`, and that `usual` is the way to write it.
void note_stand_in(Reader *reader, Slice text, const char *reading, const char *usual);

// Takes a closing remark such as `(base case)` off the text, with a note. Words among `names`,
// which may be NULL, belong to the answer.
bool take_remark(Reader *reader, Slice *text, const Interner *names);

// Whether the line shows a derivation, and not rules like the `first`. If so, a note says so.
bool take_derivation(Reader *reader, const Line *line, const Line *first);

// Whether the text says in words what `key` declares, as "q is accepting" does.
bool parse_sentence(const Reader *reader, Slice text, Sign key, Slice *names);
