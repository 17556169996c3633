// Turing, Post and two-stack machines, as they were written. Each store is kept as a tape, so that
// one search runs all three.
#pragma once

#include "core/machine/pda.h"

enum { MAX_TAPES = 5, MAX_CELL_NAMES = 250 };

// A symbol of a store, by its place in `Tm.names`.
typedef uint8_t Glyph;
enum { CELL_BLANK = 0, CELL_ANY = 255 };

typedef enum {
    STORE_TAPES,
    STORE_QUEUE,  // it starts as the word and `#`
    STORE_STACKS, // the word, and two stacks
} TmStore;

typedef enum {
    TAPE_OPEN, // only as an option: the text says, or else it is TAPE_TWO_WAY
    TAPE_TWO_WAY,
    TAPE_ONE_WAY,
    TAPE_LEADING_BLANK,
    TAPE_ONE_WAY_STAY, // the head stays at the left end, where on the last two it falls off
} TapeKind;

// From TAPE_TWO_WAY on, and then NULL.
extern const char *const TAPE_NAMES[];
TapeKind tape_named(const char *name); // TAPE_OPEN for NULL, or for any other name

// What a move does to one store. On a queue or a stack, to read the blank is to find it empty.
typedef struct {
    Glyph read; // CELL_ANY fits everything, and takes nothing off a queue or a stack
    bool negated;
    Glyph write; // CELL_ANY leaves the cell as it is
    int shift;
    Word added; // to a queue, or to a stack with the first on top
} TmAction;

typedef struct {
    uint32_t from;
    uint32_t to;
    TmAction on[MAX_TAPES];
    Span span;
} TmMove;

typedef struct {
    TmStore store;
    uint32_t width; // how many stores
    TapeKind tape;
    bool by_halting;
    bool halts_in_final; // with `by_halting`: only to halt in an accepting state is to accept
    const State *states;
    const bool *rejecting; // by state
    uint32_t state_count;
    VEC(TmMove) moves;
    const Alphabet *names; // the blank, the input symbols in their order, and the rest
    Glyph end_mark;        // of a queue
    const Ids *leaving;    // by state; this and the next are set by tm_index
    bool deterministic;
} Tm;

void tm_index(Work *work, Tm *tm);

// Finds the first two different moves that can apply at once.
bool tm_clash(Work *work, const Tm *tm, const TmMove **first, const TmMove **second);

typedef enum {
    END_ACCEPTS,
    END_STUCK,
    END_REJECTS, // in a rejecting state
    END_FALLS,   // off the left end
    END_LOOPS,
    END_RUNS_OFF, // into the blanks, for ever
    END_NO_RUN,   // every choice was tried, and none accepts
    END_ESCAPES,  // only if fenced: a tape used more cells than the word has, plus two
    END_UNKNOWN,
} TmEnd;

typedef struct {
    TmEnd end;
    uint32_t steps;
    Strings shown;      // the first configurations
    const char *last;   // the last one, or NULL
    const char *output; // with `last`: the first store, without the blanks at its ends
} TmRun;

typedef struct {
    bool fenced;
    uint32_t shown; // how many configurations to write out; with 0, `last` is left out too
} TmWatch;

TmRun tm_run(Work *work, const Tm *tm, Word word, TmWatch watch);

// Gives back its scratch memory.
Membership tm_has(Work *work, const Tm *tm, Word word);
