// Every way of writing each sign. A new spelling is a new entry in spelling.c and nothing else.
#pragma once

#include "core/base/work.h"

typedef enum {
    SIGN_EPSILON,
    SIGN_EMPTY_SET,
    SIGN_UNION,
    SIGN_CONCAT,
    SIGN_STAR,
    SIGN_PLUS,   // union or repeat
    SIGN_REPEAT, // one or more, beyond doubt
    SIGN_OPEN,
    SIGN_CLOSE,
    SIGN_REGEX_EPSILON, // the empty word, in a regular expression only
    SIGN_REGEX_DOT,     // concatenation or any symbol
    SIGN_REGEX_ANY,
    SIGN_REGEX_OPTIONAL,
    SIGN_REGEX_POWER,
    SIGN_REGEX_SET_OPEN,
    SIGN_REGEX_SET_CLOSE,
    SIGN_REGEX_COMMA,
    SIGN_REGEX_SQUARE_OPEN,
    SIGN_REGEX_SQUARE_CLOSE,
    SIGN_REGEX_SPACE,   // LaTeX that only changes the look
    SIGN_REGEX_HEADING, // a word that starts a title or a label
    SIGN_ARROW,
    SIGN_BAR,
    SIGN_START_MARK,
    SIGN_ACCEPT_MARK,
    SIGN_NO_MOVE,
    SIGN_EPSILON_COLUMN,
    SIGN_CORNER,
    SIGN_DELTA,
    SIGN_TUPLE_START, // the start state's letter in a five-tuple
    SIGN_YES,
    SIGN_NO,
    SIGN_STACK, // the keys that only a pushdown automaton has
    SIGN_STACK_ALPHABET,
    SIGN_ACCEPT_BY,
    SIGN_KEY_START,
    SIGN_KEY_ACCEPT,
    SIGN_KEY_STATES,
    SIGN_KEY_ALPHABET,
    SIGN_KEY_TRANSITIONS,
    // The rest have no spellings.
    SIGN_SYMBOL,      // of the alphabet
    SIGN_UNKNOWN,     // one character, or a quoted text, that means nothing here
    SIGN_REGEX_COUNT, // {2,3}, ^2
    SIGN_REGEX_CLASS, // [a-c]
    SIGN_END,
} Sign;

typedef uint64_t Signs;

#define SIGN_BIT(sign) ((Signs)1 << (unsigned)(sign))

// The size of the longest spelling of `sign` that the bytes start with, or 0.
uint32_t spelling_match(Sign sign, const char *bytes, size_t size);

// The plain form of the lookalike character at `text` ("" if it is invisible), or NULL.
const char *spelling_plain_form(const char *text);
