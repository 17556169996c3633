// Decides equivalence of bounded languages, those inside w1* w2* ... wk* (Ginsburg and Spanier).
//
// Every word of both grammars is checked to fit one pattern of blocks, where its counts of letters
// in each block tell it from all other words. So the languages are equal just when their sets of
// counts are. Those sets are semilinear (Parikh) and are computed exactly. Written in binary they
// are regular (Büchi), and automata compare them. Exponential at worst; coursework is tiny.
#include "core/base/interner.h"
#include "core/grammar/analysis.h"
#include "core/grammar/binarise.h"
#include "core/grammar/prove/counting_pattern.h"
#include "core/grammar/prove/provers.h"
#include "core/regular/dfa.h"

// Differences are sought up to the first length, and no further than the second beyond the
// shortest. Each length gives up to the third number, from which the first in shortlex are kept.
enum { LONGEST_WORD = 4096, FURTHER_LENGTHS = 32, WORDS_OF_A_LENGTH = 64 };

// Counts are written in rounds, lowest bits first: one bit of each counter in a round, and any
// number of rounds. In a round the automaton guesses that bit of each period's multiple, one stage
// for each period, and then reads the bits of the sum, one stage for each counter.
typedef struct {
    uint32_t stage;
    Counts carry;
} Adder;

static uint32_t adder_state(Work *work, Nfa *nfa, Interner *adders, Adder adder) {
    work_spend(work, 40);
    uint32_t state = intern(work, adders, &adder, sizeof adder);
    if (state == nfa->states.count) {
        bool done = adder.stage == 0 && counts_are_zero(&adder.carry);
        nfa_add_state(work, nfa, (State){.start = state == 0, .accepting = done});
    }
    return state;
}

static const Dfa *linear_automaton(Work *work, const LinearSet *set, uint32_t counters) {
    Nfa *nfa = nfa_new(work, 2);
    Interner adders = {0};
    adder_state(work, nfa, &adders, (Adder){0, set->base});
    for (uint32_t state = 0; state < adders.keys.count; state++) {
        Adder adder = *(const Adder *)adders.keys.items[state].bytes;
        uint32_t stage = adder.stage;
        adder.stage = (stage + 1) % (set->period_count + counters);
        Symbol bit = EPSILON;
        if (stage < set->period_count) {
            uint32_t without = adder_state(work, nfa, &adders, adder);
            nfa_add_edge(work, nfa, (Edge){state, EPSILON, without, NO_SPAN});
            adder.carry = counts_sum(work, &adder.carry, &set->periods[stage]);
        } else {
            bit = adder.carry.at[stage - set->period_count] % 2;
            adder.carry.at[stage - set->period_count] /= 2;
        }
        uint32_t to = adder_state(work, nfa, &adders, adder);
        nfa_add_edge(work, nfa, (Edge){state, bit, to, NO_SPAN});
    }
    nfa_finish(work, nfa);
    return dfa_minimise(work, dfa_from_nfa(work, nfa));
}

static const Dfa *automaton(Work *work, const Semilinear *sets, uint32_t counters) {
    const Dfa *all = dfa_new(work, 2, 1);
    for (uint32_t i = 0; i < sets->count; i++) {
        const Dfa *one = linear_automaton(work, &sets->items[i], counters);
        all = i == 0 ? one : dfa_minimise(work, dfa_product(work, all, one, PRODUCT_OR));
    }
    return all;
}

typedef struct {
    Work *work;
    const Tally *tally;
    const Dfa *dfa;
    uint32_t counters;
    uint32_t *least; // by state and counter: the least sum still to read, in this round's units
    Counts counts;
    uint32_t found;
    Words *words;
} Search;

static uint32_t *least_of(const Search *search, uint32_t state, uint32_t counter) {
    return &search->least[(size_t)state * search->counters + counter];
}

