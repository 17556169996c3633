// A key to the short names in a construction's table, as in `where A = {q0}, B = {q0,q1}`.
#pragma once

#include "core/judge/working/construction.h"

// The answer's automaton, with its short names spelt out as `A={q0}`. NULL if it has no such key,
// or if the rest is no automaton with just one state for each name in the key.
const Model *read_with_legend(const Method *method, const Source *answer,
                              const ReadOptions *options, Messages *remarks);
