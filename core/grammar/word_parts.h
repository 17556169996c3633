// Cutting and joining sentential forms.
#pragma once

#include "core/base/alphabet.h"
#include "core/base/interner.h"

// The symbols from `from` up to, but without, `to`.
static inline Word word_part(Word word, uint32_t from, uint32_t to) {
    return (Word){from == 0 ? word.symbols : word.symbols + from, to - from}; // ε may be NULL
}

static inline Word word_from(Word word, uint32_t from) {
    return word_part(word, from, word.length);
}

// It holds until the symbols next change.
static inline Word word_of_symbols(Ids symbols) {
    return (Word){symbols.items, symbols.count};
}

static inline void symbols_append(Work *work, Ids *symbols, Word word) {
    work_spend(work, word.length);
    VEC_RESERVE(work, *symbols, word.length);
    for (uint32_t i = 0; i < word.length; i++) {
        symbols->items[symbols->count++] = word.symbols[i];
    }
}

static inline uint32_t intern_word(Work *work, Interner *words, Word word) {
    return intern(work, words, word.symbols, word.length * sizeof(Symbol));
}

static inline Word interned_word(const Interner *words, uint32_t id) {
    InternedKey key = words->keys.items[id];
    return (Word){key.bytes, key.size / (uint32_t)sizeof(Symbol)};
}