// Bellman and Ford's method; all sums past LONGEST_WORD count as one.
static void find_least(Search *search) {
    const Dfa *dfa = search->dfa;
    uint32_t counters = search->counters;
    search->least = NEW_ARRAY(search->work, uint32_t, (uint64_t)dfa->state_count * counters);
    for (uint32_t state = 0; state < dfa->state_count; state++) {
        for (uint32_t c = 0; c < counters; c++) {
            *least_of(search, state, c) = c == 0 && dfa->accepting[state] ? 0 : LONGEST_WORD + 1;
        }
    }
    for (bool changed = true; changed;) {
        changed = false;
        work_spend(search->work, (uint64_t)4 * dfa->state_count * counters);
        for (uint32_t edge = 2 * dfa->state_count; edge-- > 0;) {
            for (uint32_t c = 0; c < counters; c++) {
                uint32_t after = *least_of(search, dfa->next[edge], (c + 1) % counters);
                uint32_t sum = edge % 2 + (c + 1 == counters ? 2 * after : after);
                if (sum < *least_of(search, edge / 2, c)) {
                    *least_of(search, edge / 2, c) = sum;
                    changed = true;
                }
            }
        }
    }
}

// Finds the accepted counts that add up to `rest` more units. Each round halves `rest`, which
// bounds the depth.
static void collect(Search *search, uint32_t state, uint32_t c, uint32_t unit, uint32_t rest) {
    work_spend(search->work, 4);
    if (*least_of(search, state, c) > rest || search->found == WORDS_OF_A_LENGTH) {
        return;
    }
    if (rest == 0) {
        Word word = tally_word(search->work, search->tally, &search->counts);
        words_insert(search->work, search->words, word, PROOF_WORDS);
        search->found++;
        return;
    }
    for (uint32_t bit = 0; bit < 2; bit++) {
        uint32_t next = dfa_next(search->dfa, state, bit);
        search->counts.at[c] += bit * unit;
        if (c + 1 < search->counters) {
            collect(search, next, c + 1, unit, rest - bit);
        } else if ((rest - bit) % 2 == 0) {
            collect(search, next, 0, 2 * unit, (rest - bit) / 2);
        }
        search->counts.at[c] -= bit * unit;
    }
}

static void add_shortest(Work *work, const Tally *tally, const Dfa *dfa, Words *words) {
    Search search = {.work = work, .tally = tally, .dfa = dfa, .words = words};
    search.counters = tally_counter_count(tally);
    find_least(&search);
    uint32_t shortest = *least_of(&search, 0, 0);
    uint32_t total = 0;
    for (uint32_t length = shortest;
         length <= LONGEST_WORD && length <= shortest + FURTHER_LENGTHS && total < PROOF_WORDS;
         length++) {
        search.found = 0;
        collect(&search, 0, 0, 1, length);
        total += search.found;
    }
}

// Whether `inner` lies in `outer`. If not, it adds to `words`, which are one side of the proof's.
static bool lies_within(Work *work, const Tally *tally, const Semilinear *inner,
                        const Semilinear *outer, Proof *proof, Words *words) {
    Semilinear doubtful = {0};
    for (uint32_t i = 0; i < inner->count; i++) {
        if (!semilinear_covers(work, outer, &inner->items[i])) {
            VEC_PUSH(work, doubtful, inner->items[i]);
        }
    }
    if (doubtful.count > 0) {
        const Dfa *some = automaton(work, &doubtful, tally_counter_count(tally));
        const Dfa *all = automaton(work, outer, tally_counter_count(tally));
        const Dfa *extra = dfa_product(work, some, all, PRODUCT_MINUS);
        if (dfa_live_states(work, extra)[0]) {
            proof->apart = true;
            add_shortest(work, tally, extra, words);
            return false;
        }
    }
    return true;
}

void prove_by_counting(Work *work, const Grammar *left, const Grammar *right, Proof *proof) {
    left = grammar_binarise(work, grammar_trim(work, left));
    right = grammar_binarise(work, grammar_trim(work, right));
    Pattern pattern;
    if (!pattern_guess(work, left, right, &pattern)) {
        return;
    }
    Tally *tally = tally_new(work, pattern, left->terminal_count);
    const Grammar *left_counted = tally ? tally_grammar(work, tally, left) : NULL;
    const Grammar *right_counted = left_counted ? tally_grammar(work, tally, right) : NULL;
    if (!right_counted) {
        return;
    }
    Semilinear lefts = parikh_image(work, left_counted);
    Semilinear rights = parikh_image(work, right_counted);
    Difference *words = &proof->words;
    proof->left_in_right =
        proof->left_in_right || lies_within(work, tally, &lefts, &rights, proof, &words->only_left);
    proof->right_in_left = proof->right_in_left ||
                           lies_within(work, tally, &rights, &lefts, proof, &words->only_right);
}
