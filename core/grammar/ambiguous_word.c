// Some word of length n has two trees exactly if there are more trees than words of that length.
// Trees are counted in polynomial time and words by the enumerator, so this costs about what
// enumeration does. The same comparison under ever longer prefixes then spells out the word.
#include "core/grammar/ambiguous_word.h"

#include "core/grammar/enumerate.h"
#include "core/grammar/tree_count.h"

enum { LONGEST_TRIED = 64 };

typedef struct {
    const Grammar *grammar;
    uint32_t longest; // that can be tried at all
    uint32_t goal;    // of the current stage
    const TreeCounter *counter;
    const uint64_t *trees; // by length
    Enumerator *enumerator;
    const WordSet *words; // of the last length tried
    Symbol *symbols;
    AmbiguousWord result;
} Search;

static void sweep(Work *work, void *context) {
    Search *search = context;
    AmbiguousWord *result = &search->result;
    if (!search->enumerator) {
        search->counter = tree_counter_new(work, search->grammar);
        search->trees = tree_counts(work, search->counter, (Word){0}, search->longest);
        search->enumerator = enumerator_new(work, search->grammar);
    }
    while (!result->suspect && result->lengths_clear <= search->goal) {
        search->words = enumerator_next(work, search->enumerator);
        result->suspect = search->trees[result->lengths_clear] > search->words->count;
        result->lengths_clear += !result->suspect;
    }
}

// How many ranks of the set lie from `low` up to, but without, `high`.
static uint64_t words_between(Work *work, const WordSet *set, uint64_t low, uint64_t high) {
    uint64_t count = 0;
    work_spend(work, set->bits ? (high - low) / 64 + 128 : set->count);
    for (uint64_t i = 0; !set->bits && i < set->count; i++) {
        count += low <= set->ranks[i] && set->ranks[i] < high;
    }
    while (set->bits && low < high) {
        bool whole = low % 64 == 0 && high - low >= 64;
        count += whole ? bits_count(set->bits[low / 64]) : (uint32_t)bits_has(set->bits, low);
        low += whole ? 64 : 1;
    }
    return count;
}

static void spell(Work *work, void *context) {
    Search *search = context;
    const WordSet *words = search->words;
    uint64_t low = 0;
    uint64_t width = word_set_universe(words);
    for (uint32_t place = 0; place < words->length; place++) {
        width /= words->symbol_count;
        Symbol *symbol = &search->symbols[place];
        // If no other symbol has trees to spare, the last one has.
        for (; *symbol + 1 < words->symbol_count; ++*symbol, low += width) {
            uint64_t count = words_between(work, words, low, low + width);
            WorkMark mark = work_mark(work);
            Word prefix = {search->symbols, place + 1};
            bool spare = count && tree_counts(work, search->counter, prefix,
                                              words->length)[words->length] > count;
            work_release(work, mark);
            if (spare) {
                break;
            }
        }
    }
    search->result.found = true;
    search->result.word = (Word){search->symbols, words->length};
}

AmbiguousWord grammar_ambiguous_word(Work *work, const Grammar *grammar, uint32_t length,
                                     Budget within, Budget beyond) {
    uint32_t fits = word_set_max_length(grammar->terminal_count);
    uint32_t wanted = length > LONGEST_TRIED ? length : LONGEST_TRIED;
    Search search = {.grammar = grammar, .longest = wanted < fits ? wanted : fits};
    search.symbols = NEW_ARRAY(work, Symbol, search.longest);
    WorkMark mark = work_mark(work);
    search.goal = length < fits ? length : fits;
    if (work_try(work, within, sweep, &search) == LIMIT_NONE) {
        search.goal = search.longest;
        work_try(work, beyond, sweep, &search);
    }
    if (search.result.suspect) {
        work_try(work, work_share(work, 50), spell, &search);
    }
    work_release(work, mark);
    return search.result;
}
