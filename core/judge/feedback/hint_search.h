// What the search for a hint shares with the files that make the edits for each kind of model.
#pragma once

#include "core/judge/question.h"

typedef struct Witnesses Witnesses;

typedef struct {
    Work *work;
    const Question *question;
    const Alphabet *alphabet;
    const Result *result;
    bool adding_may_do;   // no word is known to be wrongly accepted, so adding alone could mend it
    bool dropping_may_do; // none is known to be wrongly rejected
    bool over;            // an edit was found, or the search has had its steps
    bool proved;          // of the edit that was found
    uint64_t floor;       // the search ends when no more steps than this are left
    uint32_t confirmations;
    Witnesses *witnesses;
} HintSearch;

typedef struct {
    Span span;
    const char *phrase; // ends "one change …", as in "at state `q`"; NULL for no place
} HintPlace;

// Whether the edited model has the right language, and breaks no form that the answer keeps. An
// automaton need not be finished. It is false once the search is over, and keeps no memory.
bool hint_mends(HintSearch *search, Model edited);

// Each word that is one deletion, replacement, swap of neighbours or insertion away.
Words hint_word_edits(Work *work, Word word, const Ids *symbols);

// Each tries its edits, the likeliest slips first.
HintPlace hint_for_automaton(HintSearch *search, const Nfa *nfa);
HintPlace hint_for_regex(HintSearch *search, const Regex *regex);
HintPlace hint_for_grammar(HintSearch *search, const Grammar *grammar);
HintPlace hint_for_pda(HintSearch *search, const Pda *pda);

// The place of a state that has a name.
HintPlace hint_at_state(Work *work, const State *state);
