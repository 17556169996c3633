// Answers that list pairs or classes of given states: `(1,3), (0,2)`, `{0} {1,3}`, `1 ~ 3`, `none`.
#pragma once

#include "core/notation/reader.h"
#include "core/notation/working/state_names.h"

typedef struct {
    Ids states; // as written
    Span span;
} StateGroup;

typedef VEC(StateGroup) StateGroups;

// With `right`, each group is a pair: a state of `left`, then one of `right`. Without it, each is a
// class of states of `left`. Either may hold DUMP_STATE. The answer `none` has no groups.
// They are of use only if the reader has not failed. There must be a line. `unsure` is set if
// a remark that was passed over may put further states together.
StateGroups read_state_groups(Reader *reader, const Lines *lines, const StateNames *left,
                              const StateNames *right, Doubt *unsure);
