// A set of words as a course writes it: a pattern, as in `a^i b^j w`, and a condition on its
// variables. A variable stands for a whole number from 0 up, or for a word.
#pragma once

#include "core/base/alphabet.h"
#include "core/base/message.h"

enum { SET_MOST_VARIABLES = 16 };

typedef uint32_t VariableMask;
typedef struct Term Term;
typedef struct Piece Piece;

typedef enum {
    PIECE_EMPTY,
    PIECE_SYMBOL,   // `id`
    PIECE_VARIABLE, // `id`, which stands for a word
    PIECE_CONCAT,   // `left`, then `right`
    PIECE_POWER,    // `left`, `exponent` times; a negative exponent gives no word
    PIECE_REVERSE,  // `left`, backwards
} PieceKind;

struct Piece {
    PieceKind kind;
    uint32_t id;
    const Piece *left;
    const Piece *right;
    const Term *exponent;
    VariableMask uses;
};

// A condition is a term whose value is 1 or 0.
typedef enum {
    TERM_NUMBER,   // `value`
    TERM_VARIABLE, // number `value`; for a word variable, its length
    TERM_COUNT,    // how often `symbol` occurs in word variable number `value`
    TERM_ADD,
    TERM_SUBTRACT,
    TERM_MULTIPLY,
    TERM_MOD,
    TERM_POWER,
    TERM_MIN,
    TERM_MAX,
    TERM_EQUAL, // the conditions start here
    TERM_AT_MOST,
    TERM_PRIME,     // `left`
    TERM_SAME_WORD, // `words`
    TERM_NOT,       // `left`
    TERM_AND,
    TERM_OR,
} TermKind;

struct Term {
    TermKind kind;
    int64_t value;
    Symbol symbol;
    const Term *left;
    const Term *right;
    const Piece *words[2];
    VariableMask uses;
};

typedef struct {
    const char *name; // "" for the exponent of a star
    Span span;        // its first use
    bool is_word;
} SetVariable;

typedef struct {
    uint32_t symbol_count;
    const Piece *pattern;
    const Term *condition;
    SetVariable variables[SET_MOST_VARIABLES]; // in order of first use
    uint32_t variable_count;
} SetExpression;

// Each returns NULL after adding an error, which points into the text.
const SetExpression *set_read(Work *work, const Alphabet *alphabet, const char *text,
                              Messages *messages);
// A pattern alone, whose variables are all named numbers, as in `a^p b^(p+1)`.
// `past_limit` tells whether the error is a limit of the parser.
const SetExpression *set_read_pattern(Work *work, const Alphabet *alphabet, const char *text,
                                      Messages *messages, bool *past_limit);

// The word of such a pattern when variable i has `values[i]`. False if an exponent is negative or
// the word would be longer than `longest`.
bool set_instantiate(Work *work, const SetExpression *set, const uint32_t *values, uint32_t longest,
                     Word *word);
