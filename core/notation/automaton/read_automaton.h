// The two ways of writing a finite automaton's moves. Each takes at least one line of body.
#pragma once

#include "core/notation/automaton/declarations.h"
#include "core/notation/automaton/header.h"
#include "core/notation/title.h"

void read_table(Builder *builder, const Slices *body, Header header);
void read_list(Builder *builder, const Declarations *declarations);

// Whether the lines list moves one by one.
bool reads_as_list(const Builder *builder, const Declarations *declarations, Header header);
