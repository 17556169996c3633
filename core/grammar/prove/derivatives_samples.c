// A form's test words come from seeded random derivations, each of which turns to shortest rules
// after a few free choices. A word is parsed top-down, with a table of where each symbol can end
// from each position, kept as one 64-bit mask: cubic time at worst, and shared between forms.
#include "core/grammar/prove/derivatives_samples.h"

#include "core/base/bits.h"
#include "core/base/hash.h"
#include "core/grammar/analysis.h"

enum { DRAWS = 40, MOST_WORDS = 24, MOST_CHOICES = 7, LONGEST_WORD = 62 };

// Marks an entry of a word's table as computed; no position is this high.
#define KNOWN ((uint64_t)1 << (LONGEST_WORD + 1U))

typedef struct {
    Word word;
    uint64_t **ends; // by nonterminal, then by position; NULL until needed
} Sample;

typedef struct {
    bool drawn;
    Ids words;
} Drawn;

// Bit i is set if a form derives test word i of another, among those in `asked`.
typedef struct {
    uint32_t asked;
    uint32_t derived;
} Cover;

struct Samples {
    Forms *forms;
    Cheapest shortest;
    Random random;
    Interner word_ids;
    VEC(Sample) words;
    VEC(Drawn) by_form;
    Interner pairs;
    VEC(Cover) covers; // by pair
    Ids stack;         // scratch
    Ids letters;
};

Samples *samples_new(Work *work, Forms *forms) {
    Samples *samples = NEW(work, Samples);
    samples->forms = forms;
    samples->shortest = grammar_shortest_words(work, forms->grammar);
    return samples;
}

static void push_backwards(Work *work, Ids *stack, Word symbols) {
    work_spend(work, 2 + (uint64_t)symbols.length);
    for (uint32_t i = symbols.length; i-- > 0;) {
        VEC_PUSH(work, *stack, symbols.symbols[i]);
    }
}

// Derives a word into `letters`, with at most `choices` random rules. False if there is none short.
static bool draw(Work *work, Samples *samples, Word symbols, uint32_t choices) {
    const Forms *forms = samples->forms;
    samples->stack.count = samples->letters.count = 0;
    VEC_RESERVE(work, samples->letters, LONGEST_WORD + 1);
    push_backwards(work, &samples->stack, symbols);
    while (samples->stack.count > 0 && samples->letters.count <= LONGEST_WORD) {
        Symbol symbol = samples->stack.items[--samples->stack.count];
        if (grammar_is_terminal(forms->grammar, symbol)) {
            samples->letters.items[samples->letters.count++] = symbol;
            continue;
        }
        if (samples->shortest.cost[symbol] == NONE) {
            return false;
        }
        uint32_t rule = samples->shortest.rule[symbol];
        // Choices are saved for the symbols that wait, so that the end of the form varies too.
        if (random_below(&samples->random, choices + samples->stack.count / 2 + 1) < choices) {
            uint32_t first = forms->by_left.first[symbol];
            uint32_t count = forms->by_left.first[symbol + 1] - first;
            rule = forms->by_left.values[first + random_below(&samples->random, count)];
            choices -= rule != samples->shortest.rule[symbol];
        }
        push_backwards(work, &samples->stack, forms->grammar->rules.items[rule].right);
    }
    return samples->letters.count <= LONGEST_WORD;
}

static uint32_t keep_letters(Work *work, Samples *samples) {
    uint32_t length = samples->letters.count;
    uint32_t id = intern(work, &samples->word_ids, samples->letters.items, length * sizeof(Symbol));
    if (id == samples->words.count) {
        VEC_PUSH(work, samples->words, (Sample){{samples->word_ids.keys.items[id].bytes, length}});
    }
    return id;
}

static Ids words_of(Work *work, Samples *samples, Form form) {
    while (samples->by_form.count <= form) {
        VEC_PUSH(work, samples->by_form, (Drawn){0});
    }
    Drawn *drawn = &samples->by_form.items[form];
    for (uint32_t d = 0; !drawn->drawn && d < DRAWS && drawn->words.count < MOST_WORDS; d++) {
        uint32_t choices = d == 0 ? 0 : 1 + d * MOST_CHOICES / DRAWS;
        if (!draw(work, samples, form_symbols(samples->forms, form), choices)) {
            continue;
        }
        uint32_t id = keep_letters(work, samples);
        bool is_new = true;
        for (uint32_t i = 0; i < drawn->words.count; i++) {
            is_new = is_new && drawn->words.items[i] != id;
        }
        if (is_new) {
            VEC_PUSH(work, drawn->words, id);
        }
    }
    drawn->drawn = true;
    return drawn->words;
}

