// What the three parts of the parser of sets share. After the first error the reader stands at the
// end of the text and builds harmless nodes, so no parser function needs to check for failure.
#pragma once

#include "core/judge/described/set.h"

typedef struct {
    Work *work;
    const Alphabet *alphabet;
    const char *text;
    const char *at;
    Messages *messages;
    SetExpression *set;
    VariableMask declared; // word variables that the condition mentions
    uint32_t depth;
    uint32_t nodes;
    uint32_t stars;
    const char *gap; // the last factor that only a space joined to the one before
    bool in_condition;
    bool in_bars; // so the next `|` closes
    bool failed;
    bool past_limit; // the first error is a limit of ours, and no fault of the text
} SetReader;

#define SET_MOD "mod % \\bmod \\mod"

// set_reader.c

// The error points at the character at `place`.
FORMAT_AT(4)
void set_fail(SetReader *reader, const char *place, const char *mend, const char *format, ...);
// Call it before an error that is a limit of ours, and no fault of the text.
void set_reach_limit(SetReader *reader);
void set_fail_expecting(SetReader *reader, const char *expected, const char *mend);

// Each skips spaces first. `spellings` are separated by spaces, and `~` in one stands for a space.
const char *set_here(SetReader *reader);
bool set_sees(SetReader *reader, const char *spellings);
bool set_takes(SetReader *reader, const char *spellings);
void set_expect(SetReader *reader, const char *spellings, const char *shown);
Symbol set_take_symbol(SetReader *reader); // or NONE
bool set_sees_keyword(SetReader *reader);

// The size of the variable's name that starts here, or 0. A digit that is a symbol ends the name
// unless `spaced`, which says that no symbol can follow.
size_t set_name_size(SetReader *reader, bool spaced);
uint32_t set_find_variable(const SetReader *reader, size_t size); // or NONE
uint32_t set_use_variable(SetReader *reader, const char *name, bool is_word);
uint32_t set_take_variable(SetReader *reader, size_t size, bool is_word);

// Brackets nest only so deep.
void set_enter(SetReader *reader);
void set_leave(SetReader *reader);

const Piece *set_piece(SetReader *reader, Piece piece);
const Term *set_term(SetReader *reader, Term term);
const Term *set_number(SetReader *reader, int64_t value);
const Term *set_join(SetReader *reader, TermKind kind, const Term *left, const Term *right);

// read_pattern.c

const Piece *set_parse_pattern(SetReader *reader);
bool set_sees_word(SetReader *reader); // in a condition: a word, rather than a number

// How often a symbol occurs in a word; or, for NONE, the word's length.
const Term *set_measure(SetReader *reader, const Piece *word, Symbol symbol);

// read_arithmetic.c

const Term *set_parse_exponent(SetReader *reader);
const Term *set_parse_raised(SetReader *reader); // as in `aⁿ⁺¹`; or NULL
const Term *set_parse_product(SetReader *reader);
const Term *set_parse_sum(SetReader *reader);
const Term *set_parse_value(SetReader *reader);

// read_condition.c

const Term *set_parse_condition(SetReader *reader);
const Term *set_parse_domain(SetReader *reader, const Piece *word); // what follows `in`
