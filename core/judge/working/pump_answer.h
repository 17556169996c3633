// Reads the answer to a `pumping` question: a word and its pumps, both in terms of p.
#pragma once

#include "core/judge/described/set.h"
#include "core/notation/reader.h"

typedef struct {
    const SetExpression *word;
    Span word_span;
    VEC(const SetExpression *) pumps; // each is the length of its pattern's word
    uint32_t largest_constant;        // in the word's exponents
    // More was said of the word or the pump than could be read. That may be what makes it work.
    bool says_more;
    Doubt unsure; // what was taken for the pump may be something else
} PumpAnswer;

// Of use only if the reader has not failed.
PumpAnswer read_pump_answer(Reader *reader, const Lines *lines);
