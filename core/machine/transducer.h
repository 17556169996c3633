// A deterministic Mealy or Moore machine, whose moves may be missing. An output is any text, and ""
// for none. A Moore machine's moves repeat the outputs of their targets, so both kinds run alike.
#pragma once

#include "core/regular/nfa.h"

typedef struct {
    uint32_t from;
    Symbol symbol;
    uint32_t to;
    const char *output;
    Span span;
} TransducerMove;

typedef struct {
    uint32_t symbol_count;
    const State *states;
    uint32_t state_count;
    uint32_t start;
    const char *const *state_outputs; // NULL in a Mealy machine
    VEC(TransducerMove) moves;
    const uint32_t *move_at; // [state * symbol_count + symbol]: a move's index + 1, or 0
} Transducer;

// NULL if there is no such move.
static inline const TransducerMove *transducer_move(const Transducer *machine, uint32_t state,
                                                    Symbol symbol) {
    uint32_t entry = machine->move_at[(size_t)state * machine->symbol_count + symbol];
    return entry ? &machine->moves.items[entry - 1] : NULL;
}

typedef struct {
    Ids moves;       // fewer than the word has symbols if it gets stuck
    uint32_t last;   // the state in which it ends
    Strings outputs; // one for each move, after the start state's if that was asked for
    bool stuck;
} TransducerRun;

// `with_start` asks for the start state's output too, if the machine has one.
TransducerRun transducer_run(Work *work, const Transducer *machine, Word input, bool with_start);

// The output of a start state counts only if both machines have one.
static inline bool transducers_both_moore(const Transducer *a, const Transducer *b) {
    return a->state_outputs && b->state_outputs;
}

typedef struct {
    bool found;
    Word input; // the first in shortlex order on which the outputs differ, or only one gets stuck
    TransducerRun left;
    TransducerRun right;
} OutputDifference;

OutputDifference transducers_compare(Work *work, const Transducer *left, const Transducer *right);

// For each state, its class: states of one class give the same output for every input. With
// `own_outputs`, the states of a Moore machine must also agree in their own.
const uint32_t *transducer_classes(Work *work, const Transducer *machine, bool own_outputs);

// The first state of each class that can be reached, in breadth-first order.
Ids transducer_representatives(Work *work, const Transducer *machine, const uint32_t *classes);

// Salted SHA-256 digests: of the canonical minimal Mealy machine, and of the start state's output,
// which is NULL for a Mealy machine. What is hashed is a stored format, and must never change.
typedef struct {
    const char *moves;
    const char *start;
} TransducerHashes;

TransducerHashes transducer_hashes(Work *work, const Transducer *machine, const char *salt);
