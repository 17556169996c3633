// libfa's side of the benchmarks: one regular expression against a prepared reference.
#pragma once

#include <stdbool.h>

typedef struct {
    struct fa *language; // minimal
    struct fa *complement;
} PeerReference;

// Both end the program if libfa cannot read the expression.
PeerReference peer_prepare(const char *regex);

// Finds a counterexample each way, and says whether there is none.
bool peer_is_equal(const PeerReference *reference, const char *regex);
