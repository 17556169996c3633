// A pushdown automaton, as it was written. In a word of stack symbols the first is the top.
#pragma once

#include "core/grammar/grammar.h"
#include "core/regular/nfa.h"

// What must hold once the whole word is read.
typedef enum {
    ACCEPT_OPEN, // only as an option: the text says, or else it is ACCEPT_FINAL
    ACCEPT_FINAL,
    ACCEPT_EMPTY,
    ACCEPT_BOTH,
    ACCEPT_HALT, // for a Turing machine; a pushdown automaton takes it as ACCEPT_OPEN
} Acceptance;

typedef struct {
    uint32_t from;
    Word read;
    Word pop;
    uint32_t to;
    Word push;
    Span span;
} PdaMove;

typedef struct {
    uint32_t symbol_count;
    const State *states;
    uint32_t state_count;
    VEC(PdaMove) moves;
    const Alphabet *stack_alphabet;
    Word stack; // at the start
    Acceptance acceptance;
} Pda;

// "final", "empty", "both" and "halt", from ACCEPT_FINAL on, and then NULL.
extern const char *const ACCEPTANCE_NAMES[];

// ACCEPT_OPEN for NULL, or for any other name.
Acceptance acceptance_named(const char *name);

// "by final state"
const char *acceptance_phrase(Acceptance acceptance);

// For each state, the indices of the moves that leave it.
const Ids *pda_moves_by_state(Work *work, const Pda *pda);

// By stack symbol, whether it can ever be on the stack, as far as single moves show.
bool *pda_symbols_present(Work *work, const Pda *pda);

// A grammar for the same language, in which every nonterminal generates some word, unless the
// language is empty.
const Grammar *pda_to_grammar(Work *work, const Pda *pda);

typedef struct {
    uint32_t move; // that led here, or NONE at the start
    uint32_t state;
    Word stack;
} PdaStep;

typedef struct {
    bool accepted;
    bool exhaustive; // without `accepted`: every configuration was seen
    bool branches;   // there was a choice somewhere
    uint32_t read;   // how many symbols the run reads
    VEC(PdaStep) steps;
} PdaRun;

// A shortest accepting run, or else one that reads as far as any. Looks at about `most`
// configurations. The automaton has a start state.
PdaRun pda_run(Work *work, const Pda *pda, Word word, uint32_t most);
