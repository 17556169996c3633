// The pieces from which test words are put together: shortest words and shortest contexts.
#pragma once

#include "core/grammar/analysis.h"
#include "core/grammar/word_parts.h"

// No word or context is built beyond this length.
enum { LONGEST_DRAFT = 4000 };

// The words u and v of a derivation of uXv.
typedef struct {
    bool known; // false if there is none, or if it is too long
    Word before;
    Word after;
} Context;

typedef struct {
    const Grammar *grammar; // trimmed
    Groups rules;           // by left side
    Cheapest shortest;
    const uint64_t *rule_length; // by rule: the length of its shortest word
    const Context **contexts;    // by root and symbol; a row is made when it is first needed
    Ids pending;                 // scratch
} Pieces;

Pieces pieces_new(Work *work, const Grammar *grammar);

// The shortest context in which `root` derives `symbol`.
Context pieces_context(Work *work, Pieces *pieces, Symbol root, Symbol symbol);

// A word that is being put together. One that has outgrown LONGEST_DRAFT is to be dropped.
typedef struct {
    Ids symbols;
    bool too_long;
} Draft;

static inline Word draft_word(const Draft *draft) {
    return word_of_symbols(draft->symbols);
}

static inline void draft_clear(Draft *draft) {
    draft->symbols.count = 0;
    draft->too_long = false;
}

void draft_add(Work *work, Draft *draft, Word word);

// Adds the shortest word that the sentential form derives.
void draft_add_shortest(Work *work, Draft *draft, Pieces *pieces, Word form);
