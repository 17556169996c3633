// Names that stand for states of a given automaton: one state, a set of them, or a pair.
#pragma once

#include "core/base/interner.h"
#include "core/regular/nfa.h"

// The dump state that an automaton leaves out. It sorts after every state.
#define DUMP_STATE (UINT32_MAX - 1)

typedef struct {
    Interner spellings;
    Ids states;     // by spelling; NONE where it would fit several
    size_t longest; // in bytes
} StateNames;

// Every state must have a name.
const StateNames *state_names_new(Work *work, const Nfa *nfa);

// The state, DUMP_STATE for a word such as `dump` or `∅`, or NONE. Blanks do not count. Letter case
// and the letters of `q0` count only where they tell states apart.
uint32_t state_named(Work *work, const StateNames *names, const char *bytes, size_t size);

// A name may fit several ways, as `12` does among the states 1, 2 and 12. The likeliest is first.
typedef VEC(Ids) Meanings;

// `{0,1}`, `[1 0]`, `01`, `q0q1`, `q01`, `∅`. The states of each meaning ascend.
Meanings subsets_named(Work *work, const StateNames *names, const char *text);

// `(p,q)`, `<p,q>`, `pq`, `p_q`. Each meaning is a state of `left`, then one of `right`.
Meanings pairs_named(Work *work, const StateNames *left, const StateNames *right, const char *text);
