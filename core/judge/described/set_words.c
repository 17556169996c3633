// Lists a set's words of one length. For each layout, the letters of the word variables run through
// their values like an odometer, and the word's rank follows by addition. Most conditions see only
// how often each symbol occurs, so their results are remembered by those counts. The cost is then a
// few steps for each filling of a layout.
#include <string.h>

#include "core/judge/described/set_search.h"

enum { MOST_TALLIES = 1 << 16, MOST_DENSE_WORDS = 1 << 27 };

typedef enum { UNTRIED, HOLDS, FAILS } Outcome;

typedef struct {
    uint64_t *bits; // if there are few enough words; or else
    VEC(uint64_t) ranks;
    bool by_counts;
} Found;

// One letter of a word variable.
typedef struct {
    Symbol *letter;
    uint64_t weight;         // what the rank gains when the letter goes up by one
    const uint32_t *tallies; // what the key of the counts holds for each symbol here
} Wheel;

typedef struct {
    Values values;
    Wheel *wheels;
    uint32_t count;
    uint64_t rank;
    uint64_t keys; // how many there are; more than MOST_TALLIES if they are not used
} Odometer;

static bool compares_words(Work *work, const Term *term) {
    work_spend(work, 1);
    return term && (term->kind == TERM_SAME_WORD || compares_words(work, term->left) ||
                    compares_words(work, term->right));
}

static void add_wheels(SetSearch *search, Odometer *odometer, uint32_t id) {
    uint32_t length = (uint32_t)odometer->values.ranges[id].low;
    Symbol *letters = NEW_ARRAY(search->work, Symbol, length);
    uint32_t *tallies = NEW_ARRAY(search->work, uint32_t, search->set->symbol_count);
    bool tested = search->set->condition->uses >> id & 1U;
    for (Symbol s = 1; tested && s < search->set->symbol_count && odometer->keys <= MOST_TALLIES;
         s++) {
        tallies[s] = (uint32_t)odometer->keys;
        odometer->keys *= length + 1;
    }
    odometer->values.letters[id] = letters;
    for (uint32_t i = 0; i < length; i++) {
        odometer->wheels[odometer->count++] = (Wheel){letters + i, 0, tallies};
    }
}

static Odometer odometer_new(SetSearch *search, const Values *values, bool by_counts) {
    Odometer odometer = {*values, NEW_ARRAY(search->work, Wheel, search->length),
                         .keys = by_counts ? 1 : MOST_TALLIES + 1};
    uint32_t first_wheel[SET_MOST_VARIABLES] = {0};
    uint64_t weight = 1;
    work_spend(search->work, 32 + 2 * (uint64_t)search->length);
    for (uint32_t i = search->length; i-- > 0; weight *= search->set->symbol_count) {
        Cell cell = search->layout.cells[i];
        if (cell.variable == NONE) {
            odometer.rank += weight * cell.index;
            continue;
        }
        if (!odometer.values.letters[cell.variable]) {
            first_wheel[cell.variable] = odometer.count;
            add_wheels(search, &odometer, cell.variable);
        }
        odometer.wheels[first_wheel[cell.variable] + cell.index].weight += weight;
    }
    return odometer;
}

// False once every filling has been seen.
static bool turn(Odometer *odometer, uint32_t symbol_count, uint32_t *key) {
    for (const Wheel *wheel = odometer->wheels + odometer->count; wheel > odometer->wheels;) {
        wheel--;
        Symbol old = *wheel->letter;
        *key -= wheel->tallies[old];
        if (old + 1 < symbol_count) {
            *wheel->letter = old + 1;
            *key += wheel->tallies[old + 1];
            odometer->rank += wheel->weight;
            return true;
        }
        *wheel->letter = 0;
        odometer->rank -= wheel->weight * old;
    }
    return false;
}

static bool fill_layout(SetSearch *search, const Values *values) {
    Work *work = search->work;
    Found *found = search->context;
    WorkMark mark = work_mark(work);
    Odometer odometer = odometer_new(search, values, found->by_counts);
    uint8_t *outcomes =
        odometer.keys <= MOST_TALLIES ? NEW_ARRAY(work, uint8_t, odometer.keys) : NULL;
    uint32_t key = 0;
    do {
        work_spend(work, 2);
        Outcome outcome = outcomes ? outcomes[key] : UNTRIED;
        if (outcome == UNTRIED) {
            outcome = set_satisfied(search, &odometer.values) ? HOLDS : FAILS;
        }
        if (outcomes) {
            outcomes[key] = (uint8_t)outcome;
        }
        if (outcome == HOLDS && found->bits) {
            bits_add(found->bits, odometer.rank);
        } else if (outcome == HOLDS) {
            VEC_PUSH(work, found->ranks, odometer.rank);
        }
    } while (!search->unknown && turn(&odometer, search->set->symbol_count, &key));
    if (found->bits) {
        work_release(work, mark);
    }
    return search->unknown != 0;
}

// A radix sort, after which repeats are dropped. Returns how many ranks are left.
static uint32_t sort_ranks(Work *work, uint64_t *ranks, uint32_t count) {
    uint64_t *spare = NEW_ARRAY(work, uint64_t, count);
    for (uint32_t shift = 0; shift < 64; shift += 8) {
        work_spend(work, 256 + 2 * (uint64_t)count);
        uint32_t starts[257] = {0};
        for (uint32_t i = 0; i < count; i++) {
            starts[(ranks[i] >> shift & 255U) + 1]++;
        }
        for (uint32_t i = 1; i < 256; i++) {
            starts[i] += starts[i - 1];
        }
        for (uint32_t i = 0; i < count; i++) {
            spare[starts[ranks[i] >> shift & 255U]++] = ranks[i];
        }
        memcpy(ranks, spare, count * sizeof(*ranks));
    }
    uint32_t kept = 0;
    for (uint32_t i = 0; i < count; i++) {
        if (kept == 0 || ranks[kept - 1] != ranks[i]) {
            ranks[kept++] = ranks[i];
        }
    }
    return kept;
}

const WordSet *set_words_of_length(Work *work, const SetExpression *set, uint32_t length,
                                   VariableMask *unknown) {
    WordSet words = {set->symbol_count, length};
    uint64_t universe = word_set_universe(&words);
    Found found = {.by_counts = !compares_words(work, set->condition)};
    if (universe <= MOST_DENSE_WORDS) {
        found.bits = bits_new(work, universe);
    }
    VEC_RESERVE(work, found.ranks, 1);
    SetSearch search = {work, set, length, NULL, fill_layout, &found};
    set_search(&search, values_unknown());
    *unknown = search.unknown;
    if (search.unknown) {
        return NULL;
    }
    if (found.bits) {
        work_spend(work, bits_words(universe));
        for (uint64_t i = 0; i < bits_words(universe); i++) {
            words.count += found.bits[i] ? bits_count(found.bits[i]) : 0;
        }
        words.bits = found.bits;
    } else {
        words.count = sort_ranks(work, found.ranks.items, found.ranks.count);
        words.ranks = found.ranks.items;
    }
    return COPY_ARRAY(work, WordSet, &words, 1);
}
