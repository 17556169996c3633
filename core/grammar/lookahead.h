// Sets of words of at most k terminals. A word shorter than k is followed by nothing more.
#pragma once

#include "core/base/alphabet.h"
#include "core/base/interner.h"

// An id within one Lookaheads. Equal sets have equal ids.
typedef uint32_t LookaheadSet;

enum { LOOKAHEAD_EMPTY, LOOKAHEAD_EPSILON }; // the sets ∅ and {ε}

typedef struct Lookaheads Lookaheads;

Lookaheads *lookaheads_new(Work *work, uint32_t k); // k is at least 1

LookaheadSet lookahead_single(Work *work, Lookaheads *sets, Symbol terminal);
LookaheadSet lookahead_union(Work *work, Lookaheads *sets, LookaheadSet a, LookaheadSet b);
LookaheadSet lookahead_common(Work *work, Lookaheads *sets, LookaheadSet a, LookaheadSet b);

// Each word of `a` followed by each word of `b`, cut to k symbols.
LookaheadSet lookahead_concat(Work *work, Lookaheads *sets, LookaheadSet a, LookaheadSet b);

// The first `most` words, in shortlex order.
Words lookahead_words(Work *work, const Lookaheads *sets, LookaheadSet set, uint32_t most);
