// Turing, Post and two-stack machines, from text and from JFLAP.
#pragma once

#include "core/notation/reader.h"

// Whether the lines are such a machine, and which.
bool reads_as_tm(Reader *reader, const Lines *lines, ModelKind *kind);
const Tm *read_tm(Reader *reader, const Lines *lines, ModelKind kind);
const Tm *read_drawn_tm(Reader *reader, const struct Drawing *drawing);
