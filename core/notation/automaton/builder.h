// Turns the names of states into numbers, for the reader of any machine. A machine with richer
// moves than an Nfa's keeps them itself and uses only the states.
#pragma once

#include "core/notation/reader.h"

enum { MAX_STATES = 100000 };

typedef struct {
    bool start;
    bool accepting;
} Marks;

typedef struct {
    Reader *reader;
    Nfa *nfa;
    Interner keys;
    Ids states;      // by key
    Interner folded; // the keys in small letters
    Ids namesakes;   // by folded key: the one state of that name, or NONE if there are several
    Text signs;      // the brackets and separators that are part of some name
    bool listed;     // the moves are a list, where a state needs no row
    bool declaring;  // the moves are all in, so a name can only mean one of their states
} Builder;

Builder builder_new(Reader *reader);

// The state of this name, which is added if it is new. Blanks in a name and the order within a
// set do not count: `{1, 0}` is `{0,1}`.
uint32_t builder_state(Builder *builder, Slice name);

// The state of this name, or NONE.
uint32_t builder_find(const Builder *builder, Slice name);

// As builder_find, but a name may be in another letter case, with a note. If that fits several
// states, it is an error. Names that differ only so are a doubt, whether read as one or as two.
uint32_t builder_resolve(Builder *builder, Slice name);

// The one state that has this name in some letter case, or NONE.
uint32_t builder_namesake(const Builder *builder, Slice name);

// Whether some state has this name in any letter case.
bool builder_resembles(const Builder *builder, Slice name);

void builder_mark(Builder *builder, uint32_t state, Marks marks);

// targets = name | set | group | name (("," | ";" | "|" | "+") name)+ | "-" | "∅" | nothing
Slices builder_targets(const Builder *builder, Slice text);

// group = "(" name* ")" | "[" name* "]", unless the states have such brackets in their names
bool builder_is_group(const Builder *builder, Slice text);

// Takes the marks from before and after a name, and returns the name.
Slice take_marks(Slice text, Marks *marks);

// Checks for start and accepting states, and points at `where` if there are none.
void builder_check_states(const Builder *builder, Span where);

// Checks the states and finishes the automaton; NULL if the reader has failed. If no state is the
// start, the second guess is the first.
const Nfa *builder_finish(Builder *builder, Span where);

// The names in a list or set, as they are spelt but without their marks.
void add_names(Work *work, Interner *names, Slice text);
bool has_name(const Interner *names, Slice name);

// set = "{" (name ","?)* "}"
bool slice_is_set(Slice slice);
Slices set_members(Work *work, Slice set);
Slice set_inside(Slice set);
