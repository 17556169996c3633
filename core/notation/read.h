// Text to model. Rubrics and answers use the same readers.
#pragma once

#include "core/notation/model.h"

typedef struct {
    const char *text;     // valid UTF-8 with LF line ends, and no control character but tab and LF
    uint32_t line_offset; // lines of the file above the text
    const struct Drawing *drawing; // if the text is a JFLAP file: what is read in its place
} Source;

// What `+` and `.` mean in a regular expression. Left open, the expression itself settles it.
typedef enum {
    PLUS_OPEN,
    PLUS_UNION,
    PLUS_REPEAT,
    PLUS_BY_PLACE, // union between two operands, and repeat elsewhere
} PlusMeaning;
typedef enum { DOT_OPEN, DOT_CONCAT, DOT_ANY } DotMeaning;

// What a cell of an automaton's table may name.
typedef enum {
    TARGETS_WITH_ROWS,
    TARGETS_ANY, // also states that have no row
    TARGETS_ONE, // likewise, and the whole cell is one name, even `{0,1}`
} Targets;

typedef struct {
    const Alphabet *alphabet;
    // KIND_BITs of what was asked for, or 0. A text that is of another kind is still read as that.
    unsigned expected;
    PlusMeaning plus;
    DotMeaning dot;
    bool second_guess;     // read each Doubt the other way
    Acceptance acceptance; // of a pushdown automaton or a Turing machine
    TapeKind tape;
    Targets targets;
} ReadOptions;

typedef enum {
    READ_OK,
    READ_EMPTY,   // nothing but blanks and comments
    READ_INVALID, // the first error among the messages says where
} ReadStatus;

typedef struct {
    ReadStatus status;
    const Model *model; // if READ_OK
    bool past_limit;    // with READ_INVALID: the text may be right, but is past a stated limit
} Reading;

Reading read_model(Work *work, const Source *source, const ReadOptions *options,
                   Messages *messages);

// For work without a rubric: the symbols that these sources use, in order of code points.
const Alphabet *read_alphabet(Work *work, const Source *sources, uint32_t count);

// One word: symbols by longest match, spaces between them allowed; "" or a spelling of ε for the
// empty word. On failure `*bad_offset` is the byte at which no symbol matches.
bool read_word(Work *work, const Alphabet *alphabet, const char *text, Word *word,
               size_t *bad_offset);
