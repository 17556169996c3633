// What a JFLAP file holds, free of its XML. Each string is one line of text fit for a Source, and
// is never NULL. Each `line` is a line of the file.
#pragma once

#include "core/base/vec.h"

typedef enum {
    DRAWING_AUTOMATON,
    DRAWING_REGEX,
    DRAWING_GRAMMAR,
    DRAWING_PDA,
    DRAWING_MEALY,
    DRAWING_MOORE,
    DRAWING_TM,
    DRAWING_BROKEN
} DrawingKind;

typedef struct {
    const char *id;
    const char *name; // may be empty, or another state's too
    uint32_t line;
    bool start;
    bool accepting;
    const char *output; // of a Moore machine
} DrawnState;

typedef struct {
    const char *read;
    const char *write;
    const char *move;
} DrawnTape;

typedef struct {
    const char *from; // ids
    const char *to;
    const char *read;
    const char *pop; // of a pushdown automaton
    const char *push;
    const DrawnTape *tapes; // of a Turing machine
    uint32_t line;
    const char *output; // of a Mealy machine
} DrawnTransition;

typedef struct {
    const char *left;
    const char *right;
    uint32_t line;
} DrawnRule;

typedef struct Drawing {
    DrawingKind kind;
    uint32_t line;
    const char *fault; // of DRAWING_BROKEN: a sentence
    uint32_t tape_count;
    VEC(DrawnState) states;
    VEC(DrawnTransition) transitions;
    VEC(DrawnRule) rules;
    Strings variables; // if the file declares none, they are the capitals
    const char *start; // the start variable, or "" for the first rule's left side
    const char *expression;
} Drawing;
