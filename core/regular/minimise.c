// Hopcroft's minimisation, O(symbols × n log n), on a refinable partition in flat arrays. When a
// class splits, only its smaller part is renamed and queued, so a state is queued log n times.
#include "core/regular/predecessors.h"

// A class is a range of `states`; those before `marked_end` are about to be split off.
typedef struct {
    uint32_t first;
    uint32_t marked_end;
    uint32_t end;
} Class;

typedef struct {
    uint32_t *states;   // grouped by class
    uint32_t *place;    // by state: its index in `states`
    uint32_t *class_of; // by state
    Class *classes;
    uint32_t class_count;
    uint32_t *touched; // the classes with a marked state
    uint32_t touched_count;
    uint32_t *waiting; // the classes that are yet to split others
    uint32_t waiting_count;
    uint32_t *sources; // scratch for one splitter
} Partition;

static Partition one_class(Work *work, uint32_t state_count, uint32_t *class_of) {
    Partition partition = {.class_of = class_of, .class_count = 1};
    work_spend(work, (uint64_t)state_count * 4);
    partition.states = NEW_ARRAY(work, uint32_t, state_count);
    partition.place = NEW_ARRAY(work, uint32_t, state_count);
    partition.classes = NEW_ARRAY(work, Class, state_count);
    partition.touched = NEW_ARRAY(work, uint32_t, state_count);
    partition.waiting = NEW_ARRAY(work, uint32_t, state_count);
    partition.sources = NEW_ARRAY(work, uint32_t, state_count);
    for (uint32_t state = 0; state < state_count; state++) {
        partition.states[state] = state;
        partition.place[state] = state;
    }
    partition.classes[0].end = state_count;
    return partition;
}

// A state is marked at most once between splits, as it has one transition on each symbol.
static inline void mark_state(Partition *partition, uint32_t state) {
    Class *class = &partition->classes[partition->class_of[state]];
    if (class->end - class->first == 1) {
        return;
    }
    if (class->marked_end == class->first) {
        partition->touched[partition->touched_count++] = partition->class_of[state];
    }
    uint32_t from = partition->place[state];
    uint32_t to = class->marked_end++;
    uint32_t other = partition->states[to];
    partition->states[from] = other;
    partition->place[other] = from;
    partition->states[to] = state;
    partition->place[state] = to;
}

static void split_marked(Partition *partition) {
    while (partition->touched_count > 0) {
        Class *class = &partition->classes[partition->touched[--partition->touched_count]];
        Class marked = {class->first, class->first, class->marked_end};
        Class rest = {class->marked_end, class->marked_end, class->end};
        if (rest.first == rest.end) {
            *class = marked;
            continue;
        }
        bool marked_is_smaller = marked.end - marked.first <= rest.end - rest.first;
        Class smaller = marked_is_smaller ? marked : rest;
        *class = marked_is_smaller ? rest : marked;
        uint32_t id = partition->class_count++;
        partition->classes[id] = smaller;
        partition->waiting[partition->waiting_count++] = id;
        for (uint32_t i = smaller.first; i < smaller.end; i++) {
            partition->class_of[partition->states[i]] = id;
        }
    }
}

// The splitter may itself split meanwhile, but its range keeps the same states.
static void split_by(Work *work, Partition *partition, const Dfa *dfa, Predecessors back,
                     Class splitter) {
    for (Symbol symbol = 0; symbol < dfa->symbol_count; symbol++) {
        uint32_t count = 0;
        for (uint32_t i = splitter.first; i < splitter.end; i++) {
            uint32_t cell = partition->states[i] * dfa->symbol_count + symbol;
            for (uint32_t at = back.first[cell]; at < back.first[cell + 1]; at++) {
                partition->sources[count++] = back.sources[at];
            }
        }
        work_spend(work, (uint64_t)count * 3 + (splitter.end - splitter.first));
        for (uint32_t i = 0; i < count; i++) {
            mark_state(partition, partition->sources[i]);
        }
        split_marked(partition);
    }
}

const uint32_t *dfa_state_classes(Work *work, const Dfa *dfa) {
    uint32_t *class_of = NEW_ARRAY(work, uint32_t, dfa->state_count);
    WorkMark mark = work_mark(work);
    Predecessors back = dfa_predecessors(work, dfa);
    Partition partition = one_class(work, dfa->state_count, class_of);
    for (uint32_t state = 0; state < dfa->state_count; state++) {
        if (dfa->accepting[state]) {
            mark_state(&partition, state);
        }
    }
    split_marked(&partition);
    while (partition.waiting_count > 0 && partition.class_count < dfa->state_count) {
        uint32_t splitter = partition.waiting[--partition.waiting_count];
        split_by(work, &partition, dfa, back, partition.classes[splitter]);
    }
    work_release(work, mark);
    return class_of;
}

const Dfa *dfa_minimise(Work *work, const Dfa *dfa) {
    const uint32_t *class_of = dfa_state_classes(work, dfa);
    uint32_t *number = NEW_ARRAY(work, uint32_t, dfa->state_count); // by class: new state + 1
    uint32_t *member = NEW_ARRAY(work, uint32_t, dfa->state_count); // by new state: an old one
    uint32_t count = 1;
    number[class_of[0]] = 1;
    for (uint32_t state = 0; state < count; state++) {
        work_spend(work, (uint64_t)dfa->symbol_count * 2);
        for (Symbol symbol = 0; symbol < dfa->symbol_count; symbol++) {
            uint32_t to = dfa_next(dfa, member[state], symbol);
            if (number[class_of[to]] == 0) {
                member[count++] = to;
                number[class_of[to]] = count;
            }
        }
    }
    Dfa *minimal = dfa_new(work, dfa->symbol_count, count);
    uint32_t *cell = minimal->next;
    for (uint32_t state = 0; state < count; state++) {
        minimal->accepting[state] = dfa->accepting[member[state]];
        for (Symbol symbol = 0; symbol < dfa->symbol_count; symbol++) {
            *cell++ = number[class_of[dfa_next(dfa, member[state], symbol)]] - 1;
        }
    }
    return minimal;
}