static uint64_t symbol_ends(Work *work, const Forms *forms, Sample *sample, Symbol symbol,
                            uint32_t from);

// Each rule reads a terminal first, so the recursion is no deeper than the word is long.
static uint64_t form_ends(Work *work, const Forms *forms, Sample *sample, Word symbols,
                          uint32_t from) {
    uint64_t ends = (uint64_t)1 << from;
    for (uint32_t i = 0; i < symbols.length && ends; i++) {
        uint64_t starts = ends;
        for (ends = 0; starts; starts &= starts - 1) {
            ends |= symbol_ends(work, forms, sample, symbols.symbols[i], bits_lowest(starts));
        }
    }
    return ends;
}

static uint64_t symbol_ends(Work *work, const Forms *forms, Sample *sample, Symbol symbol,
                            uint32_t from) {
    work_spend(work, 1);
    const Grammar *grammar = forms->grammar;
    if (from == sample->word.length) {
        return (uint64_t)forms->nullable[symbol] << from;
    }
    if (grammar_is_terminal(grammar, symbol)) {
        return (uint64_t)(sample->word.symbols[from] == symbol) << (from + 1);
    }
    uint64_t **row = &sample->ends[symbol - grammar->terminal_count];
    if (!*row) {
        work_spend(work, sample->word.length);
        *row = NEW_ARRAY(work, uint64_t, sample->word.length);
    }
    if (!(*row)[from]) {
        uint64_t ends = KNOWN;
        for (uint32_t i = forms->by_left.first[symbol]; i < forms->by_left.first[symbol + 1]; i++) {
            Word right = grammar->rules.items[forms->by_left.values[i]].right;
            ends |= form_ends(work, forms, sample, right, from);
        }
        (*row)[from] = ends;
    }
    return (*row)[from] & ~KNOWN;
}

// Which of the `wanted` test words of `form` are derived by `other`.
static uint32_t covered(Work *work, Samples *samples, Form form, Form other, uint32_t wanted) {
    const Forms *forms = samples->forms;
    Ids words = words_of(work, samples, form);
    Form pair[2] = {form, other};
    uint32_t id = intern(work, &samples->pairs, pair, sizeof pair);
    if (id == samples->covers.count) {
        VEC_PUSH(work, samples->covers, (Cover){0});
    }
    Cover *cover = &samples->covers.items[id];
    for (uint32_t open = wanted & ~cover->asked; open; open &= open - 1) {
        Sample *sample = &samples->words.items[words.items[bits_lowest(open)]];
        if (!sample->ends) {
            work_spend(work, forms->grammar->nonterminals.count);
            sample->ends = NEW_ARRAY(work, uint64_t *, forms->grammar->nonterminals.count);
        }
        uint64_t ends = form_ends(work, forms, sample, form_symbols(forms, other), 0);
        cover->derived |= (uint32_t)(ends >> sample->word.length) << bits_lowest(open);
    }
    cover->asked |= wanted;
    return cover->derived & wanted;
}

uint32_t samples_count(Work *work, Samples *samples, Form form) {
    return words_of(work, samples, form).count;
}

Word samples_word(Work *work, Samples *samples, Form form, uint32_t index) {
    uint32_t id = words_of(work, samples, form).items[index];
    return samples->words.items[id].word;
}

static uint32_t all_words(Work *work, Samples *samples, Form form) {
    return (1U << samples_count(work, samples, form)) - 1;
}

bool samples_pass(Work *work, Samples *samples, Form form, FormSet set) {
    // Most sets fail on the first few words, which are the cheapest.
    static const uint32_t batches[] = {0x1, 0xE, ~0xFU};
    for (size_t b = 0; b < COUNT_OF(batches); b++) {
        uint32_t open = all_words(work, samples, form) & batches[b];
        for (uint32_t i = 0; i < set.count && open; i++) {
            open &= ~covered(work, samples, form, set.items[i], open);
        }
        if (open) {
            return false;
        }
    }
    return true;
}

// The greedy set cover.
FormSet samples_narrow(Work *work, Samples *samples, Form form, FormSet set) {
    uint32_t open = all_words(work, samples, form);
    if (set.count < 2 || !open) {
        return set;
    }
    FormSet chosen = {0};
    while (open) {
        Form best = NONE;
        uint32_t best_words = 0;
        for (uint32_t i = 0; i < set.count; i++) {
            uint32_t words = covered(work, samples, form, set.items[i], open);
            if (__builtin_popcount(words) > __builtin_popcount(best_words)) {
                best = set.items[i];
                best_words = words;
            }
        }
        if (best == NONE) {
            break;
        }
        form_set_add(work, &chosen, best);
        open &= ~best_words;
    }
    return chosen;
}
