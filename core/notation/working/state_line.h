// One line of an answer that lists pairs or classes of given states.
#pragma once

#include "core/notation/working/state_groups.h"

typedef struct {
    Reader *reader;
    const StateNames *left;
    const StateNames *right;
    StateGroups *groups;
    Slices words; // of the group that is open
    bool joined;
    bool loose; // the words stand beside brackets, so each is a class of its own
    uint32_t depth;
    bool under_opposite; // the last heading was about states that do not belong together
    Slice working;       // the last line about such states; this and the next may have no line
    Slice denial;
    Doubt *unsure;
} Grouper;

typedef struct {
    uint32_t states; // how many it names
    bool joining;    // it has a word such as `merge`
    bool worded;     // it starts with a word that is no state
    bool opposite;   // it is about states that do not belong together
} Gist;

Gist gist_of(const Grouper *grouper, Slice rest);
Slice without_label(const Grouper *grouper, Slice line);
bool is_denial(const Grouper *grouper, Slice line);
bool is_remark(const Grouper *grouper, Slice line);

// Appends the line's groups. One may stay open for the next line, until close_group.
void parse_groups(Grouper *grouper, Slice rest);
void close_group(Grouper *grouper);

// Says "`place` fault."
void refuse_group(const Grouper *grouper, Slice place, const char *fault);
