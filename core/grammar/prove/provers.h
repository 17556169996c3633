// Sound, incomplete ways to show that two context-free grammars have one language; one file each.
//
// A prover takes any two grammars over the same terminals, and may assume nothing else: not that
// they are trimmed, and not that they agree on short words. It gives up by returning, or by running
// out of budget. Whatever it has set in the Proof by then is true.
#pragma once

#include "core/grammar/grammar.h"

// How many words each side of a Proof holds at most.
enum { PROOF_WORDS = 5 };

// A prover only adds to it, and may skip a direction that is shown already.
typedef struct {
    bool left_in_right;
    bool right_in_left;
    Difference words; // found on the way, by the provers that decide exactly
    bool apart;       // they differ, even if the words that show it are too long to write
} Proof;

typedef void Prover(Work *work, const Grammar *left, const Grammar *right, Proof *proof);

Prover prove_same_grammar;
Prover prove_regular;
Prover prove_by_counting;
Prover prove_by_folding;
Prover prove_by_derivatives;
Prover prove_by_induction;
