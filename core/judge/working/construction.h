// Marks the table of a construction whose rows stand for given states: a set, one, or a pair.
//
// A row's meaning is a list of given states, and the empty list is the dump state, which may be
// left out. Each row is checked against its own meaning, so a slip carried forward costs once.
#pragma once

#include "core/judge/working/given_automaton.h"

// Stands for a row in `expect`, to ask for the start states.
#define NO_ROW ((const Ids *)NULL)

typedef struct {
    Meanings needed;
    Meanings allowed; // besides those
} Expected;

typedef enum { ACCEPT_NEVER, ACCEPT_EITHER, ACCEPT_ALWAYS } Accepts;

// Empty moves are followed before each symbol, or after it, or both. A method that follows them
// only after it must either close the start, or follow them before a symbol in the start's row.
typedef struct {
    bool start;
    bool before;
    bool after;
} Closing;

typedef struct Construction Construction;

// Courses differ, so there may be several methods. The best fit counts.
typedef struct {
    Work *work;
    const Construction *construction;
    Closing closing;
} Method;

struct Construction {
    const GivenAutomaton *given;
    const GivenAutomaton *second; // of a product
    uint32_t operation;           // of a product: a ProductKind
    const Closing *closings;      // one for each method
    uint32_t methods;
    uint32_t telling;      // a name shows the working if it means at least this many states
    const char *naming;    // ends "`x` is not"
    const char *accepting; // the rule for accepting states, as a sentence
    Meanings (*read)(const Method *method, const char *name);
    const char *(*show)(const Method *method, Ids row);
    Expected (*expect)(const Method *method, const Ids *row, Symbol symbol);
    Accepts (*accepts)(const Method *method, Ids row);
    // Why a cell is wrong, as a sentence. It has `extra` or lacks `lacking`, or both.
    const char *(*why)(const Method *method, Ids row, Symbol symbol, const Ids *extra,
                       const Ids *lacking);
};

// For a question whose task is a Construction.
void judge_construction(Work *work, const Question *question, const Source *answer, Result *result);
const char *describe_construction(Work *work, const Question *question);

// construction_table.c

// Numbers meanings in order of arrival.
uint32_t meaning_id(Work *work, Interner *meanings, Ids meaning);
Ids meaning_at(const Interner *meanings, uint32_t id);

// The needed rows that can be reached, or the first few thousand.
Interner needed_rows(const Method *method, uint32_t symbol_count);

// The answer with one state for each meaning, numbered as in `meanings`. A state whose name means
// nothing gets a meaning that is_meaningless.
const Nfa *table_by_meaning(const Method *method, const Nfa *answer, Interner *meanings);
bool is_meaningless(Ids meaning);
