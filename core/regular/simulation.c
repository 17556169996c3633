// The greatest simulation, by refinement (after Henzinger, Henzinger and Kopke). Whenever a state
// loses simulators, its sources keep only those that can move to one that remains. Working outwards
// from acceptance, a few sweeps of O(symbols × states³ / 64) usually settle it.
#include "core/regular/simulation.h"

typedef struct {
    const BitNfa *nfa;
    uint64_t *simulators; // a set for each state
    bool *changed;        // by state: its sources have yet to hear
    uint64_t *able;       // scratch
} Refinement;

static void refine_sources(Work *work, Refinement *refinement, uint32_t state, Symbol symbol) {
    const BitNfa *nfa = refinement->nfa;
    const uint64_t *sources = &nfa->sources[bit_nfa_cell(nfa, state, symbol)];
    work_spend(work, nfa->width);
    if (states_next(nfa, sources, 0) == NONE) {
        return;
    }
    bit_nfa_step(work, nfa, nfa->sources, &refinement->simulators[(size_t)state * nfa->width],
                 symbol, refinement->able);
    FOR_EACH_STATE (source, nfa, sources) {
        uint64_t *row = &refinement->simulators[(size_t)source * nfa->width];
        work_spend(work, 1 + nfa->width);
        for (uint32_t i = 0; i < nfa->width; i++) {
            refinement->changed[source] |= (row[i] & ~refinement->able[i]) != 0;
            row[i] &= refinement->able[i];
        }
    }
}

// Returns whether there was anything to do.
static bool sweep(Work *work, Refinement *refinement) {
    const BitNfa *nfa = refinement->nfa;
    bool busy = false;
    work_spend(work, nfa->live.count);
    for (uint32_t at = 0; at < nfa->live.count; at++) {
        uint32_t state = nfa->live.items[at];
        if (refinement->changed[state]) {
            refinement->changed[state] = false;
            busy = true;
            for (Symbol symbol = 0; symbol < nfa->symbol_count; symbol++) {
                refine_sources(work, refinement, state, symbol);
            }
        }
    }
    return busy;
}

static const uint64_t *find_simulators(Work *work, const BitNfa *nfa) {
    Refinement refinement = {nfa, bit_nfa_sets(work, nfa, nfa->state_count)};
    refinement.changed = NEW_ARRAY(work, bool, nfa->state_count);
    refinement.able = bit_nfa_sets(work, nfa, 1);
    uint64_t *live = bit_nfa_sets(work, nfa, 1);
    for (uint32_t at = 0; at < nfa->live.count; at++) {
        bits_add(live, nfa->live.items[at]);
    }
    FOR_EACH_STATE (state, nfa, live) {
        refinement.changed[state] = true;
        states_unite(nfa, &refinement.simulators[(size_t)state * nfa->width],
                     bits_has(nfa->accepting, state) ? nfa->accepting : live);
    }
    for (bool busy = true; busy;) {
        busy = sweep(work, &refinement);
    }
    return refinement.simulators;
}

const uint64_t *simulated_states(Work *work, const BitNfa *nfa) {
    const uint64_t *simulators = find_simulators(work, nfa);
    uint64_t *simulated = bit_nfa_sets(work, nfa, nfa->state_count);
    for (uint32_t state = 0; state < nfa->state_count; state++) {
        FOR_EACH_STATE (simulator, nfa, &simulators[(size_t)state * nfa->width]) {
            work_spend(work, 1);
            bits_add(&simulated[(size_t)simulator * nfa->width], state);
        }
    }
    return simulated;
}
