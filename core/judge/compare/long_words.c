// Seeds come from the reference's lists, from each procedure's own long words, and from stretching
// the longest listed words. Each seed then gets a few random slips, of the kinds that machines
// overlook. The number of words is fixed.
#include "core/judge/compare/long_words.h"

#include <string.h>

#include "core/base/hash.h"
#include "core/base/interner.h"

enum { SEEDS_PER_LENGTH = 4, STRETCHED_LENGTHS = 3, OWN_SEEDS = 32, SLIPS_PER_SEED = 12 };

typedef enum { SLIP_DROP, SLIP_ADD, SLIP_CHANGE, SLIP_SWAP, SLIP_REPEAT, SLIP_COUNT } Slip;

typedef struct {
    Work *work;
    uint32_t symbol_count;
    uint32_t known;
    Random random;
    Interner seen;
    Words words;
} Choice;

static void offer(Choice *choice, Word word) {
    work_spend(choice->work, 1 + (uint64_t)word.length);
    if (word.length > choice->known &&
        intern(choice->work, &choice->seen, word.symbols, word.length * sizeof(Symbol)) ==
            choice->words.count) {
        VEC_PUSH(choice->work, choice->words, word);
    }
}

// `word` with `middle` in place of its symbols from `from` up to `to`.
static Word spliced(Work *work, Word word, uint32_t from, uint32_t to, Word middle) {
    uint32_t length = word.length - (to - from) + middle.length;
    Symbol *symbols = NEW_ARRAY(work, Symbol, length);
    memcpy(symbols, word.symbols, from * sizeof(Symbol));
    memcpy(symbols + from, middle.symbols, middle.length * sizeof(Symbol));
    memcpy(symbols + from + middle.length, word.symbols + to, (word.length - to) * sizeof(Symbol));
    return (Word){symbols, length};
}

// Many languages that count or copy are closed under one of these.
static void offer_stretched(Choice *choice, Word word) {
    Symbol *doubled = NEW_ARRAY(choice->work, Symbol, 2 * (uint64_t)word.length);
    Symbol *backwards = NEW_ARRAY(choice->work, Symbol, word.length);
    for (uint32_t i = 0; i < 2 * word.length; i++) {
        doubled[i] = word.symbols[i / 2];
        backwards[i / 2] = word.symbols[word.length - 1 - i / 2];
    }
    offer(choice, (Word){doubled, 2 * word.length});
    offer(choice, spliced(choice->work, word, 0, 0, word));
    offer(choice, spliced(choice->work, word, 0, 0, (Word){backwards, word.length}));
}

static void offer_listed(Choice *choice, const WordSets *sets) {
    uint32_t stretched = 0;
    for (uint32_t length = 1; length < sets->count; length++) {
        const WordSet *set = sets->items[length];
        for (uint32_t i = 0; length > choice->known && i < SEEDS_PER_LENGTH && i < set->count;
             i++) {
            offer(choice, word_set_member(choice->work, set, random_next(&choice->random)));
        }
    }
    for (uint32_t length = sets->count; length-- > 1 && stretched < STRETCHED_LENGTHS;) {
        const WordSet *set = sets->items[length];
        if (set->count > 0 && length <= choice->known) {
            stretched++;
            offer_stretched(choice,
                            word_set_member(choice->work, set, random_next(&choice->random)));
        }
    }
}

static void offer_own(Choice *choice, const Language *language) {
    if (!language->procedure || !language->procedure->long_words) {
        return;
    }
    Words words = {0};
    language->procedure->long_words(choice->work, language->self, choice->known, OWN_SEEDS, &words);
    for (uint32_t i = 0; i < words.count; i++) {
        offer(choice, words.items[i]);
    }
}

// The first slips of a seed are at its two ends. `word` is not empty.
static Word slipped(Choice *choice, Word word, uint32_t round) {
    uint32_t at = random_below(&choice->random, word.length);
    if (round < 4) {
        at = round % 2 ? 0 : word.length - 1;
    }
    uint32_t other = random_below(&choice->random, word.length);
    Symbol symbol = random_below(&choice->random, choice->symbol_count);
    Work *work = choice->work;
    switch ((Slip)random_below(&choice->random, SLIP_COUNT)) {
    case SLIP_DROP:
        return spliced(work, word, at, at + 1, (Word){&symbol, 0});
    case SLIP_ADD:
        at += at > 0;
        return spliced(work, word, at, at, (Word){&symbol, 1});
    case SLIP_CHANGE:
        return spliced(work, word, at, at + 1, (Word){&symbol, 1});
    case SLIP_SWAP: {
        Word half = spliced(work, word, at, at + 1, (Word){word.symbols + other, 1});
        return spliced(work, half, other, other + 1, (Word){word.symbols + at, 1});
    }
    default:
        return spliced(work, word, at, at, (Word){word.symbols + at, at + 1 < word.length ? 2 : 1});
    }
}

Words long_test_words(Work *work, const Language *answer, const Language *reference,
                      uint32_t known) {
    Choice choice = {work, reference->alphabet->count, known};
    offer_listed(&choice, &reference->by_length);
    offer_own(&choice, reference);
    offer_own(&choice, answer);
    uint32_t seeds = choice.words.count;
    for (uint32_t round = 0; round < SLIPS_PER_SEED; round++) {
        for (uint32_t i = 0; i < seeds; i++) {
            offer(&choice, slipped(&choice, choice.words.items[i], round));
        }
    }
    return choice.words;
}
