// What the readers of every kind share: the options, the diagnostics and their entry points.
#pragma once

#include "core/base/interner.h"
#include "core/notation/line.h"

enum {
    MAX_NESTING = 1000,
    MAX_MESSAGES = 10, // of each level, for one text
};

typedef struct {
    Work *work;
    const ReadOptions *options;
    const Alphabet *alphabet;
    Messages *messages;
    uint32_t counts[LEVEL_NOTE + 1]; // by level, with those past MAX_MESSAGES
    Interner unknown;                // names that stood for symbols but are not in the alphabet
    bool gathering;                  // the text is read only to learn `unknown`
    bool past_limit; // set beside an error that is a limit of ours, not a fault of the text
    Doubt doubt;
} Reader;

// `mend` may be NULL for a note.
FORMAT_AT(5)
void reader_say(Reader *reader, Level level, Span span, const char *mend, const char *format, ...);

static inline bool reader_failed(const Reader *reader) {
    return reader->counts[LEVEL_ERROR] > 0;
}

// Reports, once for each name, a symbol that is not in the alphabet. A reader goes on after it,
// because that is how read_alphabet learns the symbols.
void reader_unknown_symbol(Reader *reader, Slice name);

// Each takes at least one line. What it returns is of use only if the reader has not failed.
const Regex *read_regex(Reader *reader, const Lines *lines);
const Regex *read_regex_slice(Reader *reader, Slice slice); // such as the label of an edge
const Nfa *read_automaton(Reader *reader, const Lines *lines);
const Grammar *read_grammar(Reader *reader, const Lines *lines);

// The kind that the shapes of the lines suggest: a regular expression, an automaton or a grammar.
ModelKind read_kind(const Reader *reader, const Lines *lines);

bool reader_has_symbol(const Reader *reader, const char *name);
