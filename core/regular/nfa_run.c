// Runs an NFA on one word, following all paths at once and remembering them. O(length × edges).
#include <stdlib.h>

#include "core/base/vec.h"
#include "core/regular/nfa.h"

typedef struct {
    uint32_t state;
    uint32_t edge;     // how it was reached, or NONE for a start state
    uint32_t previous; // the visit at the other end of that edge
} Visit;

typedef struct {
    const Nfa *nfa;
    VEC(Visit) visits;
    uint32_t layer;    // the visits from here on are the current states
    uint32_t round;    // the number of symbols read, plus 1
    uint32_t *seen_in; // for each state, the last round that reached it
} Simulation;

static void arrive(Work *work, Simulation *simulation, Visit visit) {
    if (simulation->seen_in[visit.state] != simulation->round) {
        simulation->seen_in[visit.state] = simulation->round;
        VEC_PUSH(work, simulation->visits, visit);
    }
}

static void follow(Work *work, Simulation *simulation, uint32_t visit, Symbol symbol) {
    const Nfa *nfa = simulation->nfa;
    uint32_t state = simulation->visits.items[visit].state;
    work_spend(work, 1 + nfa->first_edge[state + 1] - nfa->first_edge[state]);
    for (uint32_t edge = nfa->first_edge[state]; edge < nfa->first_edge[state + 1]; edge++) {
        if (nfa->edges.items[edge].symbol == symbol) {
            arrive(work, simulation, (Visit){nfa->edges.items[edge].to, edge, visit});
        }
    }
}

static void follow_empty_moves(Work *work, Simulation *simulation) {
    for (uint32_t visit = simulation->layer; visit < simulation->visits.count; visit++) {
        follow(work, simulation, visit, EPSILON);
    }
}

static Simulation begin(Work *work, const Nfa *nfa) {
    Simulation simulation = {.nfa = nfa, .round = 1};
    simulation.seen_in = NEW_ARRAY(work, uint32_t, nfa->states.count);
    VEC_RESERVE(work, simulation.visits, 1);
    work_spend(work, nfa->states.count);
    for (uint32_t state = 0; state < nfa->states.count; state++) {
        if (nfa->states.items[state].start) {
            arrive(work, &simulation, (Visit){state, NONE, NONE});
        }
    }
    follow_empty_moves(work, &simulation);
    return simulation;
}

static void read_symbol(Work *work, Simulation *simulation, Symbol symbol) {
    uint32_t first = simulation->layer;
    work_spend(work, 1);
    simulation->layer = simulation->visits.count;
    simulation->round++;
    for (uint32_t visit = first; visit < simulation->layer; visit++) {
        follow(work, simulation, visit, symbol);
    }
    follow_empty_moves(work, simulation);
}

static uint32_t accepting_visit(const Simulation *simulation) {
    for (uint32_t visit = simulation->layer; visit < simulation->visits.count; visit++) {
        if (simulation->nfa->states.items[simulation->visits.items[visit].state].accepting) {
            return visit;
        }
    }
    return NONE;
}

static Ids current_states(Work *work, const Simulation *simulation) {
    enum { STEPS_TO_SORT_ONE = 16 };
    uint32_t count = simulation->visits.count - simulation->layer;
    work_spend(work, (uint64_t)count * STEPS_TO_SORT_ONE);
    Ids states = {NEW_ARRAY(work, uint32_t, count), count, count};
    for (uint32_t i = 0; i < count; i++) {
        states.items[i] = simulation->visits.items[simulation->layer + i].state;
    }
    qsort(states.items, count, sizeof(uint32_t), compare_ids);
    return states;
}

static void trace_back(Work *work, const Visit *visits, uint32_t last, NfaRun *run) {
    uint32_t count = 0;
    for (uint32_t visit = last; visits[visit].edge != NONE; visit = visits[visit].previous) {
        count++;
    }
    work_spend(work, count);
    run->path = (Ids){NEW_ARRAY(work, uint32_t, count), count, count};
    for (; count > 0; last = visits[last].previous) {
        run->path.items[--count] = visits[last].edge;
    }
    run->from = visits[last].state;
}

NfaRun nfa_run(Work *work, const Nfa *nfa, Word word) {
    NfaRun run = {.reached = NEW_ARRAY(work, Ids, (uint64_t)word.length + 1), .from = NONE};
    Simulation simulation = begin(work, nfa);
    run.reached[0] = current_states(work, &simulation);
    for (uint32_t at = 0; at < word.length; at++) {
        read_symbol(work, &simulation, word.symbols[at]);
        run.reached[at + 1] = current_states(work, &simulation);
    }
    uint32_t last = accepting_visit(&simulation);
    run.accepted = last != NONE;
    if (run.accepted) {
        trace_back(work, simulation.visits.items, last, &run);
    }
    return run;
}
