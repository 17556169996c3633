// Derivations in a grammar with any left sides.
#pragma once

#include "core/base/word_set.h"
#include "core/grammar/grammar.h"

// What is true of every derivation, and so lets a search drop forms. It is only read once made.
typedef struct {
    const Grammar *grammar;
    VEC(GeneralRule) rules; // all of the grammar's
    // By rule: it turns a nonterminal into terminals that no left side has, so it can wait until
    // nothing else is left to do.
    bool *waits;
    bool *can_finish;  // by symbol: it is a terminal, or has a rule that waits
    uint8_t *weight;   // by symbol, 0 or 1: no rule makes a form lighter
    bool *lasting;     // by terminal: no rule makes it rarer
    bool keeps_prefix; // no rule changes the terminals with which a form begins
    bool keeps_suffix;
} Rewriter;

const Rewriter *rewriter_new(Work *work, const Grammar *grammar);

static inline uint32_t rewriter_weight(const Rewriter *rewriter, Word form) {
    uint32_t weight = 0;
    for (uint32_t i = 0; i < form.length; i++) {
        weight += rewriter->weight[form.symbols[i]];
    }
    return weight;
}

// MEMBER_NO only when every form that might lead to the word has been seen. For MEMBER_YES,
// `derivation` gets the forms from the start symbol on; if it is NULL, no memory is kept.
Membership rewriter_derives(Work *work, const Rewriter *rewriter, Word word, Words *derivation);

// Exactly its words of this length; or NULL if forms may grow long and shrink again. If there are
// merely too many forms, that counts as a limit reached.
const WordSet *rewriter_words(Work *work, const Rewriter *rewriter, uint32_t length);

// Adds up to `most` words longer than `length`, from a short search.
void rewriter_long_words(Work *work, const Rewriter *rewriter, uint32_t length, uint32_t most,
                         Words *words);
