// A form's samples come from seeded random derivations, each of which turns to shortest rules after
// a few free choices. A word is parsed top-down, with a table of where each symbol can end from
// each position, kept as one 64-bit mask: cubic time at worst, and shared between forms.
#include "core/grammar/prove/sampler.h"

#include "core/base/bits.h"
#include "core/base/hash.h"
#include "core/grammar/analysis.h"
#include "core/grammar/word_parts.h"

enum { DRAWS = 40, MOST_CHOICES = 7, LONGEST_WORD = 62 };

// Marks an entry of a word's table as computed; no position is this high.
#define KNOWN ((uint64_t)1 << (LONGEST_WORD + 1U))

typedef struct {
    Word word;
    uint64_t **ends; // by nonterminal, then by position; NULL until needed
} Sample;

typedef struct {
    uint32_t draws;
    Ids samples;
} Drawn;

struct Sampler {
    const Grammar *source;
    Groups source_rules;
    Cheapest shortest;
    const Grammar *parsed;
    Groups parsed_rules;
    const bool *nullable;
    Random random;
    Interner words;
    VEC(Sample) samples;
    VEC(Drawn) by_form;
    Ids stack; // scratch
    Ids letters;
};

Sampler *sampler_new(Work *work, const Grammar *source, const Grammar *parsed) {
    Sampler *sampler = NEW(work, Sampler);
    sampler->source = source;
    sampler->source_rules = grammar_rules_by_left(work, source);
    sampler->shortest = grammar_shortest_words(work, source);
    sampler->parsed = parsed;
    sampler->parsed_rules = grammar_rules_by_left(work, parsed);
    sampler->nullable = grammar_nullable(work, parsed);
    return sampler;
}

static void push_backwards(Work *work, Ids *stack, Word symbols) {
    work_spend(work, 2 + (uint64_t)symbols.length);
    for (uint32_t i = symbols.length; i-- > 0;) {
        VEC_PUSH(work, *stack, symbols.symbols[i]);
    }
}

// Derives a word into `letters`, with at most `choices` random rules. False if there is none short.
static bool derive(Work *work, Sampler *sampler, Word form, uint32_t choices) {
    Groups rules = sampler->source_rules;
    sampler->stack.count = sampler->letters.count = 0;
    VEC_RESERVE(work, sampler->letters, LONGEST_WORD + 1);
    push_backwards(work, &sampler->stack, form);
    while (sampler->stack.count > 0 && sampler->letters.count <= LONGEST_WORD) {
        Symbol symbol = sampler->stack.items[--sampler->stack.count];
        if (grammar_is_terminal(sampler->source, symbol)) {
            sampler->letters.items[sampler->letters.count++] = symbol;
            continue;
        }
        if (sampler->shortest.cost[symbol] == NONE) {
            return false;
        }
        uint32_t rule = sampler->shortest.rule[symbol];
        // Choices are saved for the symbols that wait, so that the end of the form varies too.
        if (random_below(&sampler->random, choices + sampler->stack.count / 2 + 1) < choices) {
            uint32_t place = random_below(&sampler->random, groups_size(rules, symbol));
            rule = rules.values[rules.first[symbol] + place];
            choices -= rule != sampler->shortest.rule[symbol];
        }
        push_backwards(work, &sampler->stack, sampler->source->rules.items[rule].right);
    }
    return sampler->letters.count <= LONGEST_WORD;
}

static void keep_letters(Work *work, Sampler *sampler, Ids *kept) {
    uint32_t id = intern_word(work, &sampler->words, word_of_symbols(sampler->letters));
    if (id == sampler->samples.count) {
        VEC_PUSH(work, sampler->samples, (Sample){interned_word(&sampler->words, id)});
    }
    for (uint32_t i = 0; i < kept->count; i++) {
        if (kept->items[i] == id) {
            return;
        }
    }
    VEC_PUSH(work, *kept, id);
}

Ids sampler_draw(Work *work, Sampler *sampler, uint32_t form_id, Word form, uint32_t wanted) {
    while (sampler->by_form.count <= form_id) {
        VEC_PUSH(work, sampler->by_form, (Drawn){0});
    }
    Drawn *drawn = &sampler->by_form.items[form_id];
    for (; drawn->draws < DRAWS && drawn->samples.count < wanted; drawn->draws++) {
        uint32_t choices = drawn->draws == 0 ? 0 : 1 + drawn->draws * MOST_CHOICES / DRAWS;
        if (derive(work, sampler, form, choices)) {
            keep_letters(work, sampler, &drawn->samples);
        }
    }
    return drawn->samples;
}

Word sampler_word(const Sampler *sampler, uint32_t sample) {
    return sampler->samples.items[sample].word;
}

static uint64_t symbol_ends(Work *work, const Sampler *sampler, Sample *sample, Symbol symbol,
                            uint32_t from);

// Each rule reads a terminal first, so the recursion is no deeper than the word is long.
static uint64_t form_ends(Work *work, const Sampler *sampler, Sample *sample, Word form,
                          uint32_t from) {
    uint64_t ends = (uint64_t)1 << from;
    for (uint32_t i = 0; i < form.length && ends; i++) {
        uint64_t starts = ends;
        for (ends = 0; starts; starts &= starts - 1) {
            ends |= symbol_ends(work, sampler, sample, form.symbols[i], bits_lowest(starts));
        }
    }
    return ends;
}

static uint64_t symbol_ends(Work *work, const Sampler *sampler, Sample *sample, Symbol symbol,
                            uint32_t from) {
    work_spend(work, 1);
    const Grammar *grammar = sampler->parsed;
    if (from == sample->word.length) {
        return (uint64_t)sampler->nullable[symbol] << from;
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
        Groups rules = sampler->parsed_rules;
        uint64_t ends = KNOWN;
        for (uint32_t i = rules.first[symbol]; i < rules.first[symbol + 1]; i++) {
            Word right = grammar->rules.items[rules.values[i]].right;
            ends |= form_ends(work, sampler, sample, right, from);
        }
        (*row)[from] = ends;
    }
    return (*row)[from] & ~KNOWN;
}

bool sampler_derives(Work *work, Sampler *sampler, Word form, uint32_t sample) {
    Sample *own = &sampler->samples.items[sample];
    if (!own->ends) {
        work_spend(work, sampler->parsed->nonterminals.count);
        own->ends = NEW_ARRAY(work, uint64_t *, sampler->parsed->nonterminals.count);
    }
    return (form_ends(work, sampler, own, form, 0) >> own->word.length) & 1U;
}
