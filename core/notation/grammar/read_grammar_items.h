// The state of reading a grammar's rules, and the items that their sides are made of.
#pragma once

#include "core/notation/grammar/read_grammar_lines.h"
#include "core/notation/scan.h"

typedef struct {
    Reader *reader;
    Grammar *grammar;
    Outline outline;
    Interner names;   // by nonterminal
    uint32_t defined; // the names below this are left sides
    uint32_t parts;   // nonterminals made up for BNF's brackets
    uint32_t depth;   // of those brackets
    bool extended;    // the rule at hand is in BNF
    bool quotes;      // and has a quoted terminal
    bool slashes;     // and may part its alternatives with `/`
    bool has_size[MAX_NAME_BYTES + 1];
} GrammarParser;

// One side of a rule.
typedef struct {
    Ids symbols;
    Slice text;
    bool barren; // has ∅ in it, so it generates nothing
} Form;

// The nonterminal of this name, which is added if it is new.
Symbol name_nonterminal(GrammarParser *parser, Slice name);

// A nonterminal comes back as a SIGN_SYMBOL too.
Token parse_grammar_item(GrammarParser *parser, Slice *rest);

// Takes a whole alternative such as `e`, if it stands for the empty word. `E` may be a nonterminal
// whose rules were forgotten, so that is a doubt.
void take_worded_epsilon(GrammarParser *parser, Slice *rest, Form *form);
