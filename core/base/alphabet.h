// Symbols are dense numbers in the alphabet's order, and a word is an array of them.
#pragma once

#include "core/base/vec.h"

typedef uint32_t Symbol;

// Stands where a move reads nothing. It sorts after every symbol.
#define EPSILON (UINT32_MAX - 1)

typedef struct {
    const char *const *names;
    uint32_t count;
    bool spaced; // some name is longer than a character, so words are written with spaces
} Alphabet;

typedef struct {
    const Symbol *symbols;
    uint32_t length;
} Word;

typedef VEC(Word) Words;

// Whether a word is in a language. Only machines that may run for ever leave it open.
typedef enum { MEMBER_NO, MEMBER_YES, MEMBER_UNKNOWN } Membership;

// The first words, in shortlex order, on which two languages disagree.
typedef struct {
    Words only_left;
    Words only_right;
} Difference;

static inline bool difference_is_empty(const Difference *difference) {
    return difference->only_left.count == 0 && difference->only_right.count == 0;
}

const Alphabet *alphabet_new(Work *work, const char *const *names, uint32_t count);

// The symbol with exactly this name, or NONE.
Symbol alphabet_find(const Alphabet *alphabet, const char *name);

// The longest symbol that `text` starts with, and its size in bytes; or NONE.
Symbol alphabet_match(const Alphabet *alphabet, const char *text, size_t *size);

// "{a, b}"
const char *alphabet_text(Work *work, const Alphabet *alphabet);

// The empty word is "" in word_text, for programs, and "ε" in word_shown, for people.
const char *word_text(Work *work, const Alphabet *alphabet, Word word);
const char *word_shown(Work *work, const Alphabet *alphabet, Word word);

// Shortlex order: negative, zero or positive.
int word_compare(Word a, Word b);
Word word_copy(Work *work, Word word);
Word word_reversed(Work *work, Word word);

// Adds a word to a short list in shortlex order, which keeps its first `most` distinct words.
void words_insert(Work *work, Words *words, Word word, uint32_t most);
