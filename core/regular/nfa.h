// A finite automaton with empty moves and any number of start states. What a student writes is an
// Nfa, whether or not it is deterministic.
#pragma once

#include "core/base/alphabet.h"
#include "core/base/message.h"
#include "core/regular/regex.h"

typedef struct {
    uint32_t from;
    Symbol symbol; // or EPSILON
    uint32_t to;
    Span span;
} Edge;

typedef struct {
    const char *name; // NULL for a state that nobody wrote, such as one inside a long label
    Span span;
    bool start;
    bool accepting;
} State;

typedef struct {
    uint32_t symbol_count;
    VEC(State) states;
    VEC(Edge) edges;            // after nfa_finish: sorted by from, symbol, to; no duplicates
    const uint32_t *first_edge; // after nfa_finish: s has edges first_edge[s] to first_edge[s + 1]
} Nfa;

Nfa *nfa_new(Work *work, uint32_t symbol_count);
uint32_t nfa_add_state(Work *work, Nfa *nfa, State state);
void nfa_add_edge(Work *work, Nfa *nfa, Edge edge);

// Adds paths from `from` to `to` that spell the regex's words, and no edge into `from` or out of
// `to`.
void nfa_add_regex(Work *work, Nfa *nfa, uint32_t from, uint32_t to, const Regex *regex);

// Sorts and indexes the edges, in linear time. Every function below needs a finished automaton.
void nfa_finish(Work *work, Nfa *nfa);

const Nfa *nfa_from_regex(Work *work, const Regex *regex);
const Nfa *nfa_from_words(Work *work, uint32_t symbol_count, const Words *words);

// Direct simulation, which shares no code with the subset construction: it confirms its results.
bool nfa_accepts(Work *work, const Nfa *nfa, Word word);

typedef struct {
    bool accepted;
    Ids *reached;  // reached[i]: the states after i symbols, ascending; word.length + 1 entries
    uint32_t from; // if accepted: where an accepting path starts,
    Ids path;      // and its edges, empty moves included
} NfaRun;

NfaRun nfa_run(Work *work, const Nfa *nfa, Word word);
