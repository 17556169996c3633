// The Parikh image of a grammar, one strongly connected component at a time, by Newton's method
// (Hopkins and Kozen; Esparza, Kiefer and Luttenberger).
//
// A round reads A -> B C, where both are in the component, as the linear rules A -> B c | b C, with
// b and c the last round's sets, and solves the linear system by Gaussian elimination. Round i
// counts only real trees, and all those of Strahler number below i. With n nonterminals every tree
// has the counts of one with Strahler number at most n, so n + 1 rounds are exact; so is a round
// that adds nothing, and the first round if no rule holds two members. Exponential at worst.
#include "core/grammar/layers.h"
#include "core/grammar/prove/counting_sets.h"

typedef struct {
    Work *work;
    const Grammar *grammar;
    Layers layers;
    Semilinear *image; // by symbol
    uint32_t *index;   // by symbol: its place among the members of its component
    Semilinear zero;
} Solver;

// Member i is the union of row i's last cell and, for each j, cell j plus member j.
typedef struct {
    uint32_t size;
    Semilinear *cells;
} System;

static Semilinear *cell(const System *system, uint32_t row, uint32_t column) {
    return &system->cells[(size_t)row * (system->size + 1) + column];
}

// Returns how many members of the component the right side holds.
static uint32_t add_rule(Solver *solver, const System *system, Rule rule) {
    const Semilinear *sets[2] = {&solver->zero, &solver->zero};
    for (uint32_t i = 0; i < rule.right.length; i++) {
        sets[i] = &solver->image[rule.right.symbols[i]];
    }
    uint32_t row = solver->index[rule.left];
    uint32_t members = 0;
    for (uint32_t i = 0; i < rule.right.length; i++) {
        Symbol symbol = rule.right.symbols[i];
        if (layers_recurs_at(&solver->layers, rule, i)) {
            semilinear_add_all(solver->work, cell(system, row, solver->index[symbol]),
                               sets[i == 0]);
            members++;
        }
    }
    if (members == 0) {
        semilinear_add_sums(solver->work, cell(system, row, system->size), sets[0], sets[1]);
    }
    return members;
}

// Takes member `pivot` out of every row, its own by Arden's rule.
static void eliminate(Work *work, const System *system, uint32_t pivot) {
    Semilinear *loop = cell(system, pivot, pivot);
    if (loop->count > 0) {
        Semilinear star = semilinear_star(work, loop);
        *loop = (Semilinear){0};
        for (uint32_t column = pivot + 1; column <= system->size; column++) {
            Semilinear sums = {0};
            semilinear_add_sums(work, &sums, &star, cell(system, pivot, column));
            *cell(system, pivot, column) = sums;
        }
    }
    work_spend(work, 2 * (uint64_t)system->size);
    for (uint32_t row = pivot + 1; row < system->size; row++) {
        const Semilinear *way = cell(system, row, pivot);
        for (uint32_t column = pivot + 1; way->count > 0 && column <= system->size; column++) {
            work_spend(work, 1 + way->count);
            semilinear_add_sums(work, cell(system, row, column), way, cell(system, pivot, column));
        }
    }
}

// Leaves each member's set in the last cell of its row.
static void solve(Work *work, const System *system) {
    uint32_t size = system->size;
    for (uint32_t pivot = 0; pivot < size; pivot++) {
        eliminate(work, system, pivot);
    }
    for (uint32_t row = size; row-- > 0;) {
        work_spend(work, size);
        for (uint32_t column = row + 1; column < size; column++) {
            semilinear_add_sums(work, cell(system, row, size), cell(system, row, column),
                                cell(system, column, size));
        }
    }
}

// Returns whether another round could add more.
static bool newton_round(Solver *solver, uint32_t component, const Ids *members) {
    Work *work = solver->work;
    uint32_t size = members->count;
    System system = {size, NEW_ARRAY(work, Semilinear, (uint64_t)size * (size + 1))};
    Groups rules = solver->layers.rules;
    bool branches = false;
    for (uint32_t r = rules.first[component]; r < rules.first[component + 1]; r++) {
        work_spend(work, 4);
        branches |= add_rule(solver, &system, solver->grammar->rules.items[rules.values[r]]) > 1;
    }
    solve(work, &system);
    bool again = false;
    for (uint32_t m = 0; m < size; m++) {
        const Semilinear *found = cell(&system, m, size);
        Semilinear *image = &solver->image[members->items[m]];
        for (uint32_t i = 0; branches && !again && i < found->count; i++) {
            again = !semilinear_covers(work, image, &found->items[i]);
        }
        *image = *found;
    }
    return again;
}

Semilinear parikh_image(Work *work, const Grammar *grammar) {
    uint32_t count = grammar_symbol_count(grammar);
    Solver solver = {.work = work, .grammar = grammar, .layers = grammar_layers(work, grammar)};
    solver.image = NEW_ARRAY(work, Semilinear, count);
    solver.index = NEW_ARRAY(work, uint32_t, count);
    semilinear_add(work, &solver.zero, (LinearSet){0});
    Ids *members = NEW_ARRAY(work, Ids, count);
    for (Symbol symbol = 0; symbol < count; symbol++) {
        if (grammar_is_terminal(grammar, symbol)) {
            LinearSet one = {0};
            one.base.at[symbol] = 1;
            semilinear_add(work, &solver.image[symbol], one);
        } else {
            Ids *own = &members[solver.layers.component[symbol]];
            solver.index[symbol] = own->count;
            VEC_PUSH(work, *own, symbol);
        }
    }
    for (uint32_t component = 0; component < count; component++) {
        bool again = members[component].count > 0;
        for (uint32_t round = 0; again && round <= members[component].count; round++) {
            again = newton_round(&solver, component, &members[component]);
        }
    }
    return solver.image[grammar->start];
}
