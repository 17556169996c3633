// What the stages of the deep search share: the word in hand, and the test that it is put to.
#pragma once

#include "core/base/interner.h"
#include "core/grammar/deep_search.h"
#include "core/grammar/pieces.h"

// Pumped and random words go about this far beyond the shortest word through their rule.
enum { DEEP_REACH = 128 };

typedef struct {
    const DeepSearch *search;
    Pieces pieces;
    Draft draft;
    Interner tried;      // hashes of words
    uint64_t stop_at;    // the stage ends when this few steps are left
    uint64_t test_steps; // a word that costs the other language more is passed over
    Words differences;   // the shortest so far, not yet shrunk
} Probe;

static inline bool probe_goes_on(const Work *work, const Probe *probe) {
    return work->left.steps > probe->stop_at;
}

// Whether the draft is a word, not tried before, that the other language lacks.
bool probe_differs(Work *work, Probe *probe);

// Starts a draft with what stands before `symbol` in its shortest context.
void probe_open(Work *work, Probe *probe, Symbol symbol);

// Ends the draft with the rest of that context.
void probe_finish(Work *work, Probe *probe, Symbol symbol);

// Finishes the draft, tests it, and keeps it if it differs.
void probe_close(Work *work, Probe *probe, Symbol symbol);

// The stages. Each tries words for as long as probe_goes_on, or until it has no more.
void probe_rules(Work *work, Probe *probe);
void probe_children(Work *work, Probe *probe);
void probe_siblings(Work *work, Probe *probe);
void probe_doubled_pumps(Work *work, Probe *probe);
void probe_all_pumps(Work *work, Probe *probe);
void probe_random(Work *work, Probe *probe);

// Makes `*word` ever smaller in shortlex order. It is a difference at every moment.
void probe_shrink(Work *work, Probe *probe, Word *word);
