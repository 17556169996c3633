// The grammars of tests/corpus/grammars.txt, and the provers to try on them.
#pragma once

#include "core/grammar/prove/provers.h"

typedef struct {
    const char *name;
    const Alphabet *alphabet;
    VEC(const Grammar *) grammars; // all of one language; the first is the reference
} CorpusLanguage;

typedef VEC(CorpusLanguage) Corpus;

// Ends the program if the file or a grammar in it cannot be read.
Corpus corpus_load(Work *work);

typedef struct {
    const char *name;
    Prover *prove;
} NamedProver;

enum { PROVER_COUNT = 6 };
extern const NamedProver NAMED_PROVERS[PROVER_COUNT];

typedef struct {
    Proof proof;
    Limit limit;
    uint64_t steps;
} Attempt;

// Runs one prover, and nothing else, on at most `steps`.
Attempt attempt_proof_from(Work *work, Prover *prove, const Grammar *left, const Grammar *right,
                           uint64_t steps, Proof given);

static inline Attempt attempt_proof(Work *work, Prover *prove, const Grammar *left,
                                    const Grammar *right, uint64_t steps) {
    return attempt_proof_from(work, prove, left, right, steps, (Proof){0});
}

static inline bool attempt_proved_equal(const Attempt *attempt) {
    return attempt->proof.left_in_right && attempt->proof.right_in_left;
}
