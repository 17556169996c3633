// A language, whatever described it: the one thing that the judge compares.
#pragma once

#include "core/base/word_set.h"
#include "core/grammar/earley.h"
#include "core/grammar/enumerate.h"
#include "core/judge/procedure.h"
#include "core/notation/model.h"
#include "core/regular/dfa.h"

typedef VEC(const WordSet *) WordSets;

// A reference is prepared once and then only read, so that threads may share it.
typedef struct Language {
    const Alphabet *alphabet;
    const Model *model;         // as written, or NULL
    const Nfa *nfa;             // if it is regular by construction
    const Grammar *grammar;     // else, if it is context-free by construction
    const Parser *parser;       // with `grammar`
    const Procedure *procedure; // if it is neither
    const void *self;           // with `procedure`
    const Dfa *minimal;         // with `nfa`, once prepared, unless its subsets explode
    const Grammar *tidy;        // once prepared: see language_tidy_grammar
    WordSets by_length;         // once prepared: its words of length 0, 1, 2 and so on
    // Further descriptions of a reference, which the rubric vouches for. They are not prepared.
    VEC(const struct Language *) also;
} Language;

// NULL for a transducer.
Language *language_of_model(Work *work, const Alphabet *alphabet, const Model *model);
Language *language_of_words(Work *work, const Alphabet *alphabet, const Words *words);
Language *language_of_procedure(Work *work, const Alphabet *alphabet, const Procedure *procedure,
                                const void *self);

// Does once what every comparison with this language needs. `expected` has the KIND_BITs of the
// answers to come, and `length` is how far a bounded comparison is to go: at most
// word_set_max_length.
void language_prepare(Work *work, Language *language, unsigned expected, uint32_t length);

// NULL unless it is regular by construction, or a grammar that is not self-embedding.
const Nfa *language_nfa(Work *work, const Language *language);

// A small context-free grammar for it, for the provers. Not for a procedure.
const Grammar *language_tidy_grammar(Work *work, const Language *language);

// By direct simulation or parsing.
Membership language_has(Work *work, const Language *language, Word word);

// Steps through a language's words, one length after another.
typedef struct {
    const Language *language;
    uint32_t length; // of the next set
    const Dfa *dfa;
    Enumerator *enumerator;
} WordStream;

// A procedure that cannot list them is asked about each word. If it leaves one open, that counts
// as a limit reached.
const WordSet *word_stream_next(Work *work, WordStream *stream);

// As word_stream_next, but NULL where each word would have to be tried.
const WordSet *word_stream_listed(Work *work, WordStream *stream);

// As word_stream_next, but NULL where a word is left open.
const WordSet *word_stream_settled(Work *work, WordStream *stream);

// How far a language's stream is worth following, in a question whose bound is `length`.
uint32_t language_reach(const Language *language, uint32_t length);

// How far every word is tried on a procedure. It is `length` if the rubric chose that; for the
// default or NONE, it is 12 on two symbols and 8 on three.
uint32_t language_tested_length(uint32_t symbol_count, uint32_t length);

enum { CHEAP_LENGTH_STEPS = 40000000 };

// Whether to try every word of a further length too, given the steps that the last one took.
bool language_is_cheap_to_try(const Language *language, uint32_t length, uint64_t last_cost);

// Up to `most` of a prepared language's first words, in it or out of it.
Words language_first_words(Work *work, const Language *language, bool inside, uint32_t most);

// How far a bounded comparison goes unless the rubric says: 20 on two symbols, 13 on three.
uint32_t language_default_length(uint32_t symbol_count);
