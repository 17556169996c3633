// The first words of a language in shortlex order, by the search that trail.h describes.
// O(most × transitions), however long the words are.
#include "core/regular/dfa.h"
#include "core/regular/trail.h"

typedef struct {
    const Dfa *dfa;
    uint32_t most;
    const bool *live;
    uint32_t *arrivals; // by state
    Trail trail;
    Words words;
} Search;

static void arrive(Work *work, Search *search, TrailEntry entry) {
    if (!search->live[entry.state] || search->arrivals[entry.state] == search->most) {
        return;
    }
    search->arrivals[entry.state]++;
    VEC_PUSH(work, search->trail, entry);
    if (search->dfa->accepting[entry.state] && search->words.count < search->most) {
        trail_add_word(work, &search->trail, &search->words);
    }
}

Words dfa_first_words(Work *work, const Dfa *dfa, uint32_t most) {
    Search search = {.dfa = dfa, .most = most, .live = dfa_live_states(work, dfa)};
    search.arrivals = NEW_ARRAY(work, uint32_t, dfa->state_count);
    arrive(work, &search, (TrailEntry){0, NONE, NONE});
    for (uint32_t at = 0; at < search.trail.count && search.words.count < most; at++) {
        uint32_t state = search.trail.items[at].state;
        work_spend(work, (uint64_t)dfa->symbol_count * 2);
        for (Symbol symbol = 0; symbol < dfa->symbol_count; symbol++) {
            arrive(work, &search, (TrailEntry){dfa_next(dfa, state, symbol), at, symbol});
        }
    }
    return search.words;
}
