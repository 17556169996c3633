// The table of the table-filling algorithm: a cross for each pair of states that can be told apart.
#pragma once

#include "core/notation/working/state_groups.h"

// If the lines hold such a table, takes it out of them and appends its pairs without a cross.
bool take_state_grid(Reader *reader, Lines *lines, const StateNames *names, StateGroups *groups);
