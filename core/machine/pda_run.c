// Breadth-first search through configurations, to show a run to a person; membership is decided by
// the grammar. Stacks share their tails, so a configuration costs constant space.
#include "core/base/interner.h"
#include "core/machine/pda.h"

enum { STEPS_PER_LOOKUP = 20 };

typedef struct {
    Symbol top;
    uint32_t below; // a cell, or NONE
} Cell;

typedef struct {
    uint32_t state;
    uint32_t read;
    uint32_t stack; // a cell, or NONE
} Configuration;

typedef struct {
    Configuration at;
    uint32_t parent;
    uint32_t move;
} Visit;

typedef struct {
    Work *work;
    const Pda *pda;
    Word word;
    Interner cells;
    Interner seen;
    VEC(Visit) visits;
} Search;

static const Cell *cell_at(const Search *search, uint32_t cell) {
    return search->cells.keys.items[cell].bytes;
}

static uint32_t pushed(Search *search, uint32_t stack, Word word) {
    work_spend(search->work, (uint64_t)word.length * STEPS_PER_LOOKUP);
    for (uint32_t i = word.length; i-- > 0;) {
        stack = intern(search->work, &search->cells, &(Cell){word.symbols[i], stack}, sizeof(Cell));
    }
    return stack;
}

static void visit(Search *search, Visit next) {
    work_spend(search->work, STEPS_PER_LOOKUP);
    if (intern(search->work, &search->seen, &next.at, sizeof next.at) == search->visits.count) {
        VEC_PUSH(search->work, search->visits, next);
    }
}

// False if the move does not apply.
static bool follow(Search *search, uint32_t parent, uint32_t index) {
    const PdaMove *move = &search->pda->moves.items[index];
    Configuration at = search->visits.items[parent].at;
    work_spend(search->work, (uint64_t)move->read.length + move->pop.length + 1);
    for (uint32_t i = 0; i < move->read.length; i++, at.read++) {
        if (at.read == search->word.length ||
            search->word.symbols[at.read] != move->read.symbols[i]) {
            return false;
        }
    }
    for (uint32_t i = 0; i < move->pop.length; i++) {
        if (at.stack == NONE || cell_at(search, at.stack)->top != move->pop.symbols[i]) {
            return false;
        }
        at.stack = cell_at(search, at.stack)->below;
    }
    at.state = move->to;
    at.stack = pushed(search, at.stack, move->push);
    visit(search, (Visit){at, parent, index});
    return true;
}

static bool accepts(const Search *search, Configuration at) {
    const Pda *pda = search->pda;
    return at.read == search->word.length &&
           (pda->acceptance == ACCEPT_EMPTY || pda->states[at.state].accepting) &&
           (pda->acceptance == ACCEPT_FINAL || at.stack == NONE);
}

static Word stack_word(const Search *search, uint32_t stack) {
    Ids symbols = {0};
    for (; stack != NONE; stack = cell_at(search, stack)->below) {
        work_spend(search->work, 1);
        VEC_PUSH(search->work, symbols, cell_at(search, stack)->top);
    }
    return (Word){symbols.items, symbols.count};
}

static void record(const Search *search, uint32_t last, PdaRun *run) {
    const Visit *visits = search->visits.items;
    Ids path = {0};
    for (uint32_t at = last; at != NONE; at = visits[at].parent) {
        VEC_PUSH(search->work, path, at);
    }
    for (uint32_t i = path.count; i-- > 0;) {
        const Visit *step = &visits[path.items[i]];
        Word stack = stack_word(search, step->at.stack);
        VEC_PUSH(search->work, run->steps, (PdaStep){step->move, step->at.state, stack});
    }
    run->read = visits[last].at.read;
}

PdaRun pda_run(Work *work, const Pda *pda, Word word, uint32_t most) {
    Search search = {.work = work, .pda = pda, .word = word};
    VEC_RESERVE(work, search.visits, 1);
    const Ids *leaving = pda_moves_by_state(work, pda);
    uint32_t stack = pushed(&search, NONE, pda->stack);
    for (uint32_t state = 0; state < pda->state_count; state++) {
        if (pda->states[state].start) {
            visit(&search, (Visit){{state, 0, stack}, NONE, NONE});
        }
    }
    PdaRun run = {.branches = search.visits.count > 1};
    uint32_t best = 0;
    uint64_t best_rank = 0;
    uint32_t next = 0;
    for (; next < search.visits.count && search.visits.count <= most && !run.accepted; next++) {
        Configuration at = search.visits.items[next].at;
        run.accepted = accepts(&search, at);
        uint32_t choices = 0;
        for (uint32_t i = 0; i < leaving[at.state].count; i++) {
            choices += follow(&search, next, leaving[at.state].items[i]);
        }
        run.branches |= choices > 1;
        // Among the runs that read furthest, one that can go no further shows the most.
        uint64_t rank = ((uint64_t)at.read * 2) + (choices == 0);
        if (run.accepted || rank > best_rank) {
            best = next;
            best_rank = rank;
        }
    }
    run.exhaustive = next == search.visits.count;
    record(&search, best, &run);
    return run;
}
