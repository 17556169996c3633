// Earley's parser, for any context-free grammar as it was written.
#pragma once

#include "core/grammar/grammar.h"

typedef struct Parser Parser;

// Tables that serve any number of words. They are only read afterwards, so threads may share them.
const Parser *parser_new(Work *work, const Grammar *grammar);

// Gives back its scratch memory before it returns.
bool parser_accepts(Work *work, const Parser *parser, Word word);

typedef struct {
    bool accepted;
    Ids rules; // if accepted: a leftmost derivation, as indices of rules; a parse tree in preorder
    uint32_t viable; // the length of the longest prefix that begins some word of the language
} Parse;

Parse parser_parse(Work *work, const Parser *parser, Word word);
