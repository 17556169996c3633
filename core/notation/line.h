// A text as the readers see it: lines without comments, with lookalike characters in their plain
// forms. Each byte remembers the column where it was written.
#pragma once

#include "core/base/text.h"
#include "core/notation/read.h"

typedef struct {
    const char *text;        // never empty; no blank at either end; the blanks are space and tab
    const uint32_t *columns; // by byte, with one more for the end
    uint32_t size;
    uint32_t number;
    uint32_t leading_tabs; // were trimmed; they are empty cells in a table split by tabs
    uint32_t trailing_tabs;
} Line;

typedef VEC(Line) Lines;

// The bytes of a line from `at` up to `end`. Readers consume a slice by moving `at`.
typedef struct {
    const Line *line;
    uint32_t at;
    uint32_t end;
} Slice;

typedef VEC(Slice) Slices;

// Leaves out comments, blank lines and Markdown fences.
Lines lines_split(Work *work, const Source *source, const Alphabet *alphabet);

static inline bool is_blank(char c) {
    return c == ' ' || c == '\t';
}

// Any byte outside ASCII counts, so that a word may be in any script.
static inline bool is_word_letter(char c) {
    return is_letter(c) || (unsigned char)c > '\x7F';
}

static inline Slice line_slice(const Line *line) {
    return (Slice){line, 0, line->size};
}

static inline uint32_t slice_size(Slice slice) {
    return slice.end - slice.at;
}

static inline const char *slice_bytes(Slice slice) {
    return slice.line->text + slice.at;
}

// The first byte, or NUL if the slice is empty.
static inline char slice_peek(Slice slice) {
    return *(slice.at < slice.end ? slice_bytes(slice) : "");
}

// Cuts the first `size` bytes off the slice, and returns them.
static inline Slice slice_take(Slice *slice, uint32_t size) {
    slice->at += size;
    return (Slice){slice->line, slice->at - size, slice->at};
}

void slice_skip_blanks(Slice *slice);
Slice slice_trim(Slice slice);
Span slice_span(Slice slice);
const char *slice_string(Work *work, Slice slice);

// For quoting in a message: a long text is cut short with an ellipsis.
const char *slice_shown(Work *work, Slice slice);

bool slice_has(Slice slice, char c);
bool slice_has_any(Slice slice, const char *characters);

// Each takes the text, and the blanks beside it, off one end if it is there.
bool slice_drop_prefix(Slice *slice, const char *prefix);
bool slice_drop_suffix(Slice *slice, const char *suffix);

bool slice_equals(Slice slice, const char *text);
bool slice_equals_in_any_case(Slice slice, const char *text);

// Splits at any of `separators` outside brackets. Empty parts are left out.
Slices split_outside_brackets(Work *work, Slice slice, const char *separators);
