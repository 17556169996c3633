// How few edits separate two regular languages.
#pragma once

#include "core/regular/dfa.h"

enum { EDIT_MOST_STATES = 16, EDIT_LEAST_ROOM = 4 };

// The fewest edits that turn some DFA for one language into a DFA for the other, or NONE if `most`
// are not enough. An edit redirects one transition or changes one accepting mark. The DFA may have
// as many states as the larger of the two given, or EDIT_LEAST_ROOM, and some may be out of reach.
// Both are minimal, with at most EDIT_MOST_STATES states. The time is exponential in `most`.
uint32_t dfa_edit_distance(Work *work, const Dfa *left, const Dfa *right, uint32_t most);
