// Reverses a DFA's transitions by a counting sort, and searches them from the accepting states.
// Both are linear.
#include "core/regular/predecessors.h"

Predecessors dfa_predecessors(Work *work, const Dfa *dfa) {
    uint32_t symbol_count = dfa->symbol_count;
    uint32_t cells = dfa->state_count * symbol_count;
    work_spend(work, (uint64_t)cells * 3);
    uint32_t *first = NEW_ARRAY(work, uint32_t, (uint64_t)cells + 1);
    uint32_t *sources = NEW_ARRAY(work, uint32_t, cells);
    for (uint32_t state = 0; state < dfa->state_count; state++) {
        for (Symbol symbol = 0; symbol < symbol_count; symbol++) {
            first[dfa_next(dfa, state, symbol) * symbol_count + symbol]++;
        }
    }
    // Each entry becomes the end of its range, and filling the range moves it back to the start.
    for (uint32_t cell = 0; cell < cells; cell++) {
        first[cell + 1] += first[cell];
    }
    for (uint32_t state = 0; state < dfa->state_count; state++) {
        for (Symbol symbol = 0; symbol < symbol_count; symbol++) {
            sources[--first[dfa_next(dfa, state, symbol) * symbol_count + symbol]] = state;
        }
    }
    return (Predecessors){first, sources};
}

const bool *dfa_live_states(Work *work, const Dfa *dfa) {
    bool *live = COPY_ARRAY(work, bool, dfa->accepting, dfa->state_count);
    WorkMark mark = work_mark(work);
    Predecessors back = dfa_predecessors(work, dfa);
    uint32_t *waiting = NEW_ARRAY(work, uint32_t, dfa->state_count);
    uint32_t count = 0;
    work_spend(work, (uint64_t)dfa->state_count * (dfa->symbol_count + 1));
    for (uint32_t state = 0; state < dfa->state_count; state++) {
        if (live[state]) {
            waiting[count++] = state;
        }
    }
    while (count > 0) {
        uint32_t cell = waiting[--count] * dfa->symbol_count;
        for (uint32_t i = back.first[cell]; i < back.first[cell + dfa->symbol_count]; i++) {
            if (!live[back.sources[i]]) {
                live[back.sources[i]] = true;
                waiting[count++] = back.sources[i];
            }
        }
    }
    work_release(work, mark);
    return live;
}
