// Claims `left ⊆ right` between sentential forms, and the four ways to infer one from others.
#pragma once

#include "core/grammar/prove/argument.h"
#include "core/grammar/prove/joint.h"

// The inferences for a claim are found in stages, since most claims need only the first.
typedef enum { STAGE_PARSE, STAGE_CUT, STAGE_CASES, STAGE_LONG_CUT, STAGE_COUNT } Stage;

typedef struct {
    uint32_t first; // the stage's inferences are those from `first` up to `end`
    uint32_t end;
    bool done;
} Expansion;

typedef struct {
    Word left;
    Word right;
    bool refuted;
    Expansion stages[STAGE_COUNT];
} Claim;

typedef struct {
    Ids claims;  // with this left form, and a short right one
    bool seeded; // those with one nonterminal on the right are among them
} Lemmas;

typedef struct {
    Work *work;
    Joint *joint;
    Argument argument;
    VEC(Claim) claims;
    Interner keys;      // of all claims that were considered
    Ids claim_of_key;   // NONE for one that a sample refutes
    VEC(Lemmas) lemmas; // by left form
} Claims;

// The claim's id, or NONE if it is false or too large to be worth trying. `left` is not empty.
uint32_t claims_add(Claims *claims, Word left, Word right);

// Adds the inferences that could give this claim, and their premises.
void claims_expand(Claims *claims, uint32_t id, Stage stage);
